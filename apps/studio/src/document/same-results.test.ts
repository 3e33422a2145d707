import { bake, MemoryStore } from "@orogen/bake";
import { builtInFormats, geotiff, readHeightfield } from "@orogen/formats";
import {
  builtIns,
  defineGenerator,
  defineOperator,
  definePorts,
  noise,
  numberParameter,
  Random,
} from "@orogen/heightmap";
import { MemoryCache, stepsIn } from "@orogen/recipe";
import { expect, it } from "vitest";
import * as fileJobs from "../work/file-jobs.js";
import * as landJobs from "../work/land-jobs.js";
import { revived } from "../work/messages.js";
import { WorkerHost } from "../work/steps.js";
import { folded, stepsOf, unfolded } from "./recipe.js";
import { Results } from "./results.js";

const port = (kind, more) => ({ kind, description: "", ...more });

/** Local, with shapes, an optional mask and a second output. */
const mounds = defineOperator({
  id: "mounds",
  reach: 0,
  parameters: { rise: numberParameter({ description: "", min: 0, max: 99, default: 20 }) },
  ports: definePorts({
    inputs: { shapes: port("shapes"), weight: port("mask", { optional: true }) },
    outputs: { height: port("heights"), cover: port("mask") },
  }),
  run(field, { shapes, weight }, { part, map, parametersFor }) {
    const height = field.clone();
    const cover = field.with({ data: undefined });
    for (const shape of shapes) {
      const [column, row] = map.toPosts(shape.geometry.coordinates);
      const top = parametersFor(shape).rise + (shape.geometry.coordinates[2] ?? 0);
      for (let post = 0; post < cover.data.length; post++) {
        const away = Math.hypot(part.x + (post % part.width) - column, part.y + Math.floor(post / part.width) - row);
        const share = Math.max(1 - away / 9, 0) * (weight?.data[post] ?? 1);
        height.data[post] += top * share;
        cover.data[post] = Math.max(cover.data[post], share);
      }
    }
    return { height, cover };
  },
});

/** Global, and it gives shapes. */
const summit = defineOperator({
  id: "summit",
  reach: "global",
  ports: definePorts({ outputs: { shapes: port("shapes") } }),
  run(field, _, { map }) {
    const post = Math.max(field.data.indexOf(field.range().max), 0);
    const coordinates = map.toMap(post % field.width, Math.floor(post / field.width));
    return { shapes: [{ type: "Feature", geometry: { type: "Point", coordinates } }] };
  },
});

const echo = defineGenerator({
  id: "echo",
  reach: 0,
  ports: definePorts({ inputs: { guide: port("heights", { optional: true }) } }),
  run: (field, { guide, seed }) =>
    field.with({ data: field.data.map((_, post) => seed + (guide?.data[post] ?? 0) / 2) }),
});

const catalog = {
  ...builtIns,
  generators: [...builtIns.generators, echo],
  operators: [...builtIns.operators, mounds, summit],
};
const point = (coordinates, properties) => ({ type: "Feature", properties, geometry: { type: "Point", coordinates } });
const FILES = {
  "dem/land.tif": geotiff.write(noise({ size: [23, 31], wavelength: 400 })),
  "pegs/pegs.geojson": new TextEncoder().encode(JSON.stringify(point([300, 400, 12], { rise: 5 }))),
};

