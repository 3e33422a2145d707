import type { Rectangle } from "@orogen/heightmap";

/** Values on a window of a grid that has a post at the world's origin. */
export interface Sheet extends Rectangle {
  readonly values: Float32Array;
}

/** The posts of a grid `ratio` times as coarse, from which a window can be sampled. */
export function coarserWindow({ x, y, width, height }: Rectangle, ratio: number): Rectangle {
  const left = Math.floor(x / ratio);
  const top = Math.floor(y / ratio);
  return {
    x: left,
    y: top,
    width: Math.floor((x + width - 1) / ratio) - left + 2,
    height: Math.floor((y + height - 1) / ratio) - top + 2,
  };
}

/** A sheet on a window of a grid `ratio` times as fine, by bilinear interpolation. `shifts` move each sample, in the sheet's posts. */
export function sampled(
  sheet: Sheet,
  to: Rectangle,
  ratio: number,
  shifts?: readonly [Float32Array, Float32Array],
): Float32Array {
  const { values, width, height } = sheet;
  const result = new Float32Array(to.width * to.height);
  const left = to.x / ratio - sheet.x;
  const top = to.y / ratio - sheet.y;
  const [eastward, southward] = shifts ?? [];
  const step = 1 / ratio;
  for (let row = 0, post = 0; row < to.height; row++)
    for (let column = 0; column < to.width; column++, post++) {
      let u = left + column * step + (eastward ? eastward[post]! : 0);
      let v = top + row * step + (southward ? southward[post]! : 0);
      u = u < 0 ? 0 : u < width - 1 ? u : width - 1.001;
      v = v < 0 ? 0 : v < height - 1 ? v : height - 1.001;
      const at = (v | 0) * width + (u | 0);
      const east = u - (u | 0);
      const upper = values[at]! + (values[at + 1]! - values[at]!) * east;
      const lower = values[at + width]! + (values[at + width + 1]! - values[at + width]!) * east;
      result[post] = upper + (lower - upper) * (v - (v | 0));
    }
  return result;
}

export const withMargin = ({ x, y, width, height }: Rectangle, by: number): Rectangle => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});
