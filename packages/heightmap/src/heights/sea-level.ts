import { heightParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { booleanParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { heightQuantile } from "../field/quantile.js";

/** Moves the land up or down so that its shore is at height 0. */
export const seaLevel = defineOperator({
  id: "sea-level",
  title: "Sea level",
  description: "Floods the land, and puts the shore at height 0",
  category: "water",
  reach: ({ level }) => (level === undefined ? "global" : 0),
  parameters: {
    coverage: shareParameter("Share of the map that lies under the sea", 0.3),
    level: heightParameter("The present height of the shore; instead of coverage"),
    flat: booleanParameter({ description: "Replace the sea bed with the surface", default: false }),
  },
  run(field, { coverage, level = heightQuantile(field, coverage), flat }, context) {
    return mapHeights(field, context, (height) => Math.max(height - level, flat ? 0 : -Infinity));
  },
});
