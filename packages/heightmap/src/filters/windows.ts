import { resolveEdge } from "../field/edge.js";
import type { Heightfield } from "../field/heightfield.js";

/** A new field from the window of posts around each, row by row and by the edge mode. No-data stays. */
export function mapWindows(
  field: Heightfield,
  [radiusX, radiusY]: readonly [number, number],
  progress: (fraction: number) => void,
  reduce: (window: Float32Array) => number,
): Heightfield {
  const { width, height, data, edge } = field;
  const columns = Int32Array.from({ length: width + 2 * radiusX }, (_, x) => resolveEdge(x - radiusX, width, edge));
  const window = new Float32Array((2 * radiusX + 1) * (2 * radiusY + 1));
  const result = field.clone();
  for (let y = 0; y < height; y++) {
    progress(y / height);
    for (let x = 0; x < width; x++) {
      if (Number.isNaN(data[y * width + x])) continue;
      for (let down = -radiusY, at = 0; down <= radiusY; down++) {
        const row = resolveEdge(y + down, height, edge) * width;
        for (let across = 0; across <= 2 * radiusX; across++) window[at++] = data[row + columns[x + across]!]!;
      }
      result.data[y * width + x] = reduce(window);
    }
  }
  return result;
}
