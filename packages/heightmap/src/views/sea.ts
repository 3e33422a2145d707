import type { Heightfield } from "../field/heightfield.js";
import { fitToGrid } from "../ports/fit.js";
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

/** Gives each post's place on the `SEA` ramp, or `undefined` where it lies under no lake or river. */
export function inlandDepths(
  id: string,
  field: Heightfield,
  water: Heightfield | undefined,
): (post: number) => number | undefined {
  const levels = water && fitToGrid(water, field, { id, input: "water", kind: "measure" }).data;
  return (post) => {
    const depth = (levels?.[post] ?? NaN) - field.data[post]!;
    return depth > 0 ? 0.2 + (0.6 * depth) / (depth + 15) : undefined;
  };
}
