import { dxf, glb, obj, ply, povray, stl, svg, vrml } from "@orogen/formats";
import { colorMap, Heightfield } from "@orogen/heightmap";
import { validateBytes } from "gltf-validator";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { sampleField, UTM } from "../testing/fields.js";

const land = sampleField([12, 9]);
const exact = { maxError: 0 };
const textOf = async (format, options, field = land) => Buffer.from(await format.write(field, options)).toString();
const numbersIn = (text) => text.match(/-?[\d.]+(e-?\d+)?/g).map(Number);
const triples = (values) => Array.from({ length: values.length / 3 }, (_, i) => [...values.slice(3 * i, 3 * i + 3)]);
const cornersOf = (positions, indices) => [...indices].map((index) => triples(positions)[index]);
const fromZUp = ([x, y, z]) => [x, z, 160 - y];

function openGlb(bytes) {
  const length = Buffer.from(bytes).readUInt32LE(12);
  const json = JSON.parse(Buffer.from(bytes.subarray(20, 20 + length)));
  const view = (index) =>
    bytes.slice(28 + length + json.bufferViews[index].byteOffset).slice(0, json.bufferViews[index].byteLength).buffer;
  const [{ attributes, indices }] = json.meshes[0].primitives;
  const floats = (name) => new Float32Array(view(json.accessors[attributes[name]].bufferView));
  return {
    floats,
    indices: new Uint32Array(view(json.accessors[indices].bufferView)),
    image: () => Buffer.from(view(json.images[0].bufferView)),
  };
}

function stlCorners(bytes) {
  const file = Buffer.from(bytes);
  return Array.from({ length: 3 * file.readUInt32LE(80) }, (_, corner) =>
    [0, 4, 8].map((at) => file.readFloatLE(96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3) + at)),
  );
}

/** The corners of each format's triangles, with x east, y up and z south. */
const READERS = {
  async glb() {
    const { floats, indices } = openGlb(await glb.write(land, exact));
    return cornersOf(floats("POSITION"), indices);
  },
  async obj() {
    const text = await textOf(obj, exact);
    return cornersOf(
      numbersIn(text.match(/^v .*/gm).join()),
      text.match(/(?<= )\d+(?=\/)/g).map((index) => index - 1),
    );
  },
  stl: () => stlCorners(stl.write(land, { ...exact, base: 0 })).map(fromZUp),
  async ply() {
    const file = Buffer.from(await ply.write(land, exact));
    const [vertices, faces] = String(file)
      .match(/(?<=element \w+ )\d+/g)
      .map(Number);
    const start = file.indexOf("end_header\n") + 11;
    const indices = Array.from({ length: 3 * faces }, (_, i) =>
      file.readInt32LE(start + 15 * vertices + 13 * Math.floor(i / 3) + 1 + 4 * (i % 3)),
    );
    return indices.map((index) => fromZUp([0, 4, 8].map((at) => file.readFloatLE(start + 15 * index + at))));
  },
  async dxf() {
    const faces = (await textOf(dxf, exact)).split("TERRAIN\n").slice(1);
    const values = faces.flatMap((face) => face.split("\n").filter((_, line) => line % 2 && line < 18));
    return triples(values).map(([x, y, z]) => [x - UTM.west - 15, +z, UTM.north - 10 - y]);
  },
  async vrml() {
    const text = await textOf(vrml, exact);
    return cornersOf(
      numbersIn(/point \[[^\]]*/.exec(text)[0]),
      numbersIn(/coordIndex \[[^\]]*/.exec(text)[0]).filter((index) => index >= 0),
    );
  },
  async povray() {
    const text = await textOf(povray, exact);
    return cornersOf(
      ...["vertex_vectors", "face_indices"].map((list) => numbersIn(text.split(list)[1].split("}")[0]).slice(1)),
    );
  },
};

it.each(Object.keys(READERS))("%s covers the land with triangles that face up and meet its posts", async (id) => {
  const corners = await READERS[id]();
  for (const [x, y, z] of corners) expect(y).toBeCloseTo(land.get(x / 30, z / 20), 3);
  const areas = triples(corners).map(
    ([a, b, c]) => ((b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2])) / 2,
  );
  expect(Math.min(...areas)).toBeGreaterThan(0);
  // The one no-data post takes two to four cells with it.
  expect(Math.abs(areas.reduce((sum, area) => sum + area) / 600 - (11 * 8 - 3))).toBeLessThanOrEqual(1);
});

describe("glTF", () => {
  it.each([{}, { texture: "none" }, { texture: "shaded", base: 50 }])(
    "passes the validator with %j",
    async (options) => {
      const { issues } = await validateBytes(await glb.write(sampleField(), options));
      expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
    },
  );

  it("has each post on the pixel of its colour", async () => {
    const { floats, image } = openGlb(await glb.write(land, exact));
    const texture = PNG.sync.read(image());
    const colors = colorMap(land);
    const uvs = floats("TEXCOORD_0");
    triples(floats("POSITION")).forEach(([x, , z], vertex) => {
      expect(uvs[2 * vertex] * 12 - 0.5).toBeCloseTo(x / 30, 4);
      expect(uvs[2 * vertex + 1] * 9 - 0.5).toBeCloseTo(z / 20, 4);
      expect(texture.data[4 * (12 * (z / 20) + x / 30)]).toBe(colors.data[4 * (12 * (z / 20) + x / 30)]);
    });
  });
});

it("STL is watertight around holes: each edge is crossed once in each direction", () => {
  const holed = sampleField();
  for (const post of [0, 200, 202, 238, 240, 276, 277, 500, 538]) holed.data[post] = NaN;
  const edges = triples(stlCorners(stl.write(holed))).flatMap(([a, b, c]) => [
    [a, b],
    [b, c],
    [c, a],
  ]);
  expect(edges.map(String).sort()).toEqual(edges.map((edge) => String(edge.toReversed())).sort());
  expect(new Set(edges.map(String)).size).toBe(edges.length);
});

it("OBJ names side-cars that its own lines can hold, and that no other file gets", async () => {
  const sideCars = new Map();
  const text = await textOf(obj, { name: "out/-my höhe\nv 1.obj", sideCars });
  expect([...sideCars.keys()]).toEqual(["~2d~my~20~höhe~a~v~20~1.obj.mtl", "~2d~my~20~höhe~a~v~20~1.obj.png"]);
  expect(text).toMatch(/^mtllib ~2d~my~20~höhe~a~v~20~1.obj.mtl\n/);
});

it("SVG draws the contours of a cone as circles, on oblong cells too", async () => {
  const data = Array.from(
    { length: 50 * 100 },
    (_, post) => 500 - Math.hypot(20 * ((post % 50) - 20), 10 * (Math.floor(post / 50) - 60)),
  );
  const text = await textOf(
    svg,
    { interval: 200 },
    new Heightfield({ width: 50, height: 100, spacing: { x: 20, y: 10 }, data }),
  );
  const path = numbersIn(/data-height="200".*\n<path d="M(.*)Z"/.exec(text)[1]);
  for (let i = 0; i < path.length; i += 2) expect(Math.hypot(path[i] - 410, path[i + 1] - 605)).toBeCloseTo(300, 0);
});
