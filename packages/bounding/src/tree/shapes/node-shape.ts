import { gather, type Positions } from "../../geometry.js";
import type { BoundingSphere, OrientedBoundingBox } from "../../volumes/volumes.js";
import type { NodeTest } from "../nearest-first.js";
import type { Probe } from "../probe.js";
import type { TreeData } from "../tree-data.js";

/** Volumes that a node may be loaded into. */
export interface NodeVolumes {
  readonly sphere: BoundingSphere;
  readonly box: OrientedBoundingBox;
}

/** How one type of volume is stored in a tree's bounds, and tested there. */
export interface NodeShape {
  /** Numbers for each node. */
  readonly stride: number;
  /** Computes every node's bounds. */
  fit(data: TreeData): void;
  /** The next leaf that the probe's ray reaches within its limit, nearer ones first, or −1. */
  nextLeafOnRay(data: TreeData, probe: Probe): number;
  /** Whether a node is within the limit of the probe's origin. */
  readonly isNear: NodeTest;
  load(bounds: Positions, node: number, volumes: NodeVolumes): BoundingSphere | OrientedBoundingBox;
}

/** Calls `fit` with the corners of all triangles below each node. */
export function fitEachNode(
  { positions, corners, links }: TreeData,
  fit: (node: number, points: Positions) => void,
): void {
  const points = gather(positions, corners);
  const slots = links.slice();
  for (let node = links.length / 2 - 1; node >= 0; node--) {
    if (links[2 * node + 1] === 0) {
      const child = links[2 * node]!;
      slots[2 * node] = slots[2 * child]!;
      slots[2 * node + 1] = slots[2 * child + 1]! + slots[2 * child + 3]!;
    }
    fit(node, points.subarray(9 * slots[2 * node]!, 9 * (slots[2 * node]! + slots[2 * node + 1]!)));
  }
}
