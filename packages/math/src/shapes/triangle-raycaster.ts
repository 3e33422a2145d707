import { ROUNDING } from "./rounding.js";
import { ShearedTriangle } from "./sheared-triangle.js";
import type { Ray3Like } from "../likes.js";

const sheared = new ShearedTriangle();

/**
 * Casts one ray at many triangles in a flat array, from either side, without allocating.
 *
 * It is the watertight test of Woop, Benthin and Wald (2013). Space is sheared so that the ray runs along an axis, and
 * two triangles then judge the edge they share by the same arithmetic, so no ray slips between them. A ray within
 * rounding of an edge or corner hits; one in the triangle's own plane does not.
 */
export class TriangleRaycaster {
  /** Of the last hit: how far along the ray it is. */
  distance = 0;
  /** Of the last hit: it is at a + u·(b − a) + v·(c − a). */
  u = 0;
  /** The weight of the third corner, as `u` is of the second. */
  v = 0;

  // The axes are renamed so that the ray runs mostly along z.
  private axisX = 0;
  private axisY = 1;
  private axisZ = 2;
  private originX = 0;
  private originY = 0;
  private originZ = 0;
  private shearX = 0;
  private shearY = 0;
  private perDepth = 1;
  private originSize = 0;

  // The selected vertices, and where each is seen along the ray.
  private positions: Float32Array | Float64Array = new Float64Array(0);
  private firstVertex = 0;
  private seen = new Float64Array(96);
  private looseSlack = 0;

  /** Throws if the ray has a NaN or infinite part, or no direction. */
  setRay(ray: Ray3Like): this {
    const { origin, direction } = ray;
    const sizeX = Math.abs(direction.x);
    const sizeY = Math.abs(direction.y);
    const sizeZ = Math.abs(direction.z);
    this.originSize = Math.abs(origin.x) + Math.abs(origin.y) + Math.abs(origin.z);
    if (!(sizeX + sizeY + sizeZ > 0) || !Number.isFinite(this.originSize + sizeX + sizeY + sizeZ)) refuseRay(ray);

    const axis = sizeX > sizeY && sizeX > sizeZ ? 0 : sizeY > sizeZ ? 1 : 2;
    this.axisZ = axis;
    this.axisX = (axis + 1) % 3;
    this.axisY = (axis + 2) % 3;
    this.originX = axis === 0 ? origin.y : axis === 1 ? origin.z : origin.x;
    this.originY = axis === 0 ? origin.z : axis === 1 ? origin.x : origin.y;
    this.originZ = axis === 0 ? origin.x : axis === 1 ? origin.y : origin.z;
    this.perDepth = 1 / (axis === 0 ? direction.x : axis === 1 ? direction.y : direction.z);
    this.shearX = (axis === 0 ? direction.y : axis === 1 ? direction.z : direction.x) * this.perDepth;
    this.shearY = (axis === 0 ? direction.z : axis === 1 ? direction.x : direction.y) * this.perDepth;
    return this;
  }

  /** Prepares the vertices from number `first` up to `end` for `findHit`, so that triangles can share that work. */
  select(positions: Float32Array | Float64Array, first: number, end: number): void {
    const { axisX, axisY, axisZ, originX, originY, originZ, shearX, shearY } = this;
    if (this.seen.length < 2 * (end - first)) this.seen = new Float64Array(4 * (end - first));
    const { seen } = this;
    let spread = 0;
    let depths = 0;
    for (let from = 3 * first, to = 0; from < 3 * end; from += 3, to += 2) {
      const z = positions[from + axisZ]! - originZ;
      const x = (seen[to] = positions[from + axisX]! - originX - shearX * z);
      const y = (seen[to + 1] = positions[from + axisY]! - originY - shearY * z);
      spread += Math.abs(x) + Math.abs(y);
      depths += Math.abs(z);
    }
    this.positions = positions;
    this.firstVertex = first;
    this.looseSlack = 8 * ROUNDING * (this.originSize + spread + depths) * spread;
  }

  /**
   * The first triangle from number `start` up to `end` that the ray hits, or −1. `indices` has three vertices for each,
   * all among those selected.
   */
  findHit(indices: ArrayLike<number>, start: number, end: number): number {
    const { positions, seen, firstVertex, looseSlack } = this;
    for (let at = 3 * start; at < 3 * end; at += 3) {
      const a = indices[at]!;
      const b = indices[at + 1]!;
      const c = indices[at + 2]!;
      const ax = seen[2 * (a - firstVertex)]!;
      const ay = seen[2 * (a - firstVertex) + 1]!;
      const bx = seen[2 * (b - firstVertex)]!;
      const by = seen[2 * (b - firstVertex) + 1]!;
      const cx = seen[2 * (c - firstVertex)]!;
      const cy = seen[2 * (c - firstVertex) + 1]!;
      const ofA = bx * cy - by * cx;
      const ofB = cx * ay - cy * ax;
      const ofC = ax * by - ay * bx;
      // A looser `hits` with one branch, which nearly always goes the same way: the areas' sizes add up to the size of
      // their sum only if the ray is inside all three edges.
      const outside = Math.abs(ofA) + Math.abs(ofB) + Math.abs(ofC) - Math.abs(ofA + ofB + ofC);
      if (outside <= looseSlack && this.hits(positions, a, b, c)) return at / 3;
    }
    return -1;
  }

  /** Whether the ray hits the triangle of vertices number `a`, `b` and `c`, which are not checked against the array. */
  hits(positions: Float32Array | Float64Array, a: number, b: number, c: number): boolean {
    const { axisX, axisY, axisZ, originX, originY, originZ, shearX, shearY } = this;
    for (let corner = 0; corner < 3; corner++) {
      const at = 3 * (corner === 0 ? a : corner === 1 ? b : c);
      const z = (sheared.z[corner] = positions[at + axisZ]! - originZ);
      sheared.x[corner] = positions[at + axisX]! - originX - shearX * z;
      sheared.y[corner] = positions[at + axisY]! - originY - shearY * z;
    }
    sheared.originSize = this.originSize;
    if (!sheared.meetsAxis()) return false;
    const distance = sheared.depth === 0 ? 0 : sheared.depth * this.perDepth;
    if (distance < 0) return false;
    this.distance = distance;
    this.u = sheared.weights[1]!;
    this.v = sheared.weights[2]!;
    return true;
  }
}

export function refuseRay({ origin, direction }: Ray3Like): never {
  const [from, along] = [origin, direction].map(({ x, y, z }) => `(${x}, ${y}, ${z})`);
  throw new RangeError(`a ray needs a finite origin and a direction, with no NaN: from ${from!} along ${along!}`);
}
