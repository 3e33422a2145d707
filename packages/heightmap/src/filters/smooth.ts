import { defineOperator } from "../definition/operator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { applyBlur, boxBlur, gaussianBlur, reachOf } from "./blur.js";
import { mapWindows } from "./windows.js";

/** A median's cost grows with the square of its radius. */
const MAX_MEDIAN_RADIUS = 10;

const BLURS = { gaussian: gaussianBlur, box: boxBlur };

function median(window: Float32Array): number {
  // NaN sorts last.
  let count = window.sort().length;
  while (Number.isNaN(window[count - 1])) count--;
  return (window[count >> 1]! + window[(count - 1) >> 1]!) / 2;
}

/** Smooths the land. Gaussian and box cost the same at any radius. No-data has no weight, and stays. */
export const smooth = defineOperator({
  id: "smooth",
  title: "Smooth",
  description: "Averages each post with those around it",
  category: "repair",
  reach: ({ method, radius }) => (method === "median" ? Math.round(radius) : reachOf(BLURS[method](radius))),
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
      max: 2000,
      default: 2,
    }),
  },
  check: ({ method, radius }) =>
    method === "median" && radius > MAX_MEDIAN_RADIUS
      ? ["radius", `of a median must be at most ${MAX_MEDIAN_RADIUS}, not ${radius}`]
      : undefined,
  run(field, { method, radius }, { mayOverwrite, progress }) {
    if (method === "median") return mapWindows(field, [Math.round(radius), Math.round(radius)], progress, median);
    const result = mayOverwrite ? field : field.clone();
    if (radius > 0) applyBlur(result, BLURS[method](radius));
    return result;
  },
});
