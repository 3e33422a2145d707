import type { Heightfield } from "../field/heightfield.js";
import { clamp } from "../numeric/interpolation.js";

/** The optional inputs of a step that erodes. */
export const weatherPorts = {
  hardness: {
    kind: "mask",
    optional: true,
    description: "How well the ground resists: 0 as without it, 1 hardly worn",
  },
  rain: { kind: "mask", optional: true, description: "How much rain falls: 1 as without it, 0 none" },
} as const;

/** The values of such an input, from 0 to 1. Where it has no data, it is as if it were left out. */
export function sharesOf(mask: Heightfield | undefined, port: keyof typeof weatherPorts): Float32Array | undefined {
  const absent = port === "rain" ? 1 : 0;
  return mask?.data.map((share) => (Number.isNaN(share) ? absent : clamp(share, 0, 1)));
}

/** How fast ground wears, as a share of the usual. Each third of hardness slows it about as much. */
export function softnessOf(hardness: number): number {
  const root = 1 - 0.65 * hardness;
  return root * root * root * root;
}
