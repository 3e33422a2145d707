import { countParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import type { Part } from "../definition/part.js";
import { resolveEdge } from "../field/edge.js";
import type { Heightfield, Spacing } from "../field/heightfield.js";
import { riseAt } from "../field/rise.js";
import { applyBlur, type Blur, gaussianBlur, reachOf } from "../filters/blur.js";
import { Random, scramble } from "../numeric/random.js";

/** A groove across its own width: 1 in its sharp bottom, at whole numbers, and 0 on the rounded ribs between. */
function groove(turns: number): number {
  const fromRib = 1 - 2 * Math.abs(turns - Math.round(turns));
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
  const [columns, rows] = [cellsAlong(whole.width * spacing.x), cellsAlong(whole.height * spacing.y)];
  const [cellX, cellY] = [(whole.width * spacing.x) / columns, (whole.height * spacing.y) / rows];
  for (let post = 0; post < data.length; post++) {
    const east = riseAt(blurred, post, post % width, width, 1) / spacing.x;
    const south = riseAt(blurred, post, Math.floor(post / width), height, width) / spacing.y;
    const steepness = Math.sqrt(east * east + south * south);
    if (!(steepness > 0)) continue;
    const u = (resolveEdge(part.x + (post % width), whole.width, "wrap") * columns) / whole.width;
    const v = (resolveEdge(part.y + Math.floor(post / width), whole.height, "wrap") * rows) / whole.height;
    let total = 0;
    let weights = 0;
    for (let cell = 0; cell < 9; cell++) {
      const i = Math.floor(u) + (cell % 3) - 1;
      const j = Math.floor(v) + Math.floor(cell / 3) - 1;
      const bits =
        edge === "wrap"
          ? scramble(seed + resolveEdge(i, columns, edge) * 65599 + resolveEdge(j, rows, edge))
          : scramble(seed + i * 65599 + j);
      const x = u - i - 0.25 - (bits & 255) / 512;
      const y = v - j - 0.25 - ((bits >> 8) & 255) / 512;
      const near = Math.max(1.5 - x * x - y * y, 0);
      const weight = near * near * near * near * near * near;
      total += weight * groove((x * cellX * south - y * cellY * east) / (steepness * wavelength) + (bits >>> 24) / 256);
      weights += weight;
    }
    data[post]! -= (depth * wavelength * Math.min(steepness, 1) * total) / weights;
  }
}

/** Quick detail that looks like erosion: noise whose grooves follow the slope, each octave branching off the last. */
export const gullies = defineOperator({
  id: "gullies",
  title: "Gullies",
  description: "Cuts grooves down the slopes, without simulating water",
  reach: ({ wavelength, octaves }, spacing) =>
    wavelengthsOf(wavelength, octaves, spacing).reduce((sum, length) => sum + reachOf(blurFor(length, spacing)) + 1, 0),
  parameters: {
    wavelength: numberParameter({
      description: "Distance between the largest gullies",
      unit: "m",
      min: 0.001,
      max: 1e6,
      default: 500,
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
  run(field, { wavelength, depth, octaves, seed }, { mayOverwrite, progress, notice, part }) {
    const land = mayOverwrite ? field : field.clone();
    const blurred = field.clone();
    const random = new Random(seed, "gullies");
    const finest = finestOn(field.spacing);
    if (wavelength < finest) notice(`A wavelength under ${finest} m is too fine for this grid, so nothing is cut.`);
    for (const [octave, length] of wavelengthsOf(wavelength, octaves, field.spacing).entries()) {
      progress(octave / octaves);
      cut(land, blurred, part, length, depth, random.uint32());
    }
    return land;
  },
});
