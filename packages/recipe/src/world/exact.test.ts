import { builtIns, noise, Random } from "@orogen/heightmap";
import { World } from "@orogen/recipe";
import { describe, expect, it } from "vitest";
import { bitsOf, hostOf, planOf, stitched, untiled } from "../testing/worlds.js";

const whole = (random, min, max) => Math.floor(random.between(min, max + 1));
const oneOf = (random, choices) => choices[whole(random, 0, choices.length - 1)];

/** Rough land with holes and oblong cells. One time in two, its tiles come out whole. */
function caseOf(random) {
  const tileSize = whole(random, 9, 30);
  const edge = oneOf(random, ["clamp", "wrap"]);
  const fits = random.next() < 0.5;
  const size = [0, 1].map(() =>
    fits ? whole(random, 1, 3) * (tileSize - 1) + +(edge === "clamp") : whole(random, 1, 70),
  );
  const fieldOf = (changes, holes) => {
    const field = noise({ size, seed: random.uint32(), wavelength: 400, amplitude: 500, gain: 0.6 });
    return field.with({ data: field.data.map((height) => (random.next() < holes ? NaN : height)), ...changes });
  };
  const spacing = { x: 30, y: oneOf(random, [30, 22.5]) };
  const holes = oneOf(random, [0, 0.002, 0.05]);
  const files = {
    "land.tif": fieldOf({ edge, spacing }, holes),
    "other.png": fieldOf({ edge: oneOf(random, ["clamp", "wrap"]), spacing }, holes),
  };
  return { tileSize, size, files };
}

const START = [
  { read: "other.png", as: "other" },
  { use: "select", with: { min: 0, softness: 400 }, as: "weights" },
  { read: "land.tif" },
];

/** Other ways to run an operator than its example, and smaller margins than the defaults have. */
const VARIANTS = {
  smooth: [{ radius: 3.3 }, { method: "box", radius: 4.5 }, { method: "median", radius: 2 }, { distance: 70 }],
  terrace: [{}, { interval: 40 }],
  "erode-thermal": [
    { steps: 7, angle: 10 },
    { steps: 5, angle: 10, hardness: "weights" },
  ],
  gullies: [{ wavelength: 400 }],
  occlusion: [{ radius: 200 }],
  warp: [{ distance: 210, direction: 37 }],
  "sea-level": [{ level: 20, flat: true }],
  deband: [{ step: 30 }],
  select: [{ min: 0 }, { by: "slope", min: 20 }],
  sculpt: ["raise", "smooth", "noise", "flatten"].map((kind) => ({
    kind,
    level: 30,
    radius: 400,
    dabs: [
      [0.05, 0.9],
      [0.1, 1],
      [0.5, 0.6],
    ],
  })),
  fold: [{}, { level: 5 }],
  "gaussian-hill": [{ x: 0.1, y: 0.9, radius: 0.05 }, {}],
};

const isLocal = ({ id, reach }) => id in VARIANTS || reach !== "global";
const operators = builtIns.operators.filter(isLocal);

function stepOf({ id, example, inputs }, random) {
  const others = Object.fromEntries(Object.keys(inputs).map((name) => [name, "other"]));
  return {
    use: id,
    with: { ...oneOf(random, VARIANTS[id] ?? [example]), ...others },
    ...(random.next() < 0.3 && { mask: "weights" }),
  };
}

async function expectSame(recipe, { tileSize, files }) {
  const { methods } = await World.plan(planOf(recipe), { tileSize }, hostOf(files));
  expect(methods.filter(([, method]) => /^once|^one file/.test(method))).toEqual([]);
  const tiled = await stitched(recipe, tileSize, files);
  const expected = await untiled(recipe, files);
  for (const [index, field] of tiled.entries()) {
    const { width, height, spacing } = expected[index].field;
    const bits = bitsOf(expected[index]);
    const extra = field.edge === "wrap" ? 1 : 0;
    expect([field.width, field.height, field.spacing]).toEqual([width + extra, height + extra, spacing]);
    const at = (post) => (Math.floor(post / field.width) % height) * width + ((post % field.width) % width);
    const wrong = new Uint32Array(field.data.buffer).findIndex((value, post) => value !== bits[at(post)]);
    expect(wrong, JSON.stringify({ tileSize, width, height, ...recipe })).toBe(-1);
  }
}

