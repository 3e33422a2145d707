import { numberParameter } from "../definition/parameters.js";
import type { ColorStop } from "./color-ramp.js";

/** From the shore to the deepest post. */
export const SEA: readonly ColorStop[] = [
  [0, [140, 188, 204]],
  [0.25, [88, 146, 182]],
  [1, [44, 90, 140]],
];

export const seaLevelParameter = numberParameter({
  description: "Draws water below this height",
  unit: "m",
  min: -1e5,
  max: 1e5,
});