function randomRecipe(random) {
  const oneOf = (choices) => choices[Math.floor(random.between(0, choices.length))];
  const maybe = (share, value) => (random.next() < share ? value : {});
  const fields = ["first"];
  const shapes = ["drawn", "pegs"];
  const steps = [
    { use: "noise", with: { wavelength: "$wavelength" }, as: "first" },
    { use: "shapes", with: { features: [point([200, 150]), point([600, 300, 7], { rise: 60 })] }, as: "drawn" },
    { read: "pegs/pegs.geojson", as: "pegs" },
  ];
  for (let index = 0; index < 7; index++) {
    const as = `s${index}`;
    const masked = () => ({ ...maybe(0.4, { input: oneOf(fields) }), ...maybe(0.3, { mask: oneOf(fields) }) });
    const [step, outputs = []] = oneOf([
      () => [{ use: "erode", with: { steps: 2 }, seedOffset: index, ...masked() }, ["flow", "wear", "deposit"]],
      () => [
        { use: "mounds", with: { shapes: oneOf(shapes), ...maybe(0.5, { weight: oneOf(fields) }) }, ...masked() },
        ["cover"],
      ],
      () => [{ use: "mounds", shapes: oneOf(shapes) }, ["cover"]],
      () => [{ use: "summit" }],
      () => [{ use: "echo", with: maybe(0.7, { guide: oneOf(fields) }) }],
      () => [{ use: "combine", with: { other: oneOf(fields), mode: oneOf(["add", "max"]) }, ...masked() }],
      () => [{ use: oneOf(["smooth", "normalize", "slope", "roughen"]), ...masked() }],
      () => [{ use: "select", with: { min: 0, softness: 3 } }],
      () => [{ use: "resample", with: { size: oneOf([19, [45, 33]]) } }],
      () => [{ use: "invert", disabled: true }],
      () => [{ read: "dem/land.tif" }],
    ])();
    steps.push({ ...step, as });
    if (step.use === "summit") shapes.push(as);
    else fields.push(as, ...outputs.map((output) => ({ step: as, output })));
  }
  const outputs = [{ file: "a.tif", ...maybe(0.5, { input: oneOf(fields.slice(-4)) }) }];
  return { version: 1, size: [33, 27], seed: 4, variables: { wavelength: 500 }, steps, outputs };
}

async function bakedWhole(recipe, cache) {
  const store = new MemoryStore(FILES);
  await bake(recipe, { store, out: "out", catalog, cache });
  return readHeightfield(store.read("out/a.tif"));
}

async function bakedInTiles(recipe, tileSize) {
  const store = new MemoryStore(FILES);
  const { tiles } = await bake(recipe, { store, out: "out", catalog, tileSize });
  const rows = [];
  for (let place = 0; place < tiles[0].columns * tiles[0].rows; place++) {
    const [column, row] = [place % tiles[0].columns, Math.floor(place / tiles[0].columns)];
    const tile = await readHeightfield(store.read(`out/a_x${column}_y${row}.tif`));
    for (const [post, value] of tile.data.entries())
      (rows[row * (tileSize - 1) + Math.floor(post / tile.width)] ??= [])[
        column * (tileSize - 1) + (post % tile.width)
      ] = value;
  }
  return Float32Array.from(rows.flat());
}

/** Studio's own jobs, with the copying that a message does. */
const worker = {
  call: async (name, input) =>
    revived(structuredClone(await { ...landJobs, ...fileJobs }[name](revived(structuredClone(input)), {}))),
};
const plugins = { formats: builtInFormats, recognise: async () => undefined };

function inStudio(recipe, results) {
  const inherited = (id) => {
    const { kind, parameters } = stepsIn(catalog).find((definition) => definition.id === id);
    return ["size", "spacing", "seed"].filter(
      (name) => name in parameters && (name === "seed" || kind === "generator"),
    );
  };
  // As it comes back from a saved project.
  const steps = folded(unfolded(stepsOf(recipe, inherited)));
  const document = { name: "", steps, files: new Map(Object.entries(FILES)), scene: {} };
  return results.heightsOf(document, new WorkerHost(worker, plugins, document, {}).forRecipes);
}

it("a random recipe with ports gives the same bytes whole, cached, in tiles and in Studio", async () => {
  const random = new Random(1, "recipes");
  const cache = new MemoryCache();
  const results = new Results(() => catalog);
  for (let run = 0; run < 120; run++) {
    const recipe = randomRecipe(random);
    const { data } = await bakedWhole(recipe);
    const others = {
      cached: (await bakedWhole(recipe, cache)).data,
      tiled: await bakedInTiles(recipe, 12 + (run % 9)),
      studio: (await inStudio(recipe, results)).data,
    };
    const differing = Object.keys(others).filter((path) => String(others[path]) !== String(data));
    expect(differing, JSON.stringify(recipe)).toEqual([]);
  }
});
