import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { portable } from "../numeric/portable-math.js";
import { dropPosition, rearrange } from "./rearrange.js";

/**
 * Turns the land about its centre. Quarter turns are exact, and turn the grid too. Other angles keep the grid and
 * interpolate; the corners then come from the edge mode.
 */
export const rotate = defineOperator({
  id: "rotate",
  title: "Rotate",
  description: "Turns the land clockwise",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  turnsLand: true,
  parameters: { angle: numberParameter({ description: "How far", unit: "degrees", min: -360, max: 360, default: 90 }) },
  run(field, { angle }, context) {
    const { width, height, spacing } = field;
    const quarters = ((angle + 360) / 90) % 4;
    if (quarters === 0) return field.clone();
    const unplaced = dropPosition(field, context);
    const swapped = { ...unplaced, width: height, height: width, spacing: { x: spacing.y, y: spacing.x } };
    if (quarters === 1) return rearrange(field, swapped, (x, y) => field.get(y, height - 1 - x));
    if (quarters === 2) return rearrange(field, unplaced, (x, y) => field.get(width - 1 - x, height - 1 - y));
    if (quarters === 3) return rearrange(field, swapped, (x, y) => field.get(width - 1 - y, x));

    const cos = portable.cosDegrees(angle);
    const sin = portable.sinDegrees(angle);
    const [middleX, middleY] = [(width - 1) / 2, (height - 1) / 2];
    return rearrange(field, { ...unplaced, edge: "clamp" }, (x, y) => {
      const east = (x - middleX) * spacing.x;
      const south = (y - middleY) * spacing.y;
      return field.sample(
        middleX + (east * cos + south * sin) / spacing.x,
        middleY + (south * cos - east * sin) / spacing.y,
      );
    });
  },
});
