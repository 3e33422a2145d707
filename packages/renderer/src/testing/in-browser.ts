import { fileURLToPath } from "node:url";
import { pageWith } from "@orogen/tools/browser";
import { expectClose } from "@orogen/tools/property";
import { afterAll, beforeAll, it } from "vitest";

export const BLACK = [0, 0, 0];
export const WHITE = [255, 255, 255];
export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];

/** The grey of a share of white light. */
export const grey = (share) => new Array(3).fill(255 * (1.055 * share ** (1 / 2.4) - 0.055));

/** For one suite. A script runs in Chromium, on a stage of its own, and can use nothing from outside itself. */
export function inBrowser() {
  let page, close;
  beforeAll(async () => {
    page = await pageWith(fileURLToPath(new URL("stage.ts", import.meta.url)), (closing) => (close = closing));
  });
  afterAll(() => close?.());
  const run = (script) => page.evaluate(`(${script})(bundle.stage())`);
  const shows = (title, script, expected, tolerance = 2) =>
    it(title, async () => expectClose([await run(script)].flat(2), [expected].flat(2), tolerance));
  return { run, shows };
}
