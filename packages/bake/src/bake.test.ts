import { bake, MemoryStore } from "@orogen/bake";
import { geotiff, readHeightfield, readLandscape, writeLandscape } from "@orogen/formats";
import { builtIns, crop, defineOperator, definePorts, noise, select } from "@orogen/heightmap";
import { landforms } from "@orogen/landforms";
import { createLandscape } from "@orogen/landscape";
import { MemoryCache } from "@orogen/recipe";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";

const dem = noise({ size: [48, 32], wavelength: 600 });
const recipeOf = (steps, outputs, more) => ({ version: 1, size: [48, 32], steps, outputs, ...more });

async function baked(recipe, options = {}, store = new MemoryStore({ "dem.tif": geotiff.write(dem) })) {
  const notices = [];
  const result = await bake(recipe, { store, out: "out", onNotice: (_, details) => notices.push(details), ...options });
  const png = (name) => PNG.sync.read(Buffer.from(store.read(`out/${name}`)), { skipRescale: true });
  const greys = (name) => Array.from(png(name).data).filter((_, at) => at % 4 === 0);
  return { ...result, store, notices, png, greys };
}

it("reads beside the recipe, and lists what it wrote", async () => {
  const text = JSON.stringify(recipeOf([{ read: "../dem.tif" }], [{ file: "deep/a.r16" }]));
  const store = new MemoryStore({ "dem.tif": geotiff.write(dem), "recipes/r.json": text });
  const { files } = await baked("recipes/r.json", {}, store);
  expect(files).toMatchObject([{ file: "out/deep/a.r16", size: 2 * 48 * 32 }, { file: "out/deep/a.r16.json" }]);
});

describe("by kind", () => {
  const steps = [
    { read: "dem.tif", as: "land" },
    { use: "select", with: { min: 0, softness: 200 } },
  ];
  const mask = select(dem, { min: 0, softness: 200 });

  it("a mask keeps its shares through arithmetic, whole and in tiles", async () => {
    const recipe = recipeOf(
      [...steps, { use: "scale", with: { factor: 0.5 } }],
      [{ file: "m.png", with: { bits: 8 } }],
    );
    const expected = Array.from(mask.data, (share) => Math.round(127.5 * share));
    expect((await baked(recipe)).greys("m.png")).toEqual(expected);
    expect((await baked(recipe, { tileSize: 48 })).greys("m_x0_y0.png")).toEqual(expected);
  });

  it("a mask stays within 0 to 1 when a step resizes it", async () => {
    const hard = [steps[0], { use: "select", with: { min: 0, softness: 0 } }, { use: "resample", with: { size: 99 } }];
    const { store } = await baked(recipeOf(hard, [{ file: "m.tif" }]));
    expect((await readHeightfield(store.read("out/m.tif"))).range()).toMatchObject({ min: 0, max: 1 });
  });

  it("masks and views for an engine get the size of its heights, also from another grid", async () => {
    const finer = { use: "resample", input: "land", with: { size: 240 }, as: "fine" };
    const outputs = [
      { file: "m.png", input: "high", engine: "unreal" },
      { file: "n.png", input: "land", view: "normals", engine: "unreal" },
      { file: "h.png", engine: "unreal" },
    ];
    const { png, files } = await baked(recipeOf([steps[0], { ...steps[1], as: "high" }, finer], outputs));
    expect(outputs.map(({ file }) => png(file).width)).toEqual([253, 253, 253]);
    expect(files.map(({ settings }) => settings !== undefined)).toEqual([false, false, true]);
  });

  it.each([undefined, 48])("a fixed range holds for images and views, with tiles of %s", async (tileSize) => {
    const range = [-2550, 2550];
    const outputs = [
      { file: "a.png", range, with: { bits: 8 } },
      { file: "b.png", with: { range, bits: 8 } },
      { file: "c.png", range, view: "height" },
    ];
    const { greys } = await baked(recipeOf([steps[0]], outputs), { tileSize });
    const expected = Array.from(dem.data, (height) => Math.round(127.5 + height / 20));
    for (const name of "abc") expect(greys(`${name}${tileSize ? "_x0_y0" : ""}.png`)).toEqual(expected);
  });

  it.each([undefined, 17])("shapes and pictures pass through steps into files, with tiles of %s", async (tileSize) => {
    const port = (kind) => ({ kind, description: "" });
    const pass = defineOperator({
      id: "pass",
      reach: 0,
      ports: definePorts({
        inputs: { shapes: port("shapes"), photo: port("picture") },
        outputs: { height: port("heights"), lines: port("shapes"), copy: port("picture") },
      }),
      run: (height, { shapes, photo }) => ({ height, lines: shapes, copy: photo }),
    });
    const features = [
      {
        type: "Feature",
        properties: { name: "Süd" },
        geometry: {
          type: "LineString",
          coordinates: [
            [10, 20, 5],
            [900, 700, 8.5],
          ],
        },
      },
    ];
    const store = new MemoryStore({
      "a.geojson": JSON.stringify({ type: "FeatureCollection", features }),
      "a.png": PNG.sync.write({ width: 2, height: 1, data: Buffer.of(9, 0, 0, 255, 200, 0, 0, 255) }),
    });
    const chain = [
      { use: "noise" },
      { read: "a.geojson", as: "road" },
      { read: "a.png", as: "photo" },
      { use: "pass", with: { shapes: "road", photo: "photo" }, as: "p" },
    ];
    const outputs = [
      { file: "b.geojson", input: { step: "p", output: "lines" } },
      { file: "b.png", input: { step: "p", output: "copy" } },
      { file: "h.tif" },
    ];
    const { greys } = await baked(
      recipeOf(chain, outputs),
      { tileSize, catalog: { ...builtIns, operators: [pass] } },
      store,
    );
    expect(JSON.parse(new TextDecoder().decode(store.read("out/b.geojson"))).features).toEqual(features);
    expect(greys("b.png")).toEqual([9, 200]);
  });

  it("refuses shapes as an image before any step runs", async () => {
    const recipe = recipeOf(
      [{ use: "noise" }, { use: "shapes", with: { features: [] }, as: "s" }],
      [{ file: "a.tif", input: "s" }],
    );
    await expect(baked(recipe, { onProgress: expect.unreachable })).rejects.toMatchObject({
      code: "wrong-kind",
      message: "output 1 (a.tif): GeoTIFF holds no shapes. End the name in .geojson.",
    });
  });
});

