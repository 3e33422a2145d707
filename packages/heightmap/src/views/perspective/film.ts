import type { Picture } from "../../definition/view.js";
import { exposed, type Light } from "./light.js";

/** A pixel that differs from a neighbour by more than this, over its three channels, gets more samples. */
const CONTRAST = 30;
/** A rotated grid, which gives a near-level or near-upright edge four different steps. */
const OFFSETS = [
  [0.375, 0.125],
  [0.875, 0.375],
  [0.625, 0.875],
  [0.125, 0.625],
] as const;

/** Samples the middle of every pixel, then four more places in those on an edge. */
export function expose(
  width: number,
  height: number,
  sample: (x: number, y: number) => Light,
  progress: (fraction: number) => void,
): Picture {
  const rough = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0, at = 0; y < height; y++) {
    progress((0.5 * y) / height);
    for (let x = 0; x < width; x++, at += 4) {
      const { r, g, b } = sample(x + 0.5, y + 0.5);
      rough[at] = exposed(r);
      rough[at + 1] = exposed(g);
      rough[at + 2] = exposed(b);
    }
  }
  // Beyond the first and last row, the difference is NaN.
  const differs = (a: number, b: number): boolean =>
    Math.abs(rough[a]! - rough[b]!) +
      Math.abs(rough[a + 1]! - rough[b + 1]!) +
      Math.abs(rough[a + 2]! - rough[b + 2]!) >
    CONTRAST;

  const data = rough.slice();
  for (let y = 0, at = 0; y < height; y++) {
    progress(0.5 + (0.5 * y) / height);
    for (let x = 0; x < width; x++, at += 4) {
      if (!(differs(at, at - 4) || differs(at, at + 4) || differs(at, at - 4 * width) || differs(at, at + 4 * width)))
        continue;
      let red = rough[at]!;
      let green = rough[at + 1]!;
      let blue = rough[at + 2]!;
      for (const [right, down] of OFFSETS) {
        const { r, g, b } = sample(x + right, y + down);
        red += exposed(r);
        green += exposed(g);
        blue += exposed(b);
      }
      data[at] = red / 5;
      data[at + 1] = green / 5;
      data[at + 2] = blue / 5;
    }
  }
  return { width, height, data };
}
