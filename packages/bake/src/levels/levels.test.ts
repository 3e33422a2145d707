import { bake, MemoryStore } from "@orogen/bake";
import { readHeightfield, readLandscape } from "@orogen/formats";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";

const feature = (kind, type, coordinates) => ({
  type: "Feature",
  properties: { kind },
  geometry: { type, coordinates },
});

/** Metres east and north of the south-west post. No mirror or turn of the land maps it onto itself. */
const PAD = [90, 190];
const SIDE = 256;

const lopsided = (level, more = {}) => ({
  version: 1,
  size: 129,
  spacing: 2,
  steps: [
    { use: "shapes", with: { features: [feature("road", "LineString", [PAD, [220, 60]])] }, as: "sketch" },
    { use: "shapes", with: { features: [feature("site", "Point", PAD)] }, as: "spot" },
    { use: "noise", with: { wavelength: 200, amplitude: 25, octaves: 2 }, as: "land" },
    { use: "distance", shapes: "spot", as: "pad" },
    { use: "carve-road", input: "land", shapes: "sketch", with: { maxGrade: 0.2 }, as: "road" },
  ],
  materials: {
    layers: [
      { name: "grass", color: "#00ff00" },
      ...["a", "b", "c"].map((name, index) => ({ name, slope: { min: 10 + 5 * index } })),
      { name: "pad", color: "#ff0000", where: { step: "pad", max: 22, fade: 0 } },
    ],
  },
  scatter: [{ name: "fir", form: "conifer", material: "pad", density: 200, turn: [30, 30], size: [10, 10] }],
  outputs: [{ file: "level", level }],
  ...more,
});

async function baked(recipe, options = {}) {
  const store = new MemoryStore();
  const notices = [];
  await bake(recipe, { store, out: "out", onNotice: (_, { code }) => notices.push(code), ...options });
  const bytes = (name) => store.read(`out/level/${name}`);
  const text = (name) => new TextDecoder().decode(bytes(name));
  const png = (name) => PNG.sync.read(Buffer.from(bytes(name)), { skipRescale: true });
  const setting = (name) =>
    new RegExp(`^ {2}${name} +(.*)`, "m")
      .exec(text("import.txt"))[1]
      .match(/-?\d[\d.]*/g)
      .map(Number);
  const instances = (name = "instances.csv") =>
    text(name)
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split(",").slice(2, 9).map(Number));
  return { store, notices, bytes, text, png, setting, instances };
}

/** Each engine's own reading of the files. `post` gives a place's column and its row in the PNGs, and `metres` its height. */
const ENGINES = {
  // Left-handed centimetres with Z up. A picture's rows run along +Y.
  async unreal({ png, setting }) {
    const { data, width } = png("height.png");
    const [scaleX, scaleY, scaleZ] = setting("Scale");
    return {
      width,
      post: ([x, y]) => [x / scaleX, y / scaleY],
      metres: ([, , z]) => z / 100,
      ground: (column, row) =>
        (((data[4 * (row * width + column)] - 32768) / 128) * scaleZ + setting("Location Z")[0]) / 100,
      weights: ["grass", "a", "b", "c", "pad"].map((name) =>
        png(`weight-${name}.png`).data.filter((_, at) => at % 4 === 0),
      ),
      clockwise: (yaw) => yaw,
    };
  },
  // Left-handed metres with Y up. The first row of a RAW file and the last of a picture lie at Z = 0.
  async unity({ bytes, png, setting }) {
    const [width] = setting("Resolution");
    const [sizeX, sizeY, sizeZ] = setting("Terrain Size");
    const raw = Buffer.from(bytes("height.raw"));
    return {
      width,
      post: ([x, , z]) => [(x / sizeX) * (width - 1), (1 - z / sizeZ) * (width - 1)],
      metres: ([, y]) => y,
      ground: (column, row) =>
        (raw.readUInt16LE(2 * ((width - 1 - row) * width + column)) / 65536) * sizeY + setting("Position Y")[0],
      weights: [0, 1, 2, 3, 4].map((layer) =>
        png(`splat-${layer >> 2}.png`).data.filter((_, at) => at % 4 === layer % 4),
      ),
      clockwise: (yaw) => yaw,
    };
  },
  // Right-handed metres with Y up. A control word has the base in bits 27 to 31, the overlay in 22 to 26, and the blend in 14 to 21.
  async godot({ bytes, setting }) {
    const { data, width } = await readHeightfield(bytes("height.exr"));
    const words = new Uint32Array((await readHeightfield(bytes("control.exr"))).data.slice().buffer);
    const [spacing] = setting("Vertex Spacing");
    const weightOf = (layer) => (word) => {
      const blend = (word >>> 14) & 255;
      return (word >>> 27 === layer ? 255 - blend : 0) + (((word >>> 22) & 31) === layer ? blend : 0);
    };
    return {
      width,
      post: ([x, , z]) => [x / spacing, z / spacing],
      metres: ([, y]) => y,
      ground: (column, row) => data[row * width + column],
      weights: [0, 1, 2, 3, 4].map((layer) => words.map(weightOf(layer))),
      clockwise: (yaw) => 360 - yaw,
    };
  },
};

