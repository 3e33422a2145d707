import { roundInterval } from "../analysis/contours.js";
import { gradientsOf } from "../analysis/gradient-kernel.js";
import { hillshade } from "../analysis/hillshade.js";
import { numberParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import { clamp } from "../numeric/interpolation.js";
import { paintPosts } from "./paint.js";

const PAPER = [250, 246, 234];
const INK = [140, 84, 40];

/** Contour lines over faint shading, with every fifth line heavier. */
export const contourMap = defineView({
  id: "contour",
  title: "Contour map",
  description: "Contour lines, with every fifth one heavier",
  reach: 1,
  needsRange: true,
  parameters: {
    interval: numberParameter({
      description: "Height between lines; by default a round one",
      unit: "m",
      min: 0.001,
      max: 1e5,
    }),
  },
  run(field, parameters, { notice, range }) {
    const { min, max } = range();
    const { interval = roundInterval(max - min) } = parameters;
    if (parameters.interval === undefined)
      notice(`The lines are ${+interval.toPrecision(3)} m apart.`, { code: "interval-chosen" });
    const { east, south } = gradientsOf(field);
    const light = hillshade(field).data;
    return paintPosts(field, (post, pixels, at) => {
      const [x, y] = [east[post]! * field.spacing.x, south[post]! * field.spacing.y];
      const line = Math.round(field.data[post]! / interval);
      // The height to the line over the rise per pixel is the distance to it, which gives a smooth stroke.
      const away = Math.abs(field.data[post]! - line * interval) / Math.sqrt(x * x + y * y);
      const ink = clamp(line % 5 === 0 ? 1.15 - away : 0.65 * (1 - 1.2 * away), 0, 1) || 0;
      for (let channel = 0; channel < 3; channel++) {
        const paper = PAPER[channel]! * (0.82 + 0.2 * light[post]!);
        pixels[at + channel] = paper + (INK[channel]! - paper) * ink;
      }
    });
  },
});
