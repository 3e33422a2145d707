import { choiceParameter, numberParameter, type ParameterValues } from "../definition/parameters.js";
import type { Materials } from "../materials/model.js";

const metres = { unit: "m", min: -1e6, max: 1e6 };

/** Of a view that chooses a preset of materials when it is given none. */
export const climateParameters = {
  seaLevel: numberParameter({ description: "Draws water below this height", ...metres }),
  climate: choiceParameter({
    description: "What covers the ground, unless there are materials",
    choices: ["temperate", "desert", "barren", "alpine", "volcanic"],
    default: "temperate",
  }),
  snowLine: numberParameter({ description: "Where snow begins; by default high on temperate mountains", ...metres }),
};

export function materialsOfClimate({
  climate,
  seaLevel,
  snowLine,
}: ParameterValues<typeof climateParameters>): Materials {
  return {
    preset: climate,
    snowLine,
    seaLevel: seaLevel === undefined ? undefined : Math.min(Math.max(seaLevel, -1e5), 1e5),
  };
}
