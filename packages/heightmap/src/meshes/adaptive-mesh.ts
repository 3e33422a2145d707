import { numberParameter } from "../definition/parameters.js";
import { parseParameters } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { columnOf, Delaunay, pack, rowOf } from "./delaunay.js";
import { doubled } from "./doubled.js";
import { ErrorQueue } from "./error-queue.js";
import { assembleMesh, type MeshOptions, parseMeshOptions, sideParameters, touchesVoidEdge } from "./assemble.js";
import type { TerrainMesh } from "./terrain-mesh.js";

const parameters = {
  maxError: numberParameter({
    description: "How far a post may be from the mesh",
    unit: "m",
    min: 0,
    max: 1e6,
    default: 1,
  }),
};
/** An edge crosses a row at a multiple of 1/16384 or coarser, so this only undoes rounding. */
const ON_EDGE = 1e-7;

/** Finds the post of a triangle that is farthest above or below it. */
class WorstPost {
  point = 0;
  error = 0;
  readonly #field: Heightfield;
  readonly #maxError: number;

  constructor(field: Heightfield, maxError: number) {
    this.#field = field;
    this.#maxError = maxError;
  }

  /** False if all posts are within the error, or a corner is no-data. */
  find(a: number, b: number, c: number): boolean {
    const { width, data } = this.#field;
    const top = Math.min(a, b, c);
    const bottom = Math.max(a, b, c);
    const middle = a ^ b ^ c ^ top ^ bottom;
    const left = columnOf(top);
    const north = rowOf(top);
    const middleX = columnOf(middle) - left;
    const middleY = rowOf(middle) - north;
    const bottomX = columnOf(bottom) - left;
    const bottomY = rowOf(bottom) - north;
    const area = middleX * bottomY - middleY * bottomX;
    // By Pick's theorem, half a cell holds no post but its corners.
    if (area === 1 || area === -1) return false;

    const origin = north * width + left;
    const base = data[origin]!;
    const middleRise = data[origin + middleY * width + middleX]! - base;
    const bottomRise = data[origin + bottomY * width + bottomX]! - base;
    const riseX = (middleRise * bottomY - bottomRise * middleY) / area;
    const riseY = (bottomRise * middleX - middleRise * bottomX) / area;
    // Rounding must never make a corner the worst post.
    const allowed = Math.max(this.#maxError, 1e-9 * (Math.abs(base) + Math.abs(middleRise) + Math.abs(bottomRise)));
    if (!(allowed < Infinity)) return false;
    const longSlant = bottomX / bottomY;
    const upperSlant = middleY === 0 ? 0 : middleX / middleY;
    const lowerSlant = middleY === bottomY ? 0 : (bottomX - middleX) / (bottomY - middleY);
    let worst = allowed;
    let point = -1;
    for (let y = 0; y <= bottomY; y++) {
      const long = y * longSlant;
      const short = middleX + (y - middleY) * (y < middleY ? upperSlant : lowerSlant);
      const first = Math.ceil((area > 0 ? long : short) - ON_EDGE) | 0;
      const last = Math.floor((area > 0 ? short : long) + ON_EDGE) | 0;
      const row = origin + y * width;
      let plane = base + y * riseY + first * riseX;
      for (let x = first; x <= last; x++, plane += riseX) {
        const error = Math.abs(data[row + x]! - plane);
        if (error > worst) {
          worst = error;
          point = pack(left + x, north + y);
        }
      }
    }
    this.point = point;
    this.error = worst;
    return point >= 0;
  }
}

/** With the posts on both sides of a void's edge as corners, no Delaunay triangle crosses it. */
function outlineVoids(field: Heightfield, delaunay: Delaunay): void {
  for (let y = 0; y < field.height; y++) {
    for (let x = 0; x < field.width; x++) if (touchesVoidEdge(field, x, y)) delaunay.add(pack(x, y));
  }
}

/** Greedy insertion (Garland and Heckbert 1995): the worst post becomes a corner, until none is too far off. */
function triangulate(field: Heightfield, maxError: number): Uint32Array {
  const delaunay = new Delaunay(field.width, field.height);
  if (field.range().noDataCount > 0) outlineVoids(field, delaunay);
  const queue = new ErrorQueue();
  const worstPost = new WorstPost(field, maxError);
  let candidates = new Int32Array(1024);
  const review = (triangle: number): void => {
    const { corners } = delaunay;
    queue.remove(triangle);
    if (!worstPost.find(corners[3 * triangle]!, corners[3 * triangle + 1]!, corners[3 * triangle + 2]!)) return;
    while (triangle >= candidates.length) candidates = doubled(candidates);
    candidates[triangle] = worstPost.point;
    queue.add(triangle, worstPost.error);
  };
  for (let triangle = 0; triangle < delaunay.count; triangle++) review(triangle);
  for (let triangle = queue.worst(); triangle >= 0; triangle = queue.worst()) {
    delaunay.insert(candidates[triangle]!, triangle);
    for (let i = 0; i < delaunay.changedCount; i++) review(delaunay.changed[i]!);
  }
  // Reversed, so that the triangles face up.
  const posts = new Uint32Array(3 * delaunay.count);
  for (let i = 0; i < posts.length; i++) {
    const point = delaunay.corners[posts.length - 1 - i]!;
    posts[i] = rowOf(point) * field.width + columnOf(point);
  }
  return posts;
}

/** Few triangles, such that no post is more than `maxError` metres above or below them. The default is 1. */
export function adaptiveMesh(
  field: Heightfield,
  options: MeshOptions & { readonly maxError?: number } = {},
): TerrainMesh {
  const { maxError, ...others } = parseParameters("mesh", { ...parameters, ...sideParameters }, { ...options });
  const sides = parseMeshOptions(field, others);
  return assembleMesh(field, triangulate(field, maxError), sides);
}
