import { slope } from "../analysis/slope.js";
import { heightParameter } from "../definition/common-parameters.js";
import { numberParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import { smoothstep } from "../numeric/interpolation.js";

/** Weights for an engine's four terrain layers. They add up to 255 in every pixel; no-data is all of the first. */
export const splatMap = defineView({
  id: "splat",
  title: "Splat map",
  description: "Weights of lowland (red), upland (green), rock (blue) and snow (alpha)",
  reach: 1,
  needsRange: true,
  parameters: {
    upland: heightParameter("Where lowland gives way to upland; by default 15% up the range"),
    snowLine: heightParameter("Where snow begins; by default 70% up the range"),
    rockSlope: numberParameter({
      description: "Steeper ground is rock",
      unit: "degrees",
      min: 0,
      max: 90,
      default: 32,
    }),
    blend: numberParameter({
      description: "Height over which layers mix; by default 10% of the range",
      unit: "m",
      min: 0.001,
      max: 1e5,
    }),
  },
  run(field, parameters, { range }) {
    const { min, max } = range();
    const relief = max - min || 1;
    const { upland = min + 0.15 * relief, snowLine = min + 0.7 * relief, blend = 0.1 * relief, rockSlope } = parameters;
    const degrees = slope(field).data;
    const data = new Uint8ClampedArray(4 * degrees.length);
    for (let post = 0; post < degrees.length; post++) {
      const above = (line: number): number => smoothstep(-blend / 2, blend / 2, field.data[post]! - line) || 0;
      // Each layer takes its share of what the earlier ones left, so rounding loses nothing.
      const rock = Math.round(255 * (smoothstep(rockSlope - 5, rockSlope + 5, degrees[post]!) || 0));
      const snow = Math.round((255 - rock) * above(snowLine));
      const high = Math.round((255 - rock - snow) * above(upland));
      data[4 * post] = 255 - rock - snow - high;
      data[4 * post + 1] = high;
      data[4 * post + 2] = rock;
      data[4 * post + 3] = snow;
    }
    return { width: field.width, height: field.height, data };
  },
});
