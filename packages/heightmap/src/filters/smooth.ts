import { distanceParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { ParameterError } from "../definition/validation.js";
import type { Spacing } from "../field/heightfield.js";
import { applyBlur, boxBlur, gaussianBlur, reachOf } from "./blur.js";
import { mapWindows } from "./windows.js";

/** A median's cost grows with the square of its radius. */
const MAX_MEDIAN_RADIUS = 10;

const MAX_RADIUS = 2000;

const BLURS = { gaussian: gaussianBlur, box: boxBlur };

function median(window: Float32Array): number {
  // NaN sorts last.
  let count = window.sort().length;
  while (Number.isNaN(window[count - 1])) count--;
  return (window[count >> 1]! + window[(count - 1) >> 1]!) / 2;
}

/** In posts, along each axis. */
function radiiOf(radius: number, distance: number | undefined, { x, y }: Spacing): [number, number] {
  return distance === undefined ? [radius, radius] : [distance / x, distance / y];
}

/** Smooths the land. Gaussian and box cost the same at any radius. No-data has no weight, and stays. */
export const smooth = defineOperator({
  id: "smooth",
  title: "Smooth",
  description: "Averages each post with those around it",
  category: "repair",
  reach({ method, radius, distance }, spacing) {
    const most = Math.max(...radiiOf(radius, distance, spacing));
    return method === "median" ? Math.round(most) : reachOf(BLURS[method](most));
  },
  resultKind: "input",
  parameters: {
    method: choiceParameter({
      description: "A median removes spikes and keeps cliffs",
      choices: ["gaussian", "box", "median"],
      default: "gaussian",
    }),
    radius: numberParameter({
      description: "Half the window, or the Gaussian's standard deviation",
      unit: "posts",
      min: 0,
      max: MAX_RADIUS,
      default: 2,
    }),
    distance: distanceParameter("The radius in metres, in place of posts", 0),
  },
  check: ({ method, radius }) =>
    method === "median" && radius > MAX_MEDIAN_RADIUS
      ? ["radius", `of a median must be at most ${MAX_MEDIAN_RADIUS}, not ${radius}`]
      : undefined,
  run(field, { method, radius, distance }, { mayOverwrite, progress }) {
    const [across, down] = radiiOf(radius, distance, field.spacing);
    const most = method === "median" ? MAX_MEDIAN_RADIUS : MAX_RADIUS;
    if (Math.max(across, down) > most) {
      const metres = +(most * Math.min(field.spacing.x, field.spacing.y)).toPrecision(4);
      throw new ParameterError(
        "smooth",
        "distance",
        `of a ${method} must be at most ${most} posts, or ${metres} m here, not ${distance}`,
      );
    }
    if (method === "median") return mapWindows(field, [Math.round(across), Math.round(down)], progress, median);
    const result = mayOverwrite ? field : field.clone();
    if (across > 0) applyBlur(result, BLURS[method](across), BLURS[method](down));
    return result;
  },
});
