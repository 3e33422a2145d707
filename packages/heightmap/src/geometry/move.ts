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
    wrap: booleanParameter({
      description: "Bring what leaves back in at the far side, whatever the edge mode",
      default: false,
    }),
  },
  example: { x: 90, y: 40, wrap: true },
  run(field, { x, y, wrap }, context) {
    const source = wrap ? field.with({ edge: "wrap" }) : field;
    const position = source.edge === "clamp" ? placeFrom(field, -x, -y, field.height) : dropPosition(field, context);
    return rearrange(field, position, (column, row) => source.sample(column - x, row - y));
  },
});
