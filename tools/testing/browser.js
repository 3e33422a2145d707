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
 * Opens a blank Chromium page, until the current test ends.
 * @param {(close: () => Promise<void>) => void} [whenDone] Takes the closing, for a page that several tests share.
 */
export async function blankPage(whenDone = onTestFinished) {
  const browser = await chromium.launch({ executablePath: findProgram("chromium"), args: OFFLINE_FLAGS });
  whenDone(() => browser.close());
  return browser.newPage();
}

/**
 * A blank page with a module's exports in the global `bundle`.
 * @param {string} entry The path of the module.
 * @param {(close: () => Promise<void>) => void} [whenDone]
 */
export async function pageWith(entry, whenDone) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, globalName: "bundle", write: false });
  const page = await blankPage(whenDone);
  await page.addScriptTag({ content: outputFiles[0]?.text });
  return page;
}
