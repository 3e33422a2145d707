import { crop, noise, smooth } from "@orogen/heightmap";
import { recipeChunks } from "@orogen/recipe";
import { expect, it } from "vitest";

const recipeOf = (steps, more) => ({ version: 1, spacing: 8, seed: 3, steps, ...more });

it.each([0, 2])(
  "a chunk of level %s is that window of the steps' land, west and north of the origin too",
  async (level) => {
    const source = recipeChunks(recipeOf([{ use: "noise" }, { use: "smooth", with: { radius: 2 } }]), { size: 17 });
    const wide = noise({ size: 57, spacing: 8 << level, seed: 3, offsetX: -48 - 20, offsetY: 80 - 20 });
    expect((await source.chunkAt({ column: -3, row: 5, level })).heights).toEqual(
      crop(smooth(wide, { radius: 2 }), { x: 20, y: 20, size: 17 }).data,
    );
  },
);

it("steps that go by place leave no seam, and rules see other steps", async () => {
  const steps = [
    { use: "noise", with: { wavelength: 60, amplitude: 1 }, as: "patch" },
    { use: "noise" },
    { use: "roughen" },
  ];
  const materials = { layers: [{ name: "a" }, { name: "b", where: { step: "patch", min: 0, fade: 0 } }] };
  const source = recipeChunks(recipeOf(steps, { materials }), { size: 17 });
  const [north, south] = await Promise.all([-1, 0].map((row) => source.chunkAt({ column: 0, row })));
  expect([north.heights.slice(-17), north.normals.slice(-51)]).toEqual([
    south.heights.slice(0, 17),
    south.normals.slice(0, 51),
  ]);
  const patch = noise({ size: 17, spacing: 8, seed: 3, wavelength: 60, amplitude: 1 });
  expect([...south.weights.b]).toEqual(Array.from(patch.data, (value) => (value >= 0 ? 255 : 0)));
});

it.each([[{ use: "erode" }], [{ use: "normalize" }], [{ use: "mountains" }], [{ read: "a.tif" }]])(
  "refuses %j",
  (step) => expect(() => recipeChunks(recipeOf([{ use: "noise" }, step]))).toThrow(/step 2.*cannot make chunks/),
);
