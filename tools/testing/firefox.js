import { spawn } from "node:child_process";
import { once } from "node:events";
import { launch } from "puppeteer-core";
import { onTestFinished } from "vitest";
import { findProgram } from "./programs.js";

/** Firefox has WebGL only with a display. The server takes a free one, and says which. */
async function startDisplay() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]);
  onTestFinished(() => void server.kill());
  const [number] = await once(server.stdout, "data");
  return `:${String(number).trim()}`;
}

/** Opens a blank page of 1280×720 in Firefox as it is installed, which Playwright cannot drive, until the test ends. */
export async function firefoxPage() {
  const browser = await launch({
    browser: "firefox",
    executablePath: findProgram("firefox"),
    headless: false,
    env: { ...process.env, DISPLAY: await startDisplay() },
    defaultViewport: { width: 1280, height: 720 },
  });
  onTestFinished(() => browser.close());
  return browser.newPage();
}
