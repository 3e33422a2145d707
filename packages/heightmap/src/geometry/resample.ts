import { defineOperator } from "../definition/operator.js";
import { choiceParameter, numberParameter, sizeParameter } from "../definition/parameters.js";
import { ParameterError } from "../definition/validation.js";
import { sizeProblem } from "../field/limits.js";
import { regridWhole } from "./regrid.js";
import { METHODS } from "./resample-taps.js";
import { resampling } from "./resampling.js";

/** The same land on another grid. The corner posts stay where they are on the ground, and a mask stays within 0 to 1. */
export const resample = defineOperator({
  id: "resample",
  title: "Resample",
  description: "The same land with more or fewer posts",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    size: sizeParameter({ description: "New posts along each side, or width and height", inParts: true }),
    spacing: numberParameter({
      description: "New distance between posts, as near as fits the land; instead of size",
      unit: "m",
      min: 0.001,
      max: 1e6,
    }),
    method: choiceParameter({ description: "How to interpolate", choices: METHODS, default: "bicubic" }),
  },
  example: { size: 48 },
  check({ size, spacing }) {
    if (size === undefined && spacing === undefined) return ["size", "is required, unless spacing is given"];
    return size !== undefined && spacing !== undefined ? ["spacing", "cannot be given together with size"] : undefined;
  },
  regrid: resampling,
  run(field, parameters, { progress, inputKind }) {
    const regridding = resampling(field, parameters, inputKind);
    const problem = sizeProblem(regridding.shape.width, regridding.shape.height);
    if (problem) throw new ParameterError("resample", "spacing", `is too fine: ${problem}`);
    return regridWhole(field, regridding, progress);
  },
});
