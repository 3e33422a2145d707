import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, it } from "vitest";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const eslint = new ESLint({ cwd, overrideConfig: typescript.configs.disableTypeChecked });

const RESTRICTED = ["no-restricted-imports"];

it.each([
  ["formats/src/a.ts", 'export { noise } from "@orogen/heightmap";', []],
  ["heightmap/src/a.ts", 'export { png } from "@orogen/formats";', RESTRICTED],
  ["recipe/src/a.ts", 'export { png } from "@orogen/formats";', RESTRICTED],
  ["recipe/src/a.test.ts", 'export { x } from "@orogen/heightmap/dist/catalog.js";', RESTRICTED],
  ["recipe/src/a.ts", 'export { noise } from "../../heightmap/src/index.js";', ["import-x/no-relative-packages"]],
  ["formats/src/a.ts", 'export { open } from "node:fs";', RESTRICTED],
  ["formats/src/node/a.ts", 'export { open } from "node:fs";', []],
  ["plugin-host/src/a.ts", 'export type { Format } from "@orogen/formats";', []],
  ["plugin-host/src/a.ts", 'export { png } from "@orogen/formats";', RESTRICTED],
  ["plugin-host/src/a.ts", 'export { Menu } from "@orogen/gtk-compat-ui";', RESTRICTED],
  ["recipe/src/errors.ts", 'export { parseRecipe } from "./parse.js";', ["import-x/no-cycle"]],
  ["heightmap/src/a.ts", "export const a = Math.sin(1);", ["no-restricted-properties"]],
  ["heightmap/src/a.ts", "export const a = 2 ** 0.3;", ["no-restricted-syntax"]],
  ["formats/src/a.ts", 'export const a = "Set it with --range.";', ["orogen/library-messages"]],
  ["formats/src/a.ts", 'export const a = (notice): void => notice("Lost.");', ["orogen/library-messages"]],
  ["bake/src/a.ts", 'export { PluginHost } from "@orogen/plugin-host";', RESTRICTED],
  ["math/src/a.ts", "export const [count, total] = [0, 1];", ["orogen/packed-declarations"]],
  ["math/src/a.ts", "export const [startX, startY] = [0, 1];", []],
  ["math/src/a.ts", "export let a = 0, b = 1; [a, b] = [b, a];", []],
  ["math/src/a.ts", "export let a = 0, b = 1; [a, b] = [2, 3];", ["orogen/packed-declarations"]],
])(
  "in packages/%s, %s breaks %j",
  async (file, code, rules) => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
  },
  60_000,
);
