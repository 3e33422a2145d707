import { countParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { resolveEdge } from "../field/edge.js";
import type { Heightfield, Spacing } from "../field/heightfield.js";
import { portable } from "../numeric/portable-math.js";

/** Each sample lies this much farther than the last, since far ground must be high to matter. */
const GROWTH = 1.35;

/** Whole steps in posts along a direction, and one over their length on the ground. */
function stepsAlong(degrees: number, radius: number, spacing: Spacing): [x: number, y: number, perMetre: number][] {
  const steps: [number, number, number][] = [];
  const nearest = Math.min(spacing.x, spacing.y);
  for (
    let metres = nearest;
    metres <= Math.max(radius, nearest);
    metres = Math.max(metres * GROWTH, metres + nearest)
  ) {
    const x = Math.round((metres * portable.cosDegrees(degrees)) / spacing.x);
    const y = Math.round((metres * portable.sinDegrees(degrees)) / spacing.y);
    if (x !== 0 || y !== 0)
      steps.push([x, y, 1 / Math.sqrt(x * x * spacing.x * spacing.x + y * y * spacing.y * spacing.y)]);
  }
  return steps;
}

/** Looks from each post of the row that starts at `own` to the post `east` columns along, in the row that starts at `seen`. */
function raiseHorizon(
  { width, data, edge }: Heightfield,
  horizon: Float64Array,
  own: number,
  seen: number,
  east: number,
  perMetre: number,
): void {
  const first = Math.max(-east, 0);
  const last = width - Math.max(east, 0);
  for (let x = 0; x < width; x++) {
    const column = x >= first && x < last ? x + east : resolveEdge(x + east, width, edge);
    const rise = (data[seen + column]! - data[own + x]!) * perMetre;
    if (rise > horizon[x]!) horizon[x] = rise;
  }
}

/** The sky-view factor of Zakšek, Oštir and Kokalj (2011): one less the mean sine of the horizon. */
export const occlusion = defineOperator({
  id: "occlusion",
  title: "Ambient occlusion",
  description: "How much of the sky each post sees, from 0 to 1",
  category: "analysis",
  reach: ({ radius }, { x, y }) => Math.ceil(radius / Math.min(x, y)),
  masking: "multiply",
  output: { kind: "mask" },
  parameters: {
    radius: numberParameter({
      description: "How far to look for the horizon",
      unit: "m",
      min: 0.001,
      max: 1e6,
      default: 600,
    }),
    directions: countParameter("How many ways to look", 12, 64, 4),
  },
  run(field, { radius, directions }, { progress }) {
    const { width, height, data, edge } = field;
    const fans = Array.from({ length: directions }, (_, index) =>
      stepsAlong((360 * index) / directions, radius, field.spacing),
    );
    const sky = new Float32Array(data.length);
    for (let post = 0; post < sky.length; post++) sky[post] = Number.isNaN(data[post]) ? NaN : 1;
    const horizon = new Float64Array(width);
    for (let y = 0; y < height; y++) {
      progress(y / height);
      for (const steps of fans) {
        horizon.fill(0);
        for (const [east, south, perMetre] of steps) {
          const row = resolveEdge(y + south, height, edge) * width;
          raiseHorizon(field, horizon, y * width, row, east, perMetre);
        }
        for (let x = 0; x < width; x++)
          sky[y * width + x]! -= horizon[x]! / Math.sqrt(1 + horizon[x]! * horizon[x]!) / directions;
      }
    }
    return field.with({ data: sky });
  },
});
