import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";

/** A picture with one opaque pixel for each post that has data. `paint` writes red, green and blue from `at` on. */
export function paintPosts(
  field: Heightfield,
  paint: (post: number, pixels: Uint8ClampedArray, at: number) => void,
): Picture {
  const data = new Uint8ClampedArray(field.data.length * 4);
  for (let post = 0; post < field.data.length; post++) {
    if (Number.isNaN(field.data[post])) continue;
    data[4 * post + 3] = 255;
    paint(post, data, 4 * post);
  }
  return { width: field.width, height: field.height, data };
}
