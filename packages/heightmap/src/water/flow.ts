import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { booleanParameter, choiceParameter } from "../definition/parameters.js";
import type { Drainage } from "../drainage/drainage.js";
import { mapHeights } from "../field/map-heights.js";
import { portable } from "../numeric/portable-math.js";
import { drain, waterLevels } from "./flooding.js";

/** In place of a count of the neighbours whose water a post waits for. */
const DONE = 255;

/** Shares each post's water among all lower neighbours, by their slopes (Quinn and others 1991). Across lakes it takes one way. */
function spread({ compass, receivers, order: stack }: Drainage, levels: Float32Array): Float64Array {
  const targets = new Int32Array(8);
  const weights = new Float64Array(8);
  const listTargets = (post: number): number => {
    if (receivers[post] === post) return 0;
    const isBorder = compass.isBorder(post);
    let count = 0;
    for (let direction = 0; direction < 8; direction++) {
      const other = isBorder ? compass.neighbour(post, direction) : post + compass.offsets[direction]!;
      targets[count] = other;
      weights[count] = (levels[post]! - levels[other]!) / compass.distances[direction]!;
      if (weights[count]! > 0) count++;
    }
    if (count === 0) {
      targets[0] = receivers[post]!;
      weights[0] = 1;
    }
    return Math.max(count, 1);
  };

  const waiting = new Uint8Array(levels.length);
  for (let post = 0; post < levels.length; post++)
    for (let i = listTargets(post) - 1; i >= 0; i--) waiting[targets[i]!]!++;
  const areas = new Float64Array(levels.length).fill(1);
  // Each source is followed as far as it can go before the next, which keeps the work in the cache.
  for (let source = 0; source < levels.length; source++) {
    if (waiting[source] !== 0) continue;
    stack[0] = source;
    for (let depth = 1; depth > 0;) {
      const post = stack[--depth]!;
      waiting[post] = DONE;
      const count = listTargets(post);
      let total = 0;
      for (let i = 0; i < count; i++) total += weights[i]!;
      for (let i = 0; i < count; i++) {
        areas[targets[i]!]! += (areas[post]! * weights[i]!) / total;
        if (--waiting[targets[i]!]! === 0) stack[depth++] = targets[i]!;
      }
    }
  }
  return areas;
}

/** The area that drains through each post, its own cell included. Hollows overflow, so all of it reaches an outlet. */
export const flow = defineOperator({
  id: "flow",
  title: "Flow",
  description: "The area that drains through each post, in m²",
  category: "analysis",
  reach: "global",
  coarse: "result",
  masking: "multiply",
  output: { kind: "measure", unit: "m²" },
  parameters: {
    method: choiceParameter({
      description: "All water takes the steepest way, or spreads over every way down",
      choices: ["single", "multiple"],
      default: "multiple",
    }),
    log: booleanParameter({
      description: "Give the logarithm to base 10, which suits a picture or a mask",
      default: false,
    }),
    seaLevel: heightParameter("Water that reaches this height has left"),
  },
  example: { log: true },
  run(field, { method, log, seaLevel }, context) {
    const drainage = drain(field, { seaLevel });
    const posts = method === "single" ? drainage.areas : spread(drainage, waterLevels(field, drainage));
    return mapHeights(field, context, (_, x, y) => {
      const area = posts[y * field.width + x]! * field.spacing.x * field.spacing.y;
      return log ? portable.log(area) / Math.LN10 : area;
    });
  },
});
