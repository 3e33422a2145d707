import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { builtIns, Heightfield, Random } from "@orogen/heightmap";

export const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const readJson = (path) => JSON.parse(readFileSync(pathOf(path), "utf8"));

export const orogen = (...args) =>
  execFileSync(process.execPath, [pathOf("../apps/cli/dist/cli.js"), "--quiet", ...args], { encoding: "utf8" });

const digestOf = (...parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);

/** Of the values and all that places them. NaNs differ in their bits from one processor to the next, and count as one. */
function fieldDigest({ width, height, spacing, edge, georeference, data }) {
  const values = data.map((value) => (Number.isNaN(value) ? NaN : value));
  return digestOf(JSON.stringify([width, height, spacing, edge, georeference]), values);
}

const WIDTH = 193;
const HEIGHT = 161;

/** Ridges with some roughness, made by plain arithmetic so that no generator has a part in it. */
function ridges(seed, { holes = 0, ...options } = {}) {
  const random = new Random(seed, "released");
  const wave = (at, period) => Math.abs(((at + 40 * seed) % period) / period - 0.5);
  const data = new Float32Array(WIDTH * HEIGHT).map((_, post) => {
    const x = post % WIDTH;
    const y = Math.floor(post / WIDTH);
    const height = 900 * wave(x + 0.4 * y, 97) + 1400 * wave(y, 71) * wave(x, 53) + 2 * y + random.between(0, 6);
    return random.next() < holes ? NaN : height;
  });
  return new Heightfield({ width: WIDTH, height: HEIGHT, spacing: 30, data, ...options });
}

const georeference = { west: 500_000, north: 5_200_000, cellWidth: 30, cellHeight: 24, crs: { epsg: 32632 } };

export const LANDS = {
  plain: ridges(1),
  holed: ridges(2, { holes: 0.01, spacing: { x: 30, y: 24 }, georeference }),
  wrapping: ridges(3, { edge: "wrap" }),
};

/** Runs a generator, or an operator on one of the `LANDS`. */
export function digestOfCase({ use, on, masked, inputs = [], with: parameters }) {
  const definition = [...builtIns.generators, ...builtIns.operators].find(({ id }) => id === use);
  if (on === undefined) return fieldDigest(definition(parameters));
  const land = LANDS[on];
  const other = land.with({ data: ridges(4).data });
  const fields = Object.fromEntries(inputs.map((name) => [name, other]));
  const mask = masked ? land.with({ data: other.data.map((height) => height / 1200) }) : undefined;
  const result = definition(land, { ...parameters, ...fields, mask });
  return Array.isArray(result) ? digestOf(JSON.stringify(result)) : fieldDigest(result);
}

/** Bakes an example, and gives one digest for each output. Tiles and side-cars count towards their output's. */
export function digestsOfBake({ recipe, flags }, out) {
  orogen("bake", pathOf(`examples/${recipe}`), "--out", out, ...flags);
  const files = readdirSync(out).filter((name) => !name.startsWith("."));
  const outputOf = (name) => name.replace(/_x\d+_y\d+/, "");
  const outputs = [...new Set(files.sort().map(outputOf))];
  const bytesOf = (output) =>
    files.filter((name) => outputOf(name) === output).map((name) => readFileSync(join(out, name)));
  return Object.fromEntries(outputs.map((output) => [output, digestOf(...bytesOf(output))]));
}
