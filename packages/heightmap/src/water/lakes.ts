import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { drain, waterLevels } from "./flooding.js";

/** The depth of the water that closed hollows hold. Add it to the land for the lakes' surface. */
export const lakes = defineOperator({
  id: "lakes",
  title: "Lakes",
  description: "The depth of the water that would stand in closed hollows",
  category: "analysis",
  reach: "global",
  coarse: "result",
  masking: "multiply",
  output: { kind: "measure", unit: "m" },
  parameters: {
    minArea: numberParameter({
      description: "Smaller lakes are left out",
      unit: "km²",
      min: 0,
      max: 1e9,
      default: 0.02,
    }),
    seaLevel: heightParameter("Water that reaches this height has left"),
  },
  run(field, { minArea, seaLevel }) {
    const drainage = drain(field, { seaLevel });
    const { compass } = drainage;
    const depths = waterLevels(field, drainage).map((level, post) => level - field.data[post]!);
    const leastPosts = (minArea * 1e6) / (field.spacing.x * field.spacing.y);
    const isSeen = new Uint8Array(depths.length);
    // The order has served, and now lists the posts of one lake at a time.
    const lake = drainage.order;
    for (let start = 0; start < depths.length; start++) {
      if (isSeen[start] || !(depths[start]! > 0)) continue;
      lake[0] = start;
      isSeen[start] = 1;
      let count = 1;
      for (let next = 0; next < count; next++) {
        for (let direction = 0; direction < 8; direction++) {
          const other = compass.neighbour(lake[next]!, direction);
          if (isSeen[other] || !(depths[other]! > 0)) continue;
          isSeen[other] = 1;
          lake[count++] = other;
        }
      }
      if (count < leastPosts) for (let next = 0; next < count; next++) depths[lake[next]!] = 0;
    }
    return field.with({ data: depths });
  },
});
