export const minus = (a, b) => a.map((value, i) => value - b[i]);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

export const trianglesOf = ({ positions, indices }) =>
  Array.from({ length: indices.length / 3 }, (_, triangle) =>
    [...indices.subarray(3 * triangle, 3 * triangle + 3)].map((at) => [...positions.subarray(3 * at, 3 * at + 3)]),
  );

/** The distance to the nearest of all triangles, in lengths of `direction`, by Möller and Trumbore. */
export function nearestHit(triangles, origin, direction) {
  let nearest = Infinity;
  for (const [a, b, c] of triangles) {
    const ab = minus(b, a);
    const ac = minus(c, a);
    const offset = minus(origin, a);
    const p = cross(direction, ac);
    const q = cross(offset, ab);
    const [u, v, distance] = [dot(offset, p), dot(direction, q), dot(ac, q)].map((value) => value / dot(ab, p));
    if (u >= -1e-10 && v >= -1e-10 && u + v <= 1 + 1e-10 && distance >= 0) nearest = Math.min(nearest, distance);
  }
  return nearest;
}
