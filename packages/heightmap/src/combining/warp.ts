import { landParameter } from "../definition/land-defaults.js";
import { defineOperator, needingInputs } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { portable } from "../numeric/portable-math.js";

/** To a millionth of a post, which any column or row can be added to exactly. So a part warps as the whole does. */
const snapped = (posts: number): number => Math.round(posts * 0x100000) / 0x100000;

/** Pushes the land sideways by a second field. A post that would come from no-data keeps its own height. */
export const warp = needingInputs(
  defineOperator({
    id: "warp",
    title: "Warp",
    description: "Pushes the land sideways by the heights of a second field",
    category: "combining",
    reach: ({ distance }, { x, y }) => Math.ceil(distance / Math.min(x, y)) + 1,
    needsRange: "other",
    sameGrid: true,
    inputs: { other: "Its highest post pushes forwards and its lowest backwards; of the same size" },
    resultKind: "input",
    parameters: {
      distance: landParameter({ description: "The farthest push", unit: "m", min: 0, max: 1e7, usual: 1000 }),
      direction: numberParameter({
        description: "Which way is forwards, clockwise from north",
        unit: "degrees",
        min: 0,
        max: 360,
        default: 90,
      }),
    },
    run(field, { other, distance, direction }, { range }) {
      const { min, max } = range();
      const east = (distance * portable.sinDegrees(direction)) / field.spacing.x;
      const south = (-distance * portable.cosDegrees(direction)) / field.spacing.y;
      return mapHeights(field, { mayOverwrite: false }, (height, x, y) => {
        const push = (2 * other.get(x, y) - min - max) / (max - min) || 0;
        const moved = field.sample(x - snapped(push * east), y - snapped(push * south));
        return Number.isNaN(moved) ? height : moved;
      });
    },
  }),
);
