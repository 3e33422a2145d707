import { countParameter } from "../definition/common-parameters.js";
import { landParameter } from "../definition/land-defaults.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import type { Part } from "../definition/part.js";
import { resolveEdge } from "../field/edge.js";
import type { Heightfield, Spacing } from "../field/heightfield.js";
import { miniatureScale } from "../field/miniature.js";
import { riseAt } from "../field/rise.js";
import { applyBlur, type Blur, gaussianBlur, reachOf } from "../filters/blur.js";
import { Random, scramble } from "../numeric/random.js";
import { FLAT_SIDE, spareFlats } from "./spare-flats.js";

const WAVELENGTH = 500;

/** A groove across its own width: 1 in its sharp bottom, at whole numbers, and 0 on the rounded ribs between. */
function groove(turns: number): number {
  const fromRib = 1 - 2 * Math.abs(turns - Math.floor(turns + 0.5));
  return fromRib * fromRib;
}

const finestOn = ({ x, y }: Spacing): number => 3 * Math.max(x, y);

function wavelengthsOf(wavelength: number, octaves: number, spacing: Spacing): number[] {
  return Array.from({ length: octaves }, (_, octave) => wavelength / (1 << octave)).filter(
    (length) => length >= finestOn(spacing),
  );
}

/** Grooves follow the slope of the land as it is at their own size. */
const blurFor = (wavelength: number, spacing: Spacing): Blur =>
  gaussianBlur(Math.min(wavelength / (4 * spacing.x), 2000));

/** For the nine cells around a place in the lattice: the x of each one's centre, the distance south of it, and its phase. */
function findCells(cells: Float64Array, column: number, v: number, hashOf: (i: number, j: number) => number): void {
  for (let j = Math.floor(v) - 1, at = 0; at < cells.length; j++) {
    for (let i = column - 1; i <= column + 1; i++) {
      const bits = hashOf(i, j);
      cells[at++] = i + 0.25 + (bits & 255) / 512;
      cells[at++] = v - j - 0.25 - ((bits >> 8) & 255) / 512;
      cells[at++] = (bits >>> 24) / 256;
    }
  }
}

function blendGrooves(cells: Float64Array, u: number, turnsX: number, turnsY: number): number {
  let total = 0;
  let weights = 0;
  for (let at = 0; at < 27; at += 3) {
    const x = u - cells[at]!;
    const y = cells[at + 1]!;
    const near = 1.5 - x * x - y * y;
    if (near <= 0) continue;
    const cubed = near * near * near;
    total += cubed * cubed * groove(x * turnsX - y * turnsY + cells[at + 2]!);
    weights += cubed * cubed;
  }
  return total / weights;
}

/** Cuts stripes that run down the slope. Each cell of a jittered lattice has its own, and they blend where cells meet. */
function cut(
  land: Heightfield,
  blurred: Heightfield,
  part: Part,
  wavelength: number,
  depth: number,
  seed: number,
): void {
  const { width, height, spacing, data, edge } = land;
  blurred.data.set(data);
  applyBlur(blurred, blurFor(wavelength, spacing));
  const { whole } = part;
  // A whole number of cells fits each way, so that land that wraps still does.
  const cellsAlong = (metres: number): number => Math.max(Math.round(metres / (1.5 * wavelength)), 1);
  const columns = cellsAlong(whole.width * spacing.x);
  const rows = cellsAlong(whole.height * spacing.y);
  const [cellX, cellY] = [(whole.width * spacing.x) / columns, (whole.height * spacing.y) / rows];
  const places = Float64Array.from(
    { length: width },
    (_, x) => (resolveEdge(part.x + x, whole.width, "wrap") * columns) / whole.width,
  );
  const hashOf = (i: number, j: number): number =>
    scramble(
      seed + (edge === "wrap" ? resolveEdge(i, columns, edge) * 65599 + resolveEdge(j, rows, edge) : i * 65599 + j),
    );
  const cells = new Float64Array(27);
  for (let row = 0; row < height; row++) {
    const v = (resolveEdge(part.y + row, whole.height, "wrap") * rows) / whole.height;
    for (let column = 0, post = row * width, current = NaN; column < width; column++, post++) {
      const east = riseAt(blurred, post, column, width, 1) / spacing.x;
      const south = riseAt(blurred, post, row, height, width) / spacing.y;
      const steepness = Math.sqrt(east * east + south * south);
      if (!(steepness > 0)) continue;
      const u = places[column]!;
      if (Math.floor(u) !== current) findCells(cells, (current = Math.floor(u)), v, hashOf);
      const perMetre = 1 / (steepness * wavelength);
      data[post]! -=
        depth *
        wavelength *
        Math.min(steepness, 1) *
        blendGrooves(cells, u, cellX * south * perMetre, cellY * east * perMetre);
    }
  }
}

/** Quick detail that looks like erosion: noise whose grooves follow the slope, each octave branching off the last. */
export const gullies = defineOperator({
  id: "gullies",
  title: "Gullies",
  description: "Cuts grooves down the slopes, without simulating water",
  category: "erosion",
  reach({ wavelength, octaves }, spacing) {
    const lengths = wavelengthsOf(wavelength, octaves, spacing);
    const cutting = lengths.reduce((sum, length) => sum + reachOf(blurFor(length, spacing)) + 1, 0);
    return cutting + FLAT_SIDE + reachOf(blurFor(wavelength, spacing));
  },
  parameters: {
    wavelength: landParameter({
      description: "Distance between the largest gullies",
      unit: "m",
      min: 0.001,
      max: 1e6,
      usual: WAVELENGTH,
      follow: (land) => Math.min(Math.max(WAVELENGTH * miniatureScale(land), 2 * finestOn(land.spacing)), WAVELENGTH),
    }),
    depth: numberParameter({
      description: "Their depth on a slope of 45°, as a share of that distance",
      min: 0,
      max: 1,
      default: 0.3,
    }),
    octaves: countParameter("Sizes of gully, each half the last; those under three posts are left out", 3, 8, 1),
    seed: seedParameter(),
  },
  run(field, { wavelength, depth, octaves, seed }, { progress, notice, part }) {
    const land = field.clone();
    const blurred = field.clone();
    const random = new Random(seed, "gullies");
    const finest = finestOn(field.spacing);
    if (wavelength < finest)
      notice(`A wavelength under ${finest} m is too fine for this grid, so nothing is cut.`, {
        code: "too-fine",
        option: "wavelength",
        value: finest,
      });
    for (const [octave, length] of wavelengthsOf(wavelength, octaves, field.spacing).entries()) {
      progress(octave / octaves);
      cut(land, blurred, part, length, depth, random.uint32());
    }
    spareFlats(field, land, blurred, depth * wavelength, blurFor(wavelength, field.spacing));
    return land;
  },
});
