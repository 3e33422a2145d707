import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { checkField, checkSameSize, ParameterError } from "../definition/validation.js";
import { spacingAt } from "../field/ground-scale.js";
import type { Heightfield } from "../field/heightfield.js";
import { definePorts } from "../ports/define-ports.js";
import type { Feature } from "../ports/features.js";

/** In m³, and the m² that each covers. */
export interface Volumes {
  readonly cut: number;
  readonly fill: number;
  readonly cutArea: number;
  readonly fillArea: number;
}

/** In m². On a map in degrees, it changes from row to row. */
function cellAreaIn(field: Heightfield, row: number): number {
  const grid = field.georeference;
  const { x, y } = grid ? spacingAt(field, { ...grid, north: grid.north - row * grid.cellHeight }, 1) : field.spacing;
  return x * y;
}

/**
 * What must be dug from some land and heaped on it, to make another of the same grid. Each post stands for its whole cell, and
 * counts by its share in `within`. No-data in either does not count.
 *
 * @example
 * ```ts
 * const { cut, fill } = volumesBetween(dem, smooth(dem, { distance: 100 }));
 * ```
 */
export function volumesBetween(before: Heightfield, after: Heightfield, within?: Heightfield): Volumes {
  checkField("volumesBetween", "the land", before);
  for (const [name, field] of Object.entries({ after, ...(within && { within }) })) {
    checkField("volumesBetween", name, field);
    checkSameSize("volumesBetween", name, field, before);
  }
  const volumes = { cut: 0, fill: 0, cutArea: 0, fillArea: 0 };
  for (let row = 0, post = 0; row < before.height; row++) {
    const cell = cellAreaIn(before, row);
    for (const end = post + before.width; post < end; post++) {
      const area = cell * (within ? within.data[post]! || 0 : 1);
      const change = after.data[post]! - before.data[post]!;
      if (change > 0) {
        volumes.fill += change * area;
        volumes.fillArea += area;
      } else if (change < 0) {
        volumes.cut -= change * area;
        volumes.cutArea += area;
      }
    }
  }
  return volumes;
}

function meanOf({ data }: Heightfield, within: Heightfield | undefined): number {
  let sum = 0;
  let weights = 0;
  for (let post = 0; post < data.length; post++) {
    const weight = within ? within.data[post]! : 1;
    if (Number.isNaN(weight * data[post]!)) continue;
    sum += weight * data[post]!;
    weights += weight;
  }
  return sum / weights || 0;
}

const inWords = (amount: number): string => (+amount.toPrecision(6)).toLocaleString("en");

/** The change from the land to other land or to a level. A notice has the volumes, and so does the output `totals`. */
export const cutFill = defineOperator({
  id: "cut-fill",
  title: "Cut and fill",
  description: "What must be dug and heaped to make other land or a level, in m³",
  category: "analysis",
  reach: "global",
  masking: "none",
  ports: definePorts({
    inputs: {
      other: { kind: "heights", optional: true, description: "The land as it is to be" },
      within: { kind: "mask", optional: true, description: "Where to count" },
    },
    outputs: {
      change: { kind: "measure", unit: "m", description: "Positive where it is filled, and negative where it is cut" },
      totals: { kind: "shapes", description: "One point, with the volumes and areas as its properties" },
    },
  }),
  parameters: {
    level: heightParameter("The height to level it to, with no other land; by default where cut and fill balance"),
  },
  run(field, { other, within, level: given }, { map, notice }) {
    if (other && given !== undefined)
      throw new ParameterError("cut-fill", "level", "cannot be given together with other land");
    const level = other ? undefined : (given ?? meanOf(field, within));
    const after = other ?? field.with({ data: new Float32Array(field.data.length).fill(level!) });
    const volumes = volumesBetween(field, after, within);
    const { cut, fill, cutArea, fillArea } = volumes;
    notice(
      `${level === undefined ? "It" : `For a level of ${inWords(level)} m, it`} takes ${inWords(cut)} m³ of cut over ` +
        `${inWords(cutArea)} m², and ${inWords(fill)} m³ of fill over ${inWords(fillArea)} m².`,
      { code: "volumes" },
    );
    const change = field.data.map((height, post) => (after.data[post]! - height) * (within?.data[post] ?? 1));
    const coordinates = map.toMap((field.width - 1) / 2, (field.height - 1) / 2);
    const totals: Feature = {
      type: "Feature",
      properties: { ...volumes, level },
      geometry: { type: "Point", coordinates },
    };
    return { change: field.with({ data: change }), totals: [totals] };
  },
});
