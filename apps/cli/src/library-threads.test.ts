import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bake } from "@orogen/bake";
import { DiskStore, threads } from "@orogen/bake/node";
import { builtIns, defineOperator } from "@orogen/heightmap";
import { scratchFolder } from "@orogen/tools/scratch";
import { expect, it } from "vitest";

// A thread runs the built package, so this test of @orogen/bake lies where that is imported too.

const store = new DiskStore();
const recipeOf = (step) => ({ version: 1, size: 33, steps: [{ use: "noise" }, step], outputs: [{ file: "a.tif" }] });

it("gives the same tiles on threads, and keeps steps that they lack on its own thread", async () => {
  const twice = defineOperator({
    id: "scale",
    reach: 0,
    run: (field) => field.with({ data: field.data.map((height) => 2 * height) }),
  });
  async function tileOf(step, options) {
    const out = scratchFolder();
    await bake(recipeOf(step), { store, out, tileSize: 17, ...options });
    return readFileSync(join(out, "a_x1_y1.tif"));
  }
  const doubled = { use: "scale", with: { factor: 2 } };
  const workers = threads({ count: 2 });
  const expected = await tileOf(doubled);
  expect(await tileOf(doubled, { workers })).toEqual(expected);
  expect(await tileOf({ use: "scale" }, { workers, catalog: { ...builtIns, operators: [twice] } })).toEqual(expected);
});
