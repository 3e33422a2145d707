import { centerParameters, heightParameter, spanParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { discAt, forEachInDisc } from "../field/discs.js";
import { mapHeights } from "../field/map-heights.js";
import { smoothstep } from "../numeric/interpolation.js";

const factor = { min: -100, max: 100 };

/** Scales the heights by one factor at a centre and another far from it. */
export const radialScale = defineOperator({
  id: "radial-scale",
  title: "Radial scale",
  description: "Scales the heights by their distance from a centre",
  category: "heights",
  reach: 0,
  needsRange: ({ level }) => level === undefined,
  parameters: {
    ...centerParameters(),
    radius: spanParameter("Where the outer factor takes over", 0.5),
    core: numberParameter({
      description: "Share of the radius that has the inner factor alone",
      min: 0,
      max: 0.99,
      default: 0.3,
    }),
    inner: numberParameter({ description: "The factor at the centre", ...factor, default: 1 }),
    outer: numberParameter({ description: "The factor outside the radius", ...factor, default: 0 }),
    level: heightParameter("The height that stays; by default that of the lowest post"),
  },
  run(field, { x, y, radius, core, inner, outer, level: given }, { part, range }) {
    const level = given ?? range().min;
    const result = mapHeights(field, { mayOverwrite: false }, (height) => level + (height - level) * outer);
    const disc = discAt({ ...part.whole, spacing: field.spacing }, x, y, radius);
    forEachInDisc(field, { ...disc, part }, (post, share) => {
      result.data[post] = level + (field.data[post]! - level) * (inner + (outer - inner) * smoothstep(core, 1, share));
    });
    return result;
  },
});
