import type { Rectangle } from "../field/rectangle.js";
import type { Picture } from "../definition/view.js";

/** Up to four planes of weights as the red, green, blue and alpha of a picture. */
export function packWeights(
  { width, height }: Pick<Picture, "width" | "height">,
  planes: readonly (Uint8Array | undefined)[],
): Picture {
  const data = new Uint8ClampedArray(4 * width * height);
  for (const [channel, plane = []] of planes.slice(0, 4).entries())
    for (let post = 0; post < plane.length; post++) data[4 * post + channel] = plane[post]!;
  return { width, height, data };
}

/** The weights within a box, of a plane that is `width` posts wide. */
export function cutPlane(plane: Uint8Array, width: number, box: Rectangle): Uint8Array {
  const own = new Uint8Array(box.width * box.height);
  for (let row = 0; row < box.height; row++) {
    const start = (box.y + row) * width + box.x;
    own.set(plane.subarray(start, start + box.width), row * box.width);
  }
  return own;
}