describe("with a cache", () => {
  it("sees a change in a source or its side-car", async () => {
    const cache = new MemoryCache();
    const store = new MemoryStore({ "a.asc": "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n" });
    const ran = async () =>
      (await baked(recipeOf([{ read: "a.asc" }, { use: "invert" }], [{ file: "a.tif" }]), { cache }, store)).steps.ran
        .length;
    expect([await ran(), await ran()]).toEqual([2, 0]);
    store.files.set("a.prj", Uint8Array.of(32));
    expect(await ran()).toBe(2);
    store.files.get("a.asc").set([55], store.sizeOf("a.asc") - 2);
    expect(await ran()).toBe(2);
  });

  it("keeps the layers of a project that it need not read again", async () => {
    const project = await writeLandscape(createLandscape(dem, { layers: [{ id: "wood", style: "forest" }] }), {
      format: "orogen",
    });
    const store = new MemoryStore({ "site.orogen": project });
    const recipe = recipeOf([{ read: "site.orogen" }, { use: "smooth" }], [{ file: "b.orogen" }]);
    const cache = new MemoryCache();
    await baked(recipe, { cache }, store);
    expect((await baked(recipe, { cache }, store)).steps.ran).toEqual([]);
    expect((await readLandscape(store.read("out/b.orogen"))).layers).toMatchObject([{ id: "wood" }]);
  });
});

it("bakes seeds side by side, and runs once what does not follow them", async () => {
  const recipe = recipeOf([{ read: "dem.tif" }, { use: "roughen" }], [{ file: "a.tif" }]);
  const { store, steps, png, notices } = await baked(recipe, { seeds: [3, 4, 5, 6] });
  expect(store.read("out/seed-5/a.tif")).toEqual((await baked(recipe, { seed: 5 })).store.read("out/a.tif"));
  expect([steps.ran.length, notices]).toEqual([5, []]);
  // Two rows of two panels, each 480 pixels wide and with its label below.
  expect(png("seeds.png")).toMatchObject({ width: 990, height: 706 });
  const fixed = await baked(recipeOf([{ use: "noise", with: { seed: 1 } }], recipe.outputs), { seeds: [1, 2] });
  expect(fixed.notices).toMatchObject([{ code: "seed-unused" }]);
});

