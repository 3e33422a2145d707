import {
  builtIns,
  defineGenerator,
  erode,
  fillVoids,
  flow,
  mirror,
  mountains,
  noise,
  normalize,
  perspective,
  resample,
  roughen,
  smooth,
  spectral,
} from "@orogen/heightmap";
import { planRecipe, World } from "@orogen/recipe";
import { describe, expect, it } from "vitest";
import { hostOf, planOf, stitched, untiled } from "../testing/worlds.js";

const settings = { size: [129, 97], baseSize: 33, spacing: 10, seed: 3 };
const coarse = { size: [33, 25], spacing: 40, seed: 3 };
const shrunk = (field) => resample(field, { size: coarse.size, method: "bilinear" });
const enlarged = (field, method) => resample(field, { size: settings.size, method });
const bake = async (steps, files) => (await stitched({ ...settings, steps }, 33, files))[0];

describe("steps that need the whole map", () => {
  it("run at the base size, and later steps refine them", async () => {
    const field = await bake([
      { use: "mountains" },
      { use: "erode", with: { steps: 3 } },
      { use: "roughen" },
      { use: "normalize" },
    ]);
    expect(field).toEqual(normalize(roughen(enlarged(erode(mountains(coarse), { steps: 3, seed: 3 })), { seed: 3 })));
  });

  it("are exact on land that is no larger than that", async () => {
    const recipe = {
      ...settings,
      baseSize: 129,
      steps: [{ use: "mountains" }, { use: "smooth" }, { use: "rivers" }, { use: "rotate" }, { use: "flow" }],
    };
    expect((await stitched(recipe, 40))[0]).toEqual((await untiled(recipe))[0].field);
  });

  it("keep the fine detail of their input, and leave what is masked out", async () => {
    const steps = [
      { use: "noise", with: { wavelength: 300 }, as: "land" },
      { use: "select-area", as: "area" },
      { use: "erode", input: "land", mask: "area", with: { steps: 3 } },
    ];
    const field = await bake(steps);
    const land = noise({ size: settings.size, spacing: 10, seed: 3, wavelength: 300 });
    const before = shrunk(land);
    const after = erode(shrunk(land), { steps: 3, seed: 3 });
    const change = enlarged(before.with({ data: after.data.map((height, post) => height - before.data[post]) }));
    expect(field.get(64, 50)).not.toBe(land.get(64, 50));
    expect(field.get(64, 50)).toBe(Math.fround(land.get(64, 50) + change.get(64, 50)));
    expect(field.get(31, 50)).toBe(land.get(31, 50));
  });

  it("give a measure enlarged, with the voids of the fine land, and fill voids from the coarse copy", async () => {
    const land = noise({ size: settings.size, spacing: 10 });
    land.set(48, 48, NaN);
    const expected = enlarged(fillVoids(flow(shrunk(land))), "bilinear");
    expected.set(48, 48, NaN);
    expect(await bake([{ read: "a.tif" }, { use: "flow" }], { "a.tif": land })).toEqual(expected);
    const filled = await bake([{ read: "a.tif" }, { use: "fill-voids" }], { "a.tif": land });
    expect(Math.abs(filled.get(48, 48) - land.get(47, 48))).toBeLessThan(10);
    expect(filled.data.filter((height, post) => height !== land.data[post])).toHaveLength(1);
  });

  it("keep land that wraps seamless", async () => {
    const [field] = await stitched(
      { size: 64, baseSize: 16, spacing: 10, steps: [{ use: "spectral" }, { use: "smooth" }] },
      33,
    );
    const expected = smooth(resample(spectral({ size: 16, spacing: 40 }), { size: 64 }));
    expect([field.width, field.edge]).toEqual([65, "wrap"]);
    expect(field.data).toEqual(field.data.map((_, post) => expected.get(post % 65, Math.floor(post / 65))));
  });

  it("run at full size if they cannot serve coarsely", async () => {
    expect(await bake([{ use: "noise" }, { use: "mirror" }])).toEqual(
      mirror(noise({ size: settings.size, spacing: 10, seed: 3 })),
    );
  });
});

