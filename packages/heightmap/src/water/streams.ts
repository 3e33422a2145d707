import { heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { definePorts } from "../ports/define-ports.js";
import type { Feature } from "../ports/features.js";
import { riverLines } from "./river-lines.js";

/**
 * The streams that `flow` finds with the method `single`, as lines from each source or junction down to the next. Each has the
 * properties `order`, which is Strahler's, `area`, the km² that it drains, and `length` in metres.
 *
 * @example
 * ```ts
 * const trunks = streams(dem, { minArea: 0.5 }).filter(({ properties }) => Number(properties?.order) > 2);
 * ```
 */
export const streams = defineOperator({
  id: "streams",
  title: "Streams",
  description: "The network of streams as lines, with their Strahler order",
  category: "analysis",
  reach: "global",
  masking: "none",
  ports: definePorts({ outputs: { lines: { kind: "shapes", description: "From each junction down to the next" } } }),
  parameters: {
    minArea: numberParameter({
      description: "A stream starts where this much drains through; by default 1/500 of the land",
      unit: "km²",
      min: 0,
      max: 1e9,
    }),
    seaLevel: heightParameter("Streams end at this height"),
  },
  run(field, { minArea: given, seaLevel }, { map, notice }) {
    const { spacing, data } = field;
    const minArea = given ?? (data.length * spacing.x * spacing.y) / 500e6;
    const lines = riverLines(field, { minArea, seaLevel, wander: 0 }).map(({ points, areas, order }): Feature => {
      let length = 0;
      for (let at = 2; at < points.length; at += 2) {
        const east = (points[at]! - points[at - 2]!) * spacing.x;
        const south = (points[at + 1]! - points[at - 1]!) * spacing.y;
        length += Math.sqrt(east * east + south * south);
      }
      const coordinates = Array.from(areas, (_, index) => map.toMap(points[2 * index]!, points[2 * index + 1]!));
      // The last point has the water of the other streams that meet there.
      const properties = { order, area: +areas.at(-2)!.toPrecision(6), length: +length.toPrecision(6) };
      return { type: "Feature", properties, geometry: { type: "LineString", coordinates } };
    });
    if (lines.length === 0)
      notice(`No stream drains ${+minArea.toPrecision(3)} km².`, { code: "no-effect", option: "minArea" });
    return { lines };
  },
});
