import { fileURLToPath } from "node:url";
import { fullCatalog as builtIns } from "@orogen/bake";
import { pageWith } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { workspace } from "./testing/workspace.js";

const PARAMETERS = {
  noise: { basis: "simplex", fractal: "ridged", warp: 0.6 },
  perspective: { size: [240, 135] },
  coast: { seaLevel: 300 },
  "carve-road": { route: true },
  "carve-river": { meanders: 1 },
  crop: { size: 50 },
  reproject: { crs: "EPSG:4326" },
  hillshade: { azimuth: 123, altitude: 37 },
};
const shape = (kind, type, coordinates) => ({ type: "Feature", properties: { kind }, geometry: { type, coordinates } });
const features = [
  shape("coast", "Polygon", [
    [
      [900, 900],
      [14_000, 1500],
      [13_000, 11_000],
      [2000, 10_000],
    ],
  ]),
  shape("ridge", "LineString", [
    [4000, 8000],
    [11_000, 8500],
  ]),
  shape("river", "LineString", [
    [7000, 7000],
    [8000, 500],
  ]),
  shape("road", "LineString", [
    [3000, 3000],
    [9000, 8000],
  ]),
  shape("lake", "Point", [7000, 4000]),
  shape("site", "Point", [4000, 4000]),
];
const sketchFor = ({ ports }) => ports.inputs.shapes && { shapes: "sketch" };
/** These take one kind of shape, and have a default. */
const WITHOUT_SKETCH = ["profile", "watersheds"];
const givesShapes = (id) =>
  Object.values(builtIns.operators.find((step) => step.id === id)?.ports.outputs ?? {})[0]?.kind === "shapes";
const steps = [
  ...builtIns.generators.map((step) => ({ use: step.id, as: step.id, with: PARAMETERS[step.id], ...sketchFor(step) })),
  ...builtIns.operators.map(({ id, example, inputs, ports }) => {
    const others = Object.fromEntries(Object.keys(inputs).map((name) => [name, "noise"]));
    return {
      use: id,
      as: id,
      with: { ...(PARAMETERS[id] ?? example), ...others },
      input: id === "reproject" ? "place" : "mountains",
      ...(!WITHOUT_SKETCH.includes(id) && sketchFor({ ports })),
    };
  }),
];
const outputs = [
  ...steps.map(({ as }) => ({ file: `${as}.${givesShapes(as) ? "geojson" : "tif"}`, input: as })),
  ...["flow", "wear", "deposit"].map((output) => ({ file: `erode-${output}.tif`, input: { step: "erode", output } })),
  ...builtIns.views.map(({ id, example }) => ({
    file: `${id}.png`,
    input: "erode",
    view: id,
    with: PARAMETERS[id] ?? example,
  })),
  ...["png", "exr", "r32", "asc", "xyz", "ter", "glb", "stl", "pov", "svg"].map((extension) => ({
    file: `heights.${extension}`,
    input: "erode",
  })),
];
const recipe = {
  version: 1,
  size: [129, 97],
  spacing: 120,
  seed: 11,
  steps: [{ use: "shapes", as: "sketch", with: { features } }, ...steps],
  outputs,
};

const shapes = {
  polygons: [
    {
      rings: [
        [
          [20, 30],
          [290, 10],
          [300, 200],
          [60, 230],
        ],
      ],
    },
  ],
  lines: [
    {
      points: [
        [0, 99],
        [310, 140],
      ],
    },
  ],
};
const site = {
  version: 1,
  size: [65, 49],
  spacing: 5,
  steps: [{ use: "noise", with: { amplitude: 10 } }],
  landscape: { layers: ["village", "hedge"].map((style) => ({ id: style, style, ...shapes })) },
  outputs: [{ file: "a.orogen" }, { file: "a.glb" }, { file: "a.png", view: "perspective", with: { size: 96 } }],
};

describeWith("chromium", "One recipe in Node and Chromium", () => {
  it.each([
    ["every generator, operator and view", recipe],
    ["a landscape", site],
  ])("gives the same bytes from %s", async (_, recipe) => {
    const { orogen, bytes } = workspace({ "all.json": recipe });
    expect(orogen("bake all.json --out out").status).toBe(0);
    const page = await pageWith(fileURLToPath(new URL("testing/bake-in-memory.ts", import.meta.url)));
    const inBrowser = await page.evaluate((value) => globalThis.bundle.bakeInMemory(value), recipe);
    expect(
      recipe.outputs.filter(({ file }) => inBrowser[file] !== Buffer.from(bytes(`out/${file}`)).toString("base64")),
    ).toEqual([]);
  });
});