it.each(Object.keys(ENGINES))("in %s, a weight, a tree and a road point lie on the same ground", async (id) => {
  const files = await baked(lopsided(id));
  const { width, post, metres, ground, weights, clockwise } = await ENGINES[id](files);
  const nearest = (place) => post(place).map(Math.round);
  const fromPad = (place) => {
    const [column, row] = post(place).map((posts) => (posts * SIDE) / (width - 1));
    return Math.hypot(column - PAD[0], SIDE - row - PAD[1]);
  };
  expect(weights[0].every((_, at) => weights.reduce((sum, plane) => sum + plane[at], 0) === 255)).toBe(true);

  const [road] = JSON.parse(files.text("lines.json"));
  const [column, row] = nearest(road.points[0]);
  expect(fromPad(road.points[0])).toBeLessThan(0.01);
  expect(weights[4][row * width + column]).toBe(255);
  expect([
    ...files
      .png("color.png")
      .data.subarray(4 * (row * width + column))
      .subarray(0, 3),
  ]).toEqual([255, 0, 0]);
  for (const point of road.points) expect(Math.abs(ground(...nearest(point)) - metres(point))).toBeLessThan(0.3);

  const trees = files.instances();
  expect(trees.length).toBeGreaterThan(15);
  for (const tree of trees) {
    expect(fromPad(tree)).toBeLessThan(25);
    expect(Math.abs(ground(...nearest(tree)) - metres(tree))).toBeLessThan(0.6);
    expect(clockwise(tree[3])).toBe(30);
    const [x, y] = post(tree);
    const toRoad = Math.min(...road.points.map(post).map(([u, v]) => Math.hypot(u - x, v - y)));
    expect((toRoad * SIDE) / (width - 1)).toBeGreaterThan(road.width / 2);
  }
  for (const name of ["color", "normal", "occlusion", "water"])
    expect(files.png(`${name}.png`)).toMatchObject({ width, height: width });
});

it.each([
  ["unreal", -1],
  ["unity", 1],
  ["godot", 1],
])("in %s, a normal map's green has its own sense", async (id, sense) => {
  const facingNorth = [{ use: "gradient", with: { direction: 180, start: 0, end: 100 } }];
  const { png } = await baked({
    version: 1,
    size: 129,
    spacing: 2,
    steps: facingNorth,
    outputs: [{ file: "level", level: id }],
  });
  expect(sense * (png("normal.png").data[4 * 2000 + 1] - 128)).toBeGreaterThan(30);
});