/** Runs a check on a few seeded cases. */
const property = (name, count, check) => async () => {
  const random = new Random(1, name);
  for (let run = 0; run < count; run++) await check(random, caseOf(random));
};

describe("tiles equal the whole, bit for bit", () => {
  for (const operator of operators) {
    it(
      operator.id,
      property(operator.id, operator.id === "deband" ? 3 : 16, (random, given) =>
        expectSame({ steps: [...START, stepOf(operator, random)] }, given),
      ),
    );
  }

  for (const { id } of builtIns.generators.filter(isLocal)) {
    it(
      id,
      property(id, 20, (random, given) => {
        const settings = {
          basis: oneOf(random, ["gradient", "simplex", "cellular"]),
          fractal: oneOf(random, ["fbm", "ridged", "billow"]),
          warp: oneOf(random, [0, 0.7]),
          tileable: random.next() < 0.5,
          offsetX: whole(random, -1e6, 1e6),
          wavelength: 500,
        };
        return expectSame({ size: given.size, steps: [{ use: id, with: settings }, { use: "slope" }] }, given);
      }),
    );
  }

  for (const { id, parameters } of builtIns.views.filter(({ reach }) => reach !== undefined)) {
    const outputs = [
      { file: "a.png", view: id, with: "exaggeration" in parameters ? { exaggeration: 1 } : {} },
      { file: "b.tif" },
    ];
    it(
      `the view ${id}`,
      property(id, 8, (_, given) => expectSame({ steps: START, outputs }, given)),
    );
  }

  it(
    "resample and crop",
    property("grids", 40, (random, given) => {
      const size = [whole(random, 1, 90), whole(random, 1, 90)];
      const [x, y] = size.map((side) => oneOf(random, [0, whole(random, 0, side - 1)]));
      const steps = [
        { use: "resample", with: { size, method: oneOf(random, ["bicubic", "bilinear", "nearest"]) }, as: "fine" },
        { use: "crop", with: { x, y } },
        { use: "curvature" },
      ];
      return expectSame(
        { steps: [...START, ...steps], outputs: [{ file: "a.tif" }, { file: "b.tif", input: "fine" }] },
        given,
      );
    }),
  );

  it(
    "amplify, with its inputs and outputs",
    property("amplify", 4, (random, given) => {
      const steps = [
        { use: "amplify", with: { factor: oneOf(random, [2, 3]), hardness: "weights" }, as: "fine" },
        { use: "smooth", mask: { step: "fine", output: "deposit" } },
      ];
      const outputs = [{ file: "a.tif" }, { file: "b.tif", input: { step: "fine", output: "flow" } }];
      return expectSame({ steps: [...START, ...steps], outputs }, { ...given, tileSize: 4 * given.tileSize });
    }),
  );

  it(
    "gullies above a sea",
    property("sea", 6, (_, given) => {
      const steps = [
        { use: "clamp", with: { min: 0 } },
        { use: "gullies", with: { wavelength: 200 } },
      ];
      return expectSame({ steps: [...START, ...steps] }, given);
    }),
  );

  it(
    "chains of steps that branch and meet",
    property("chains", 25, (random, given) => {
      const quick = operators.filter(({ id }) => id !== "deband");
      const steps = [...START.slice(0, -1), { ...START.at(-1), as: "0" }];
      for (let index = 1; index <= 6; index++) {
        const earlier = () => String(whole(random, Math.max(index - 3, 0), index - 1));
        const step =
          random.next() < 0.3 ? { use: "combine", with: { other: earlier() } } : stepOf(oneOf(random, quick), random);
        steps.push({ ...step, input: earlier(), as: String(index) });
      }
      return expectSame({ steps, outputs: [{ file: "a.tif" }, { file: "n.png", view: "normals", input: "4" }] }, given);
    }),
  );
});