it.each([undefined, 9])("stops at a signal, and writes no whole output, with tiles of %s", async (tileSize) => {
  const store = new MemoryStore();
  const stopping = new AbortController();
  const onProgress = () => setTimeout(() => stopping.abort());
  const baking = bake(recipeOf([{ use: "noise" }, { use: "smooth" }], [{ file: "a.tif" }]), {
    store,
    out: "out",
    tileSize,
    signal: stopping.signal,
    onProgress,
  });
  await expect(baking).rejects.toMatchObject({ name: "AbortError" });
  expect(store.list("out").filter((name) => /^(a\.tif|manifest)/.test(name))).toEqual([]);
});

it("gives each notice and error a code, the option that would help, and its place in the recipe", async () => {
  const store = new MemoryStore({
    "a.asc": "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n-9999 2\n",
    "b.bin": "\0\x01",
  });
  const read = (file) =>
    baked(recipeOf([{ use: "noise", disabled: true }, { read: file }], [{ file: "a.tif" }]), {}, store);
  expect((await read("a.asc")).notices).toContainEqual({
    code: "likely-no-data",
    option: "noData",
    value: -9999,
    path: ["steps", 1],
  });
  await expect(read("b.bin")).rejects.toMatchObject({
    code: "unknown-format",
    option: "format",
    value: "raw",
    path: ["steps", 1],
  });
});

describe("for an engine", () => {
  const cropped = [
    { use: "select", with: { min: 0 }, as: "high" },
    { use: "crop", input: "land", with: { x: 0, y: 0, size: 20 } },
  ];
  const outputs = [
    { file: "h.raw", engine: "unity" },
    { file: "m.png", input: "high", engine: "unity" },
  ];

  it("a mask of other ground gets a notice, and on a map is not stretched over the heights", async () => {
    const loose = await baked(recipeOf([{ read: "dem.tif", as: "land" }, ...cropped], outputs));
    expect(loose.notices).toContainEqual({ code: "stretched", path: ["outputs", 1] });
    const georeference = { west: 5e5, north: 5e6, cellWidth: 30, cellHeight: 30, crs: { epsg: 32633 } };
    const store = new MemoryStore({ "dem.tif": geotiff.write(noise({ size: 65 }).with({ georeference })) });
    const placed = await baked(recipeOf([{ read: "dem.tif", as: "land" }, ...cropped], outputs), {}, store);
    expect(placed.notices).toContainEqual({ code: "other-ground", path: ["outputs", 1] });
    expect(placed.png("m.png").width).toBe(65);
  });

  it("a measure and a weak mask get the size of the heights, and do not overshoot", async () => {
    const steps = [
      { read: "dem.tif", as: "land" },
      { use: "select", with: { min: 0 } },
      { use: "scale", with: { factor: 0.5 }, as: "half" },
      { use: "flow", input: "land", as: "flow" },
      { use: "resample", input: "land", with: { size: 129 } },
    ];
    const { files, png, greys } = await baked(
      recipeOf(steps, [
        { file: "h.raw", engine: "unity" },
        { file: "flow.png", input: "flow", engine: "unity", with: { bits: 8 } },
        { file: "half.png", input: "half", engine: "unity", with: { bits: 8 } },
      ]),
    );
    const { settings } = files.find(({ file }) => file === "out/flow.png");
    expect([png("flow.png").width, settings[0], settings[1][0]]).toEqual([129, ["Black", "900"], "White"]);
    expect(Math.max(...greys("half.png"))).toBe(128);
  });
});

it("reads a painted mask from black to white", async () => {
  const painted = Object.assign(new PNG({ width: 3, height: 1 }), { data: Buffer.from([0, 51, 255]) });
  const store = new MemoryStore({ "m.png": PNG.sync.write(painted, { colorType: 0, inputColorType: 0 }) });
  const { greys } = await baked(recipeOf([{ read: "m.png", kind: "mask" }], [{ file: "m.png" }]), {}, store);
  expect(greys("m.png")).toEqual([0, 13_107, 65_535]);
});

it.each([
  [{ cache: ".cache" }, "cache must be a cache"],
  [{ seeds: "1-8" }, "seeds must be a list"],
  [{ workers: 2 }, "workers must be a function"],
  [{ signal: new AbortController() }, "signal must be an AbortSignal"],
  [{ tileSize: 1 }, "tileSize must be a whole number"],
  [{ tile: 65 }, "tile is not an option"],
])("refuses the options %j", async (options, message) => {
  await expect(baked(recipeOf([{ use: "noise" }], [{ file: "h.tif" }]), options)).rejects.toMatchObject({
    name: "ParameterError",
    message: expect.stringContaining(message),
  });
});

