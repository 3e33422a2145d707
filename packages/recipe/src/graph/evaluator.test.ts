import { builtIns, defineOperator, erode, Heightfield, noise, scale, smooth } from "@orogen/heightmap";
import { entryFromBytes, entryToBytes, Evaluator, MemoryCache, planRecipe, runRecipe, World } from "@orogen/recipe";
import { describe, expect, it } from "vitest";
import { planOf, stitched } from "../testing/worlds.js";

const size = [40, 30];
const plan = (steps, outputs = [{ file: "a.tif" }], options) =>
  planRecipe({ version: 1, size, steps, outputs }, options);

/** The numbers of the steps that a run runs. */
async function stepsRun(planned, host) {
  const ran = [];
  await runRecipe(planned, {
    ...host,
    onStep: ({ label, isCached }) => isCached || ran.push(parseInt(label.slice(5))),
  });
  return ran;
}

it("passes any output to any input", async () => {
  const steps = [
    { use: "noise" },
    { use: "erode", with: { steps: 3 }, as: "worn" },
    { use: "smooth", mask: { step: "worn", output: "deposit" } },
  ];
  const [smoothed, wear] = await runRecipe(
    plan(steps, [{ file: "a.tif" }, { file: "b.tif", input: { step: "worn", output: "wear" } }]),
  );
  const worn = erode.all(noise({ size }), { steps: 3 });
  expect(smoothed).toMatchObject({ kind: "heights", field: smooth(worn.height, { mask: worn.deposit }) });
  expect(wear).toMatchObject({ kind: "measure", field: worn.wear });
});

it("runs no step and makes no output that nothing needs", async () => {
  const steps = [
    { use: "noise" },
    { use: "smooth" },
    { read: "a.tif" },
    { use: "erode", as: "worn" },
    { use: "invert" },
  ];
  const calls = [];
  const host = {
    inspect: () => ({ holdsShapes: false }),
    read: () => noise({ size }),
    run: async ({ definition, outputs, inputs }) => (calls.push([definition.id, outputs]), { wear: inputs[""] }),
  };
  expect(await stepsRun(plan(steps, [{ file: "a.tif", input: { step: "worn", output: "wear" } }]), host)).toEqual([
    3, 4,
  ]);
  expect(calls).toEqual([["erode", ["wear"]]]);
});

it("runs a chain as long as a recipe may be", async () => {
  const steps = [
    { use: "noise", with: { size: 1, amplitude: 0 } },
    ...Array(9999).fill({ use: "scale", with: { offset: 1 } }),
  ];
  expect(await new Evaluator(plan(steps), { cache: new MemoryCache() }).valueOf({ step: 9999 })).toMatchObject({
    data: Float32Array.of(9999),
  });
});

describe("a cache", () => {
  const steps = [{ use: "noise" }, { use: "erode", with: { steps: 2 } }, { use: "scale" }];

  it("goes by what a step does, and not by its place or name", async () => {
    const cache = new MemoryCache();
    const run = (changed) => stepsRun(plan(changed), { cache });
    expect(await run(steps)).toEqual([1, 2, 3]);
    expect(await run(steps.with(2, { use: "scale", with: { factor: 2 } }))).toEqual([3]);
    expect(await run([{ use: "hills" }, { ...steps[0], as: "named", with: { seed: 1 } }, ...steps.slice(1)])).toEqual(
      [],
    );
    expect(await run(steps.with(1, { ...steps[1], seedOffset: 1 }))).toEqual([2, 3]);
  });

  it("follows a file's version, and never trusts a file without one", async () => {
    const cache = new MemoryCache();
    const run = (version) =>
      stepsRun(plan([{ read: "a.tif" }, { use: "invert" }]), {
        cache,
        read: () => noise({ size }),
        inspect: () => ({ holdsShapes: false, version }),
      });
    expect([await run("1"), await run("1"), await run("2"), await run(), await run()]).toEqual([
      [1, 2],
      [],
      [1, 2],
      [1, 2],
      [1, 2],
    ]);
  });

  it("tells two steps of one id apart, unless they have one version", async () => {
    const cache = new MemoryCache();
    const run = (version) => {
      const own = defineOperator({ id: "own", version, reach: 0, run: (field) => scale(field) });
      return stepsRun(plan([steps[0], { use: "own" }], undefined, { catalog: { ...builtIns, operators: [own] } }), {
        cache,
      });
    };
    expect([await run(), await run(), await run("1"), await run("1")]).toEqual([[1, 2], [2], [2], []]);
  });

  it("brings back the notices of steps that it spares, under their new numbers", async () => {
    const host = {
      cache: new MemoryCache(),
      onNotice: (message, { code }) => notices.push([message.slice(0, 16), code]),
    };
    const notices = [];
    const chain = [steps[0], { use: "gullies", with: { wavelength: 1 } }, steps[2]];
    await runRecipe(plan(chain), host);
    expect(await stepsRun(plan([steps[0], ...chain]), host)).toEqual([]);
    expect(notices).toEqual([
      ["step 2 (gullies)", "too-fine"],
      ["step 3 (gullies)", "too-fine"],
    ]);
  });

  it("spares a world the steps that run once, and the passes before them", async () => {
    const cache = new MemoryCache();
    const work = [];
    async function prepared(offset) {
      const recipe = { size: 65, baseSize: 33, steps: steps.with(2, { use: "scale", with: { offset } }) };
      const world = await World.plan(
        planOf(recipe),
        { tileSize: 65 },
        { cache, onProgress: ({ label }) => work.push(label) },
      );
      await world.prepare();
      return (await world.tile(0))[0].field;
    }
    const first = await prepared(0);
    expect(new Set(work.splice(0))).toContain("step 1 (noise) at 33×33");
    expect(await prepared(5)).toEqual(scale(first, { offset: 5 }));
    expect(work.filter((label) => label.startsWith("step 1"))).toEqual([]);
  });

  it.each([
    new Heightfield({
      width: 2,
      height: 1,
      data: [NaN, -0],
      edge: "wrap",
      georeference: { west: 0.1, north: 2, cellWidth: 3, cellHeight: 4 },
    }),
    { width: 1, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 4) },
    [[{ type: "Feature", properties: { name: "Süd" }, geometry: { type: "Point", coordinates: [1, 2, 3] } }]],
  ])("keeps a value as bytes: %#", (value) => {
    const entry = { value, notices: [{ key: "k", message: "m", details: { code: "c" } }] };
    expect(entryFromBytes(Buffer.concat(entryToBytes(entry)))).toEqual(entry);
  });
});

it.each([[{ use: "noise", with: { wavelength: 900 } }], [{ use: "mountains" }]])(
  "wear and deposit balance in tiles above the base size, on %j",
  async (land) => {
    const steps = [
      { ...land, as: "land" },
      { use: "select-area", with: { feather: 0.5 }, as: "area" },
    ];
    for (const mask of [undefined, "area"]) {
      const inputs = ["land", "worn", { step: "worn", output: "wear" }, { step: "worn", output: "deposit" }];
      const recipe = {
        size: 97,
        baseSize: 33,
        steps: [...steps, { use: "erode", input: "land", mask, as: "worn" }],
        outputs: inputs.map((input, index) => ({ file: `${index}.tif`, input })),
      };
      const [before, after, wear, deposit] = await stitched(recipe, 33);
      const errors = before.data.map((height, post) =>
        Math.abs(height - wear.data[post] + deposit.data[post] - after.data[post]),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-3);
      expect([wear.range().min >= 0, deposit.range().min >= 0, deposit.range().max > 0.1]).toEqual([true, true, true]);
    }
  },
);
