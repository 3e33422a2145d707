import { doubled } from "./doubled.js";

/** A post as one integer, which saves a look-up wherever a corner is read. */
export const pack = (x: number, y: number): number => (y << 16) | x;
export const columnOf = (point: number): number => point & 0xffff;
export const rowOf = (point: number): number => point >> 16;

const NONE = -1;
const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

/** Positive on the inner side of the edge from `a` to `b`. */
function side(a: number, b: number, point: number): number {
  const x = columnOf(a);
  const y = rowOf(a);
  return (columnOf(b) - x) * (rowOf(point) - y) - (rowOf(b) - y) * (columnOf(point) - x);
}

function isInCircle(a: number, b: number, c: number, point: number): boolean {
  const ax = columnOf(a) - columnOf(point);
  const ay = rowOf(a) - rowOf(point);
  const bx = columnOf(b) - columnOf(point);
  const by = rowOf(b) - rowOf(point);
  const cx = columnOf(c) - columnOf(point);
  const cy = rowOf(c) - rowOf(point);
  return (
    (ax * ax + ay * ay) * (bx * cy - cx * by) +
      (bx * bx + by * by) * (cx * ay - ax * cy) +
      (cx * cx + cy * cy) * (ax * by - bx * ay) >
    0
  );
}

/** A Delaunay triangulation of some posts of a rectangle, grown one post at a time (Lawson 1977). */
export class Delaunay {
  count = 2;
  /** Three points for each triangle. Edge `e` starts at corner `e`. */
  corners = new Int32Array(3 * 1024);
  /** Its first `changedCount` entries are the triangles that the last insertion made or changed. */
  readonly changed: number[] = [0, 1];
  changedCount = 2;
  /** The same edge in the neighbouring triangle. */
  #twins = new Int32Array(3 * 1024);
  /** Start, end and twin of the up to four edges around a new point. */
  readonly #rim = new Int32Array(12);
  #rimLength = 0;

  constructor(width: number, height: number) {
    const northEast = pack(width - 1, 0);
    const southWest = pack(0, height - 1);
    this.corners.set([0, northEast, southWest, pack(width - 1, height - 1), southWest, northEast]);
    this.#twins.set([NONE, 4, NONE, NONE, 1, NONE]);
  }

  /** Inserts a point that may lie anywhere, or be a corner already. It walks there from the newest triangle. */
  add(point: number): void {
    const { corners } = this;
    let first = 3 * (this.count - 1);
    for (let edge = first; edge < first + 3; edge++) {
      if (corners[edge] === point) return;
      if (side(corners[edge]!, corners[next(edge)]!, point) >= 0) continue;
      first = this.#twins[edge]! - (this.#twins[edge]! % 3);
      edge = first - 1;
    }
    this.insert(point, first / 3);
  }

  /** Inserts a point that lies in the triangle or on one of its edges. */
  insert(point: number, triangle: number): void {
    if (3 * (this.count + 2) > this.corners.length) {
      this.corners = doubled(this.corners);
      this.#twins = doubled(this.#twins);
    }
    const { corners, changed } = this;
    const rim = this.#rim;
    let count = 0;
    changed[count++] = triangle;
    this.#rimLength = 0;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const twin = this.#twins[edge]!;
      if (side(corners[edge]!, corners[next(edge)]!, point) !== 0) this.#addToRim(edge);
      else if (twin !== NONE) {
        changed[count++] = (twin / 3) | 0;
        this.#addToRim(next(twin));
        this.#addToRim(next(next(twin)));
      }
    }
    while (3 * count < this.#rimLength) changed[count++] = this.count++;
    this.changedCount = count;

    // A fan around the point, which is the last corner of each. At the border, the fan has a gap.
    for (let i = 0; i < count; i++) {
      const first = 3 * changed[i]!;
      const following = i + 1 === count ? 0 : i + 1;
      corners[first] = rim[3 * i]!;
      corners[first + 1] = rim[3 * i + 1]!;
      corners[first + 2] = point;
      this.#link(first, rim[3 * i + 2]!);
      const spoke = 3 * changed[following]! + 2;
      if (rim[3 * i + 1] === rim[3 * following]) this.#link(first + 1, spoke);
      else this.#twins[first + 1] = this.#twins[spoke] = NONE;
    }
    for (let i = 0; i < this.changedCount;) if (!this.#flip(3 * changed[i]!)) i++;
  }

  #addToRim(edge: number): void {
    this.#rim[this.#rimLength++] = this.corners[edge]!;
    this.#rim[this.#rimLength++] = this.corners[next(edge)]!;
    this.#rim[this.#rimLength++] = this.#twins[edge]!;
  }

  #link(edge: number, twin: number): void {
    this.#twins[edge] = twin;
    if (twin !== NONE) this.#twins[twin] = edge;
  }

  /** Flips a fan triangle's outer edge if it is not Delaunay, which adds the neighbour to the fan. */
  #flip(first: number): boolean {
    const { corners } = this;
    const twins = this.#twins;
    const twin = twins[first]!;
    if (twin === NONE) return false;
    const toApex = next(twin);
    const fromApex = next(toApex);
    const apex = corners[fromApex]!;
    const end = corners[first + 1]!;
    const point = corners[first + 2]!;
    if (!isInCircle(corners[first]!, end, point, apex)) return false;
    const other = twin - (twin % 3);
    const beforeApex = twins[toApex]!;
    const afterApex = twins[fromApex]!;
    corners[first + 1] = corners[other] = apex;
    corners[other + 1] = end;
    corners[other + 2] = point;
    this.#link(other + 1, twins[first + 1]!);
    this.#link(first, beforeApex);
    this.#link(other, afterApex);
    this.#link(first + 1, other + 2);
    this.changed[this.changedCount++] = other / 3;
    return true;
  }
}
