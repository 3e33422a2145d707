import { readdirSync, readFileSync, statSync, truncateSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "@orogen/bake";
import { DiskCache, DiskStore } from "@orogen/bake/node";
import { noise } from "@orogen/heightmap";
import { scratchFolder } from "@orogen/tools/scratch";
import { expect, it } from "vitest";

const store = new DiskStore();
const recipeOf = (...steps) => ({
  version: 1,
  size: 33,
  steps: [{ use: "noise" }, ...steps],
  outputs: [{ file: "a.tif" }],
});

it.each([
  ["cut short", (file) => truncateSync(file, 900)],
  ["emptied", (file) => truncateSync(file, 0)],
  [
    "changed in one bit",
    (file) =>
      writeFileSync(
        file,
        readFileSync(file).map((byte, at) => byte ^ +(at === 2000)),
      ),
  ],
])("makes an entry again that is %s", async (_, damage) => {
  const out = scratchFolder();
  const codes = [];
  const cache = new DiskCache(join(out, "cache"), { onNotice: (_, { code }) => codes.push(code) });
  const run = async () => [
    (await bake(recipeOf({ use: "smooth" }), { store, out, cache })).steps.ran.length,
    readFileSync(join(out, "a.tif")),
  ];
  const [, bytes] = await run();
  for (const name of readdirSync(cache.folder)) damage(join(cache.folder, name));
  expect([await run(), await run(), codes]).toEqual([
    [2, bytes],
    [0, bytes],
    ["cache-damaged", "cache-damaged"],
  ]);
});

it("stays within its limit, drops what was used longest ago, and leaves other files alone", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "notes.step"), "x".repeat(50_000));
  const cache = new DiskCache(folder, { limit: 14_000 });
  const keyOf = (digit) => `${digit.repeat(32)}-0`;
  const entry = { value: noise({ size: 33 }), notices: [] };
  for (const digit of "123") cache.set(keyOf(digit), entry);
  expect(cache.get(keyOf("1"))).toEqual(entry);
  cache.set(keyOf("4"), entry);
  cache.set(keyOf("5"), { value: noise({ size: 99 }), notices: [] });
  expect(
    readdirSync(folder)
      .map((name) => name[0])
      .join(""),
  ).toBe("134n");
  expect(3 * statSync(join(folder, `${keyOf("4")}.step`)).size).toBeLessThan(14_000);
});

it("bakes on, with a notice, where its cache cannot be written", async () => {
  const out = scratchFolder();
  writeFileSync(join(out, "file"), "");
  const codes = [];
  const cache = new DiskCache(join(out, "file"), { onNotice: (_, { code }) => codes.push(code) });
  expect((await bake(recipeOf(), { store, out, cache })).files).toHaveLength(1);
  expect(codes).toEqual(["cache-unwritable"]);
});

it("removes what a GIS noted about a file that it replaces, and what a killed write left long ago", async () => {
  const out = scratchFolder();
  const stale = ["a.tif.aux.xml", "a.tif.ovr", "a.tif.msk", ".orogen-1-0.tmp"];
  const kept = [".orogen-2-0.tmp", "a.tif", "b.tif.aux.xml"];
  for (const name of [...stale, ...kept]) writeFileSync(join(out, name), "old");
  utimesSync(join(out, ".orogen-1-0.tmp"), 0, 0);
  await bake(recipeOf(), { store, out });
  expect(readdirSync(out).sort()).toEqual(kept);
});
