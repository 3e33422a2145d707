import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { drain, waterLevels } from "./flooding.js";

/** Raises each closed hollow to its lowest pass, and tilts flats. Water leaves at the border, no-data and the sea. */
export const fillBasins = defineOperator({
  id: "fill-basins",
  title: "Fill basins",
  description: "Fills closed hollows, so that all water can flow away",
  category: "water",
  reach: "global",
  parameters: {
    gradient: numberParameter({
      description: "Fall per metre across what is filled or flat; 0 leaves it level",
      min: 0,
      max: 0.1,
      default: 0.0001,
    }),
    seaLevel: heightParameter("Water that reaches this height has left"),
  },
  run: (field, { gradient, seaLevel }) =>
    field.with({ data: waterLevels(field, drain(field, { seaLevel }), gradient) }),
});
