import { build } from "esbuild";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { findProgram } from "./programs.js";

const OFFLINE_FLAGS = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Opens a blank Chromium page with a module's exports in the global `bundle`, until the current test ends.
 * @param {string} entry The path of the module.
 * @param {(close: () => Promise<void>) => void} [whenDone] Takes the closing, for a page that several tests share.
 */
export async function pageWith(entry, whenDone = onTestFinished) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, globalName: "bundle", write: false });
  const browser = await chromium.launch({ executablePath: findProgram("chromium"), args: OFFLINE_FLAGS });
  whenDone(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0]?.text });
  return page;
}
