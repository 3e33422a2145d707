import { defineOperator } from "../definition/operator.js";
import { numberParameter, sidesOf, type Size, sizeParameter } from "../definition/parameters.js";
import type { Regridding } from "../definition/part.js";
import { ParameterError } from "../definition/validation.js";
import type { FieldShape } from "../field/heightfield.js";
import { placeFrom } from "./rearrange.js";
import { regridWhole } from "./regrid.js";

const start = { unit: "posts", integer: true, min: 0, max: 1e9, default: 0 };

function cropping(land: FieldShape, { x, y, size }: { x: number; y: number; size?: Size }): Regridding {
  const whole = `the ${land.width}×${land.height} field`;
  if (x >= land.width) throw new ParameterError("crop", "x", `${x} is outside ${whole}`);
  if (y >= land.height) throw new ParameterError("crop", "y", `${y} is outside ${whole}`);
  const [width, height] = sidesOf(size ?? [land.width - x, land.height - y]);
  if (x + width > land.width || y + height > land.height) {
    throw new ParameterError("crop", "size", `${width}×${height} from (${x}, ${y}) does not fit ${whole}`);
  }
  const edge = width === land.width && height === land.height ? land.edge : "clamp";
  return {
    shape: { width, height, edge, ...placeFrom(land, x, y, height) },
    sourceOf: (wanted) => ({ ...wanted, x: wanted.x + x, y: wanted.y + y }),
    fill(wanted, source, from) {
      const data = new Float32Array(wanted.width * wanted.height);
      for (let row = 0; row < wanted.height; row++) {
        const first = (wanted.y + y + row - from.y) * from.width + wanted.x + x - from.x;
        data.set(source.subarray(first, first + wanted.width), row * wanted.width);
      }
      return data;
    },
  };
}

/** A rectangle of the land, which stays where it was on the map. */
export const crop = defineOperator({
  id: "crop",
  title: "Crop",
  description: "Cuts out a rectangle",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    x: numberParameter({ description: "Its first column", ...start }),
    y: numberParameter({ description: "Its first row", ...start }),
    size: sizeParameter({ description: "Its side, or width and height; by default all the rest", inParts: true }),
  },
  example: { x: 50, y: 90, size: 128 },
  regrid: cropping,
  run: (field, parameters) => regridWhole(field, cropping(field, parameters)),
});
