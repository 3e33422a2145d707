import { type Ray3Like, Vector3, type Vector3Like } from "@orogen/math";
import { ROUNDING } from "../rounding.js";

/** Nodes are tested this much larger, as a share of the coordinates, so they never reject what a triangle would accept. */
export const PADDING = 16 * ROUNDING;

/** A ray or a point on its way down a tree. Results pass through its fields, since V8 boxes returned numbers. */
export class Probe {
  readonly origin = new Vector3();
  readonly direction = new Vector3();
  /** The size of the tree's coordinates. */
  treeSize = 0;
  padding = 0;
  /** Nodes farther than this are of no interest. */
  limit = Infinity;
  /** How far the node that was last reached is. For a point, both are squared. */
  distance = 0;

  /** The nodes put off for later, and how far each is. */
  readonly stack: Int32Array;
  readonly stackDistances: Float64Array;
  stackSize = 0;

  constructor(private readonly depth: number) {
    this.stack = new Int32Array(depth + 1);
    this.stackDistances = new Float64Array(depth + 1);
  }

  startAtPoint(point: Vector3Like): void {
    this.origin.copy(point);
    this.padding = PADDING * (this.treeSize + Math.abs(point.x) + Math.abs(point.y) + Math.abs(point.z));
    this.stack[0] = 0;
    this.stackDistances[0] = 0;
    this.stackSize = Math.min(this.depth, 1);
  }

  startAlongRay({ origin, direction }: Ray3Like): void {
    this.direction.copy(direction);
    this.startAtPoint(origin);
  }
}
