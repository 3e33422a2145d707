import { defineOperator } from "../definition/operator.js";
import { choiceParameter } from "../definition/parameters.js";
import { dropPosition, rearrange } from "./rearrange.js";

/** The land's mirror image. */
export const mirror = defineOperator({
  id: "mirror",
  title: "Mirror",
  description: "Flips the land",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  turnsLand: true,
  parameters: {
    flip: choiceParameter({
      description: "Swap east and west, north and south, or rows and columns",
      choices: ["horizontal", "vertical", "diagonal"],
      default: "horizontal",
    }),
  },
  run(field, { flip }, context) {
    const { width, height, spacing } = field;
    const unplaced = dropPosition(field, context);
    if (flip === "horizontal") return rearrange(field, unplaced, (x, y) => field.get(width - 1 - x, y));
    if (flip === "vertical") return rearrange(field, unplaced, (x, y) => field.get(x, height - 1 - y));
    const swapped = { ...unplaced, width: height, height: width, spacing: { x: spacing.y, y: spacing.x } };
    return rearrange(field, swapped, (x, y) => field.get(y, x));
  },
});
