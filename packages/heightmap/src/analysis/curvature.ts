import { defineOperator } from "../definition/operator.js";
import { choiceParameter } from "../definition/parameters.js";
import { mapWindows } from "../filters/windows.js";

/** The second derivatives of Zevenbergen and Thorne (1987), per kilometre. Ridges and peaks are positive. */
export const curvature = defineOperator({
  id: "curvature",
  title: "Curvature",
  description: "How the ground bends, per kilometre: positive on ridges, negative in valleys",
  category: "analysis",
  reach: 1,
  masking: "multiply",
  output: { kind: "measure", unit: "1/km" },
  parameters: {
    along: choiceParameter({
      description: "In all directions, down the slope, or along the contour",
      choices: ["total", "profile", "plan"],
      default: "total",
    }),
  },
  run(field, { along }, { progress }) {
    const { x: stepX, y: stepY } = field.spacing;
    return mapWindows(field, [1, 1], progress, (window) => {
      // Next to no-data, a direction counts as straight.
      const bendX = (window[3]! + window[5]! - 2 * window[4]!) / (stepX * stepX) || 0;
      const bendY = (window[1]! + window[7]! - 2 * window[4]!) / (stepY * stepY) || 0;
      if (along === "total") return -1000 * (bendX + bendY);
      const twist = (window[0]! + window[8]! - window[2]! - window[6]!) / (4 * stepX * stepY) || 0;
      const x = (window[5]! - window[3]!) / stepX || 0;
      const y = (window[7]! - window[1]!) / stepY || 0;
      const downhill = (bendX * x * x + 2 * twist * x * y + bendY * y * y) / (x * x + y * y);
      return -1000 * (along === "profile" ? downhill : bendX + bendY - downhill) || 0;
    });
  },
});
