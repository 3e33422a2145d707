import { defineOperator } from "../definition/operator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { smoothstep } from "../numeric/interpolation.js";
import { slope } from "./slope.js";

const bound = { unit: "m or degrees", min: -1e6, max: 1e6 };

/** A mask: 1 within a range of height or slope, a half at its ends, and 0 outside. */
export const select = defineOperator({
  id: "select",
  title: "Select",
  description: "A soft mask of the land within a range of height or slope",
  category: "analysis",
  reach: 1,
  masking: "multiply",
  output: { kind: "mask" },
  parameters: {
    by: choiceParameter({ description: "What to measure", choices: ["height", "slope"], default: "height" }),
    min: numberParameter({ description: "The least that is selected", ...bound }),
    max: numberParameter({ description: "The most that is selected", ...bound }),
    softness: numberParameter({
      description: "Width of the fade at each end; by default 50 m or 5 degrees",
      ...bound,
      min: 0,
    }),
  },
  example: { min: 400, max: 900 },
  check({ min, max }) {
    if (min === undefined && max === undefined) return ["min", "is required, unless max is given"];
    return min !== undefined && max !== undefined && max < min
      ? ["max", `must be at least min (${min}), not ${max}`]
      : undefined;
  },
  run(field, { by, min = -Infinity, max = Infinity, softness = by === "height" ? 50 : 5 }, { mayOverwrite }) {
    const inside = (depth: number): number =>
      softness > 0 ? smoothstep(-softness / 2, softness / 2, depth) : +(depth >= 0);
    // No slope is below 0, so level ground is not at an end that fades.
    const least = by === "slope" && min <= 0 ? -Infinity : min;
    const measures = by === "slope" ? slope(field, { consume: mayOverwrite }) : field;
    return mapHeights(measures, { mayOverwrite: mayOverwrite || by === "slope" }, (value) =>
      inside(Math.min(value - least, max - value)),
    );
  },
});
