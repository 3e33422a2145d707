import { defineOperator } from "../definition/operator.js";
import { booleanParameter, numberParameter } from "../definition/parameters.js";
import { dropPosition, placeFrom, rearrange } from "./rearrange.js";

const shift = { unit: "posts", min: -1e6, max: 1e6, default: 0 };

/** Slides the land across its grid. Unless it wraps, its position follows, so it stays where it was on the map. */
export const move = defineOperator({
  id: "move",
  title: "Move",
  description: "Slides the land across its grid",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    x: numberParameter({ description: "How far east", ...shift }),
    y: numberParameter({ description: "How far south", ...shift }),
    east: numberParameter({ description: "How far east in metres, on top of x", ...shift, unit: "m" }),
    north: numberParameter({ description: "How far north in metres, on top of y", ...shift, unit: "m" }),
    wrap: booleanParameter({
      description: "Bring what leaves back in at the far side, whatever the edge mode",
      default: false,
    }),
  },
  example: { x: 90, y: 40, wrap: true },
  run(field, { east, north, wrap, ...posts }, context) {
    const x = posts.x + east / field.spacing.x;
    const y = posts.y - north / field.spacing.y;
    const source = wrap ? field.with({ edge: "wrap" }) : field;
    const position = source.edge === "clamp" ? placeFrom(field, -x, -y, field.height) : dropPosition(field, context);
    return rearrange(field, position, (column, row) => source.sample(column - x, row - y));
  },
});
