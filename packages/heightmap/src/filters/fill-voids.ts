import { defineOperator } from "../definition/operator.js";
import { Heightfield } from "../field/heightfield.js";
import { resolveEdge } from "../field/edge.js";

const SWEEPS = 60;
const OVERSHOOT = 1.7;

/** Each post is the mean of the known posts among four. */
function halve(field: Heightfield): Heightfield {
  const width = Math.ceil(field.width / 2);
  const height = Math.ceil(field.height / 2);
  const data = new Float32Array(width * height);
  for (let post = 0; post < data.length; post++) {
    let total = 0;
    let count = 0;
    for (let corner = 0; corner < 4; corner++) {
      const value = field.get(2 * (post % width) + (corner & 1), 2 * Math.floor(post / width) + (corner >> 1));
      if (Number.isNaN(value)) continue;
      total += value;
      count++;
    }
    data[post] = total / count;
  }
  return new Heightfield({ width, height, data, spacing: field.spacing, edge: field.edge });
}

/** Solves Laplace's equation in the voids by over-relaxation, from the solution on a grid half as fine. */
function fill(field: Heightfield): void {
  const { width, height, data, spacing, edge } = field;
  const voids = new Int32Array(field.range().noDataCount);
  if (voids.length === 0) return;
  const coarse = halve(field);
  fill(coarse);
  for (let post = 0, count = 0; post < data.length; post++) {
    if (!Number.isNaN(data[post])) continue;
    voids[count++] = post;
    data[post] = coarse.sample(((post % width) - 0.5) / 2, (Math.floor(post / width) - 0.5) / 2);
  }

  const acrossWeight = (0.5 * spacing.y * spacing.y) / (spacing.x * spacing.x + spacing.y * spacing.y);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const post of voids) {
      const x = post % width;
      const y = (post - x) / width;
      const across =
        data[post - x + resolveEdge(x - 1, width, edge)]! + data[post - x + resolveEdge(x + 1, width, edge)]!;
      const down =
        data[resolveEdge(y - 1, height, edge) * width + x]! + data[resolveEdge(y + 1, height, edge) * width + x]!;
      data[post]! += OVERSHOOT * (across * acrossWeight + down * (0.5 - acrossWeight) - data[post]!);
    }
  }
}

/** Stretches a membrane over each void: smooth, and with no peak or pit of its own. */
export const fillVoids = defineOperator({
  id: "fill-voids",
  title: "Fill voids",
  description: "Fills no-data smoothly from the land around it",
  category: "repair",
  reach: "global",
  coarse: "voids",
  resultKind: "input",
  parameters: {},
  run(field, _parameters, { mayOverwrite, notice }) {
    const result = mayOverwrite ? field : field.clone();
    if (field.range().noDataCount < field.data.length) fill(result);
    else notice("The field is all no-data, so there is nothing to fill it from.", { code: "all-no-data" });
    return result;
  },
});
