import { Command } from "commander";
import { afterEach, expect, it, vi } from "vitest";
import { Reporter } from "./reporter.js";

afterEach(() => vi.unstubAllGlobals());

async function stderrOf(isTTY) {
  const written = [];
  vi.stubGlobal("process", { env: {}, stderr: { isTTY, columns: 50, write: (text) => written.push(text) } });
  await Reporter.during(new Command(), async (reporter) => {
    reporter.progress("a label too long for the line", 0.5);
    reporter.notice("bell \x07");
    reporter.progress("next", 1);
  });
  return written.join("").split("\r\x1b[K");
}

it("draws a bar that fits a terminal, and clears it for notices and at the end", async () => {
  const half = `${"█".repeat(12)}${"░".repeat(12)}  50%  a label too long f`;
  expect(await stderrOf(true)).toEqual(["", half, "note: bell ?\n", `${"█".repeat(24)} 100%  next`, ""]);
});

it("draws no bar elsewhere", async () => {
  expect(await stderrOf(false)).toEqual(["note: bell ?\n"]);
});