it("makes tiles itself where workers could not reach its store", async () => {
  const workers = () => ({ runTasks: () => Promise.reject(new Error("out of reach")), close: async () => undefined });
  const { store } = await baked(recipeOf([{ use: "noise" }], [{ file: "h.tif" }]), { tileSize: 33, workers });
  expect(store.list("out")).toContain("h_x1_y0.tif");
});

it("gives the places of tiles in an engine, and the black and white of a measure's", async () => {
  const steps = [{ use: "noise", as: "land" }, { use: "slope" }];
  const outputs = [
    { file: "h.raw", input: "land", engine: "unity" },
    { file: "s.png", engine: "unity", range: [0, 90] },
  ];
  const { tiles } = await baked(recipeOf(steps, outputs, { size: [65, 97] }), { tileSize: 33 });
  expect(tiles.map(({ settings }) => settings.slice(-2).flat())).toEqual([
    ["Position X", "x × 960", "Position Z", "(2 − y) × 960"],
    ["Black", "0", "White", "90"],
  ]);
});

it.each(landforms.operators.filter(({ category }) => category === "landforms").map((step) => [step.id, step]))(
  "tiles of %s and its outputs equal the whole",
  async (use, { ports }) => {
    const steps = [
      { use: "noise", with: { wavelength: 3000 } },
      { use, as: "step" },
    ];
    const outputs = Object.keys(ports.outputs).map((output) => ({
      file: `${output}.tif`,
      input: { step: "step", output },
    }));
    const recipe = recipeOf(steps, outputs, { size: 65, spacing: 100 });
    const whole = await baked(recipe);
    const tiled = await baked(recipe, { tileSize: 33 });
    for (const { file } of outputs) {
      const all = await readHeightfield(whole.store.read(`out/${file}`));
      const tile = await readHeightfield(tiled.store.read(`out/${file.replace(".tif", "_x1_y1.tif")}`));
      expect(tile.data, file).toEqual(crop(all, { x: 32, y: 32 }).data);
    }
  },
);

describe("a carved lake", () => {
  const features = [{ type: "Feature", geometry: { type: "Point", coordinates: [320, 320] } }];
  const steps = [
    { use: "constant", with: { value: 50 } },
    { use: "shapes", with: { features }, as: "sketch" },
    { use: "carve-lake", shapes: "sketch", with: { radius: 120, level: 45 } },
  ];
  const outputs = [
    { file: "map.png", view: "shaded" },
    {
      file: "view.png",
      view: "perspective",
      with: { size: 33, cameraX: 320, cameraZ: 320, cameraHeight: 300, tilt: 90 },
    },
    { file: "a.glb" },
    { file: "a.orogen" },
  ];
  const isBlue = ({ data, width, height }) => {
    const at = 4 * ((height >> 1) * width + (width >> 1));
    return data[at + 2] > 1.3 * data[at];
  };
  const bakedWith = (more, options) =>
    baked(recipeOf([...steps, ...more], outputs, { size: 65, spacing: 10 }), options);

  it.each([[[]], [[{ use: "amplify", with: { factor: 2 } }]], [[], { tileSize: 33 }]])(
    "is drawn and kept at its level: %j",
    async (more, options) => {
      const { png, store } = await bakedWith(more, options);
      expect([isBlue(png("map.png")), isBlue(png("view.png"))]).toEqual([true, true]);
      const glb = Buffer.from(store.read("out/a.glb"));
      const { nodes, meshes, accessors } = JSON.parse(glb.subarray(20, 20 + glb.readUInt32LE(12)));
      const { mesh } = nodes.find(({ name }) => name === "Lakes and rivers");
      expect(accessors[meshes[mesh].primitives[0].attributes.POSITION].max[1]).toBe(45);
      expect((await readLandscape(store.read("out/a.orogen"))).waterSurface.range()).toMatchObject({
        min: 45,
        max: 45,
      });
    },
  );

  it("is not drawn on land that has been rescaled since", async () => {
    expect(isBlue((await bakedWith([{ use: "scale", with: { offset: -20 } }])).png("map.png"))).toBe(false);
  });
});
