import { expect, it } from "vitest";
import { quoteForWindows } from "./quote.js";

it.each([
  ["pnpm@10.34.9", "pnpm@10.34.9"],
  ["", '""'],
  ["C:\\My Maps\\", '"C:\\My Maps\\\\"'],
  ["--filter=@orogen/cli^...", '"--filter=@orogen/cli^..."'],
  ['say "a|b"', '"say ""a|b"""'],
  ["%PATH%", '"%%cd:~,%PATH%%cd:~,%"'],
])("gives %j to the Windows shell as one word", (word, quoted) => {
  expect(quoteForWindows(word)).toBe(quoted);
});
