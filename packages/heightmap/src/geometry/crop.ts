import { defineOperator } from "../definition/operator.js";
import { numberParameter, sidesOf, sizeParameter } from "../definition/parameters.js";
import { ParameterError } from "../definition/validation.js";
import { georeferenceFrom, rearrange } from "./rearrange.js";

const start = { unit: "posts", integer: true, min: 0, max: 1e9, default: 0 };

/** A rectangle of the land, which stays where it was on the map. */
export const crop = defineOperator({
  id: "crop",
  title: "Crop",
  description: "Cuts out a rectangle",
  reach: "global",
  masking: "none",
  parameters: {
    x: numberParameter({ description: "Its first column", ...start }),
    y: numberParameter({ description: "Its first row", ...start }),
    size: sizeParameter({ description: "Its side, or width and height; by default all the rest" }),
  },
  example: { x: 50, y: 90, size: 128 },
  run(field, { x, y, size }) {
    const whole = `the ${field.width}×${field.height} field`;
    if (x >= field.width) throw new ParameterError("crop", "x", `${x} is outside ${whole}`);
    if (y >= field.height) throw new ParameterError("crop", "y", `${y} is outside ${whole}`);
    const [width, height] = sidesOf(size ?? [field.width - x, field.height - y]);
    if (x + width > field.width || y + height > field.height) {
      throw new ParameterError("crop", "size", `${width}×${height} from (${x}, ${y}) does not fit ${whole}`);
    }
    const edge = width === field.width && height === field.height ? field.edge : "clamp";
    return rearrange(field, { width, height, edge, georeference: georeferenceFrom(field, x, y) }, (column, row) =>
      field.get(x + column, y + row),
    );
  },
});
