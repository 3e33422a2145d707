import { choiceParameter, defineGenerator, numberParameter, portable } from "@orogen/heightmap";
import { buildId } from "../build-id.js";
import { mix } from "../land/fields.js";
import { bearingParameter } from "../land/parameters.js";

const limits = { min: -1e9, max: 1e9 };

/** An even change across the map, or out from its middle. By default it runs from 0 to 1, and so serves as a mask. */
export const gradient = defineGenerator({
  id: "gradient",
  title: "Gradient",
  description: "An even change across the map, or out from its middle",
  category: "fields",
  version: buildId,
  reach: 0,
  example: { end: 1500, form: "radial" },
  parameters: {
    start: numberParameter({
      description: "The value on the side where it starts, or in the middle",
      ...limits,
      default: 0,
    }),
    end: numberParameter({
      description: "The value on the far side, or at the middle of each border and beyond",
      ...limits,
      default: 1,
    }),
    form: choiceParameter({
      description: "Across the map, or out from its middle",
      choices: ["linear", "radial"],
      default: "linear",
    }),
    direction: bearingParameter("Which way a linear one runs", 0),
  },
  run(field, { start, end, form, direction }, { part }) {
    const halfWidth = (part.whole.width - 1) / 2;
    const halfHeight = (part.whole.height - 1) / 2;
    const east = portable.sinDegrees(direction);
    const south = -portable.cosDegrees(direction);
    const span = 2 * (Math.abs(east) * halfWidth + Math.abs(south) * halfHeight) || 1;
    const data = field.data.map((_, post) => {
      const x = part.x + (post % field.width) - halfWidth;
      const y = part.y + Math.floor(post / field.width) - halfHeight;
      if (form === "linear") return mix(start, end, 0.5 + (x * east + y * south) / span);
      const u = x / (halfWidth || 1);
      const v = y / (halfHeight || 1);
      return mix(start, end, Math.min(Math.sqrt(u * u + v * v), 1));
    });
    return field.with({ data });
  },
});
