import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { Compass } from "../drainage/compass.js";
import type { Grid } from "../field/grid.js";
import { drain, waterLevels } from "./flooding.js";

/** Gives the posts of each connected stretch of water. They are held in `lake`, and so only until the next. */
export function forEachLake(
  grid: Grid,
  depths: Float32Array,
  visit: (posts: Int32Array) => void,
  lake: Int32Array = new Int32Array(depths.length),
): void {
  const compass = new Compass(grid);
  const isSeen = new Uint8Array(depths.length);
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
    visit(lake.subarray(0, count));
  }
}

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
    const depths = waterLevels(field, drainage).map((level, post) => level - field.data[post]!);
    const leastPosts = (minArea * 1e6) / (field.spacing.x * field.spacing.y);
    const dropIfSmall = (posts: Int32Array): void => {
      if (posts.length < leastPosts) for (const post of posts) depths[post] = 0;
    };
    // The order has served, and now lists the posts of one lake at a time.
    forEachLake(field, depths, dropIfSmall, drainage.order);
    return field.with({ data: depths });
  },
});
