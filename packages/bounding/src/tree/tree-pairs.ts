import { Matrix4, type Matrix4Like, type ReadonlyTransform, Triangle } from "@orogen/math";
import { type BoundingVolume, toAffine } from "../volumes/bounding-volume.js";
import { truncate } from "./results.js";
import { loadTriangle } from "./tree-data.js";
import { createNodeVolumes, type TreeNodes } from "./tree-nodes.js";

/** Where two trees stand in a common space. Either may be scaled, mirrored or sheared; the default is the identity. */
export interface TreePlacement {
  readonly transform?: ReadonlyTransform | Matrix4Like;
  readonly otherTransform?: ReadonlyTransform | Matrix4Like;
}

/** One side of a test. Both are moved into the common space, so neither transform needs an inverse. */
class Side {
  private readonly matrix = new Matrix4();
  private readonly volumes = createNodeVolumes();
  private isMoved = false;
  /** The triangles of the present leaf that reach the other side's, and their numbers. */
  readonly triangles: Triangle[] = [];
  readonly numbers: number[] = [];
  count = 0;

  place(transform: TreePlacement["transform"]): void {
    this.isMoved = transform !== undefined;
    if (transform) this.matrix.copy(toAffine(transform, this.matrix));
  }

  volumeOf(nodes: TreeNodes, node: number): BoundingVolume {
    const volume = nodes.load(node, this.volumes);
    return this.isMoved ? volume.transformLocal(this.matrix) : volume;
  }

  collect({ data }: TreeNodes, leaf: number, within: BoundingVolume): void {
    const { matrix } = this;
    this.count = 0;
    for (let slot = data.links[2 * leaf]!, end = slot + data.links[2 * leaf + 1]!; slot < end; slot++) {
      const triangle = loadTriangle(data, slot, (this.triangles[this.count] ??= new Triangle()));
      if (this.isMoved) {
        matrix.applyPoint(triangle.a, triangle.a);
        matrix.applyPoint(triangle.b, triangle.b);
        matrix.applyPoint(triangle.c, triangle.c);
      }
      if (within.intersectsTriangle(triangle)) this.numbers[this.count++] = data.triangles[slot]!;
    }
  }
}

const ours = new Side();
const theirs = new Side();
const stack: number[] = [];

function isLarger({ extent: a }: BoundingVolume, { extent: b }: BoundingVolume): boolean {
  return a.x + a.y + a.z >= b.x + b.y + b.z;
}

/** Appends the collected triangles' pairs to `out` from `length` on, or with no `out` stops at one. Returns the new length. */
function pairCollected(out: number[] | undefined, length: number): number {
  for (let i = 0; i < ours.count; i++) {
    for (let j = 0; j < theirs.count; j++) {
      if (!ours.triangles[i]!.intersectsTriangle(theirs.triangles[j]!)) continue;
      if (!out) return 2;
      out[length++] = ours.numbers[i]!;
      out[length++] = theirs.numbers[j]!;
    }
  }
  return length;
}

/** Lists the pairs of triangles that meet. With no `out`, it stops at the first. Returns whether there is any. */
export function overlapTrees(
  a: TreeNodes,
  b: TreeNodes,
  placement: TreePlacement | undefined,
  out?: number[],
): boolean {
  if (placement && ("elements" in placement || "rotation" in placement)) {
    throw new TypeError("a placement is { transform, otherTransform }, not one transform");
  }
  ours.place(placement?.transform);
  theirs.place(placement?.otherTransform);
  const linksA = a.data.links;
  const linksB = b.data.links;
  let length = 0;
  stack[0] = stack[1] = 0;
  for (let size = a.depth > 0 && b.depth > 0 ? 2 : 0; size > 0 && (out || length === 0);) {
    const nodeB = stack[--size]!;
    const nodeA = stack[--size]!;
    const volumeA = ours.volumeOf(a, nodeA);
    const volumeB = theirs.volumeOf(b, nodeB);
    if (!volumeA.intersects(volumeB)) continue;
    const isLeafA = linksA[2 * nodeA + 1]! > 0;
    const isLeafB = linksB[2 * nodeB + 1]! > 0;
    if (isLeafA && isLeafB) {
      ours.collect(a, nodeA, volumeB);
      if (ours.count > 0) theirs.collect(b, nodeB, volumeA);
      length = pairCollected(out, length);
      continue;
    }
    // Opening the larger node keeps the two of a size.
    const opensA = isLeafB || (!isLeafA && isLarger(volumeA, volumeB));
    for (let child = 0; child < 2; child++) {
      stack[size++] = opensA ? linksA[2 * nodeA]! + child : nodeA;
      stack[size++] = opensA ? nodeB : linksB[2 * nodeB]! + child;
    }
  }
  if (out) truncate(out, length);
  return length > 0;
}