it("tells how each step is run, and draws a perspective once", async () => {
  const steps = [{ use: "hills" }, { use: "mountains" }, { use: "smooth" }, { use: "normalize", with: { max: 300 } }];
  const outputs = [
    { file: "a.png", view: "splat" },
    { file: "b.png", view: "perspective", with: { size: 16 } },
  ];
  const world = await World.plan(planOf({ ...settings, steps, outputs }), { tileSize: 65 });
  expect(world.methods.map((row) => row.join(": "))).toEqual([
    "step 1 (hills): left out: no output needs it",
    "step 2 (mountains): once, at 33×25, then enlarged",
    "step 3 (smooth): per tile, with a margin of 6 posts",
    "step 4 (normalize): per tile, after a pass for the range",
    "output 1 (a.png): 2×2 tiles of 129×97 in all, after a pass for the range",
    "output 2 (b.png): one file, from 33×25, as it cannot be cut",
  ]);
  await expect(world.tile(0)).rejects.toThrow("not prepared");
  await world.prepare();
  const land = shrunk(normalize(smooth(enlarged(mountains(coarse))), { max: 300 }));
  expect((await world.whole(world.untiled[0])).picture).toEqual(perspective(land, { size: 16 }));
  await expect(world.tile(4)).rejects.toThrow("there is no tile 4");
});

it("makes a tile of a million posts a side from its own surroundings alone", async () => {
  const world = await World.plan(
    planOf({ size: 1_000_001, steps: [{ use: "noise" }, { use: "smooth", with: { method: "box" } }] }),
    { tileSize: 2001 },
  );
  const [{ field, column, row }] = await world.tile(499 * 500 + 7);
  const around = noise({ size: 9, offsetX: 14_000 - 4, offsetY: 998_000 - 4 });
  expect([column, row, field.get(0, 0)]).toEqual([7, 499, smooth(around, { method: "box" }).get(4, 4)]);
});

it("reads a source in bounded windows, even to shrink all of it into one tile", async () => {
  const host = hostOf({ "a.tif": noise({ size: [3000, 2100], octaves: 1 }) });
  const recipe = { steps: [{ read: "a.tif" }, { use: "resample", with: { size: 20, method: "bilinear" } }] };
  const [{ field }] = await (await World.plan(planOf(recipe), { tileSize: 20 }, host)).tile(0);
  expect(Math.max(...host.windows.map(({ width, height }) => width * height))).toBeLessThan(4e6);
  expect(field).toEqual(resample(await host.read("a.tif"), { size: 20, method: "bilinear" }));
});

it("shares its passes with workers that have the store and the findings, and repeats none", async () => {
  const plan = planOf({
    ...settings,
    steps: [{ read: "a.png" }, { use: "erode", with: { steps: 2 } }, { use: "invert" }],
  });
  const files = { "a.png": noise({ size: settings.size }) };
  const store = new Map();
  const shared = [];
  const world = await World.plan(plan, { tileSize: 65 }, { ...hostOf(files), store });
  const worker = await World.plan(
    plan,
    { tileSize: 65, findings: JSON.parse(JSON.stringify(world.findings)) },
    { store },
  );
  const share = async ({ index, label }, pieces) => {
    for (const piece of pieces) shared.push(label, await worker.runPiece(index, piece));
  };
  await world.prepare(share);
  await world.prepare(share);
  expect(shared.filter(Boolean)).toEqual(["step 1 (a.png) at 33×25", "the range of step 2 (erode)"]);
  expect(await worker.tile(3)).toEqual(await world.tile(3));
});

describe("refuses", () => {
  const plan = (steps, options) => World.plan(planOf({ size: 32_769, steps }, options), { tileSize: 1025 });

  it.each([
    [[{ use: "mirror" }], "step 2 (mirror): it cannot be tiled: it needs all 32769×32769 posts at once"],
    [[{ use: "occlusion", with: { radius: 1e6 } }], "step 2 (occlusion): it cannot be tiled: one post needs"],
    [[{ use: "mountains", with: { scale: 2000 } }], "step 2 (mountains): it cannot run at the base size of 2049×2049"],
  ])("%j", async (steps, message) => {
    await expect(plan([{ use: "noise", as: "land" }, ...steps])).rejects.toThrow(message);
  });

  it("a generator that claims a reach of 0, and ignores its part", async () => {
    const ramp = defineGenerator({
      id: "ramp",
      reach: 0,
      run: (field) => field.with({ data: field.data.map((_, post) => post) }),
    });
    await expect(plan([{ use: "ramp" }], { catalog: { ...builtIns, generators: [ramp] } })).rejects.toThrow(
      "step 1 (ramp): it cannot be tiled: its reach is 0",
    );
  });

  it("such a size without tiles, and too many tiles", async () => {
    const recipe = { version: 1, size: 32_769, steps: [{ use: "noise" }], outputs: [{ file: "a.tif" }] };
    expect(() => planRecipe(recipe)).toThrow("past the limit of 16385×16385 posts. Bake it in tiles");
    await expect(World.plan(planOf(recipe), { tileSize: 9 })).rejects.toThrow("tiles are past the limit");
  });
});
