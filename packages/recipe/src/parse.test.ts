import { parseRecipe, planRecipe } from "@orogen/recipe";
import { expect, it } from "vitest";

const TEXT = `// Hills
{
  "version": 1, /* the only one */
  "steps": [
    { "use": "noise", "with": { "octaves": 3 } },
  ],
  "outputs": [{ "file": "höhe.tif" }]
}`;
const utf16 = (text) => Buffer.from(text, "utf16le");

it.each([
  ["text", TEXT],
  ["text with a mark", `\uFEFF${TEXT}`],
  ["UTF-8 with a mark and CRLF", Buffer.from(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16 with no mark", utf16(TEXT)],
  ["big-endian UTF-16", utf16(`\uFEFF${TEXT}`).swap16()],
])("reads %s, with comments and trailing commas", (_, source) => {
  const plain = { version: 1, steps: [{ use: "noise", with: { octaves: 3 } }], outputs: [{ file: "höhe.tif" }] };
  expect(parseRecipe(source)).toMatchObject(planRecipe(plain));
});

it.each([
  ["the recipe is empty", " // nothing"],
  ['line 5: step 1 (noise): "with.octaves" must be', TEXT.replace("3", "99")],
  ['line 7: output 1: "file" is missing', TEXT.replace('"file"', '"input"')],
  ['line 4: this is not valid JSON: comma expected at "steps"', TEXT.replace("1,", "1")],
  ["line 7: this is not valid JSON: close brace expected at the end", TEXT.slice(0, -2)],
  ["straight double quotes", TEXT.replace('"noise"', "“noise”")],
  ['line 5: "octaves" is given twice', TEXT.replace("3", '3, "octaves": 4')],
  ['"with.__proto__" is not known', TEXT.replace("octaves", "__proto__")],
  ["line 7: this is not UTF-8 or UTF-16", Buffer.from(TEXT, "latin1")],
  ["nested too deeply", "[".repeat(100_000)],
])("says: %s", (message, source) => {
  expect(() => parseRecipe(source)).toThrow(
    expect.objectContaining({ name: "RecipeError", message: expect.stringContaining(message) }),
  );
});
