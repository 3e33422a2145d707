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

/** With no graphics card, drawing the page itself through software GL costs more than all that a test does. */
const FLAGS = [...OFFLINE_FLAGS, "--disable-gpu-compositing"];

/**
 * One for each test process, which ends it on exit. Pages share nothing, as each has a context of its own.
 * @type {Promise<import("playwright-core").Browser> | undefined}
 */
let browser;

/**
 * Opens a blank Chromium page of 1280×720, until the current test ends.
 * @param {(close: () => Promise<void>) => void} [whenDone] Takes the closing, for a page that several tests share.
 */
export async function blankPage(whenDone = onTestFinished) {
  browser ??= chromium.launch({ executablePath: findProgram("chromium"), args: FLAGS });
  const page = await (await browser).newPage({ reducedMotion: "reduce" });
  whenDone(() => page.close());
  return page;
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
