import { countParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { resolveEdge } from "../field/edge.js";
import type { Heightfield } from "../field/heightfield.js";
import { riseAt } from "../field/rise.js";
import { applyBlur, gaussianBlur } from "../filters/blur.js";
import { Random, scramble } from "../numeric/random.js";

/** A groove across its own width: 1 in its sharp bottom, at whole numbers, and 0 on the rounded ribs between. */
function groove(turns: number): number {
  const fromRib = 1 - 2 * Math.abs(turns - Math.round(turns));
  return fromRib * fromRib;
}

/** Cuts stripes that run down the slope. Each cell of a jittered lattice has its own, and they blend where cells meet. */
function cut(land: Heightfield, blurred: Heightfield, wavelength: number, depth: number, seed: number): void {
  const { width, height, spacing, data, edge } = land;
  blurred.data.set(data);
  applyBlur(blurred, gaussianBlur(Math.min(wavelength / (4 * spacing.x), 2000)));
  // A whole number of cells fits each way, so that land that wraps still does.
  const cellsAlong = (metres: number): number => Math.max(Math.round(metres / (1.5 * wavelength)), 1);
  const [columns, rows] = [cellsAlong(width * spacing.x), cellsAlong(height * spacing.y)];
  const [cellX, cellY] = [(width * spacing.x) / columns, (height * spacing.y) / rows];
  for (let post = 0; post < data.length; post++) {
    const east = riseAt(blurred, post, post % width, width, 1) / spacing.x;
    const south = riseAt(blurred, post, Math.floor(post / width), height, width) / spacing.y;
    const steepness = Math.sqrt(east * east + south * south);
    if (!(steepness > 0)) continue;
    const u = ((post % width) * columns) / width;
    const v = (Math.floor(post / width) * rows) / height;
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
  reach: "global",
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
  run(field, { wavelength, depth, octaves, seed }, { mayOverwrite, progress, notice }) {
    const land = mayOverwrite ? field : field.clone();
    const blurred = field.clone();
    const random = new Random(seed, "gullies");
    const finest = 3 * Math.max(field.spacing.x, field.spacing.y);
    if (wavelength < finest) notice(`A wavelength under ${finest} m is too fine for this grid, so nothing is cut.`);
    for (let octave = 0; octave < octaves && wavelength / (1 << octave) >= finest; octave++) {
      progress(octave / octaves);
      cut(land, blurred, wavelength / (1 << octave), depth, random.uint32());
    }
    return land;
  },
});