it("the tiles of a level are the whole level, cut up", async () => {
  const recipe = lopsided("godot", {
    steps: [
      { use: "noise", with: { wavelength: 200, amplitude: 60 } },
      { use: "slope", as: "steep" },
      { use: "noise", with: { wavelength: 200, amplitude: 60 } },
    ],
    materials: {
      preset: "alpine",
      layers: [{ name: "scree", where: { step: "steep", min: 35 }, curvature: { max: 0 } }],
    },
    scatter: [
      { name: "fir", material: "forest", density: 300, clumping: 0.5 },
      { name: "rock", density: 100 },
    ],
  });
  const whole = await baked(recipe);
  const tiled = await baked(recipe, { tileSize: 65 });
  const places = ["_x0_y0", "_x1_y0", "_x0_y1", "_x1_y1"];
  const pixels = {
    png: async (files, name) => new Uint32Array(new Uint8Array(files.png(name).data).buffer),
    exr: async (files, name) => new Uint32Array((await readHeightfield(files.bytes(name))).data.slice().buffer),
  };
  for (const [stem, type] of ["height.exr", "control.exr", "color.png", "normal.png", "occlusion.png"].map((name) =>
    name.split("."),
  )) {
    const all = await pixels[type](whole, `${stem}.${type}`);
    for (const [index, place] of places.entries()) {
      const own = await pixels[type](tiled, `${stem}${place}.${type}`);
      const start = 64 * (index & 1) + 64 * 129 * (index >> 1);
      expect(
        own.findIndex((value, at) => value !== all[start + 129 * Math.floor(at / 65) + (at % 65)]),
        stem + place,
      ).toBe(-1);
    }
  }
  const sorted = (rows) => rows.toSorted((a, b) => a[3] - b[3] || a[5] - b[5]).flat();
  const expected = sorted(whole.instances());
  const found = sorted(places.flatMap((place) => tiled.instances(`instances${place}.csv`)));
  expect([found.length, expected.length > 7 * 500]).toEqual([expected.length, true]);
  expect(Math.max(...found.map((value, at) => Math.abs(value - expected[at])))).toBeLessThan(0.002);
});

it("the web's glb has the colour map as its texture, and a node for each tree", async () => {
  const glb = Buffer.from((await baked(lopsided("web"))).bytes("level.glb"));
  const length = glb.readUInt32LE(12);
  const { nodes, images, bufferViews } = JSON.parse(glb.subarray(20, 20 + length).toString());
  const { byteOffset, byteLength } = bufferViews[images[0].bufferView];
  const texture = PNG.sync.read(glb.subarray(28 + length + byteOffset).subarray(0, byteLength));
  const godot = await baked(lopsided("godot"));
  expect(texture.data.equals(godot.png("color.png").data)).toBe(true);
  const places = nodes
    .filter(({ scale }) => scale)
    .map(({ translation }) => translation.map((value) => expect.closeTo(value, 2)));
  expect(godot.instances().map((row) => row.slice(0, 3))).toEqual(places);
});

it("a project keeps its materials and what is scattered", async () => {
  const { store, png, instances } = await baked(
    lopsided("", { outputs: [{ file: "level", level: "unity" }, { file: "a.orogen" }] }),
  );
  const { materials, stands } = await readLandscape(store.read("out/a.orogen"));
  expect([...materials.weights[4]]).toEqual([...png("splat-1.png").data.filter((_, at) => at % 4 === 0)]);
  expect(stands[0].instances).toHaveLength(5 * instances().length);
});

describe("before any step runs", () => {
  const layers = (count) => ({ layers: Array.from({ length: count }, (_, index) => ({ name: `layer-${index}` })) });
  const unreadable = [{ read: "land.tif", as: "land" }];

  it.each([
    [
      "unreal",
      { materials: { layers: [{ name: "a", where: "lnad" }] } },
      /materials\.layers\.0\.where.*"lnad".*"land"/,
    ],
    ["unreal", { materials: { layers: [{ name: "a", slop: {} }] } }, /layers\.0\.slop.*"slope"/],
    ["unreal", { materials: "alpin" }, /preset.*alpine/],
    ["godot", { materials: layers(33) }, /at most 32 layers, and the materials have 33/],
    ["unreal", { scatter: [{ name: "fir", density: 20000 }] }, /scatter\.0\.density.*0 to 10000/],
    ["unreal", { scatter: [{ name: "fir", density: 500, spacing: 5 }] }, /at most 120 fit on a hectare/],
    ["unreal", { scatter: [{ name: "fir", material: "forrest" }] }, /"forrest".*"forest"/],
    ["unrael", {}, /no level for "unrael".*"unreal"/],
  ])("%s refuses %j", async (level, more, message) => {
    const store = new MemoryStore({ "land.tif": new Uint8Array(9) });
    const recipe = { version: 1, steps: unreadable, outputs: [{ file: "level", level }], ...more };
    await expect(bake(recipe, { store, out: "out" })).rejects.toThrow(message);
  });

  it("Unity's limit gets a notice", async () => {
    expect((await baked(lopsided("unity", { materials: layers(9), scatter: [] }))).notices).toContain(
      "too-many-layers",
    );
  });
});
