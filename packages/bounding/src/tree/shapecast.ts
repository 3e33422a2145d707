import { Triangle } from "@orogen/math";
import type { BoundingVolume } from "../volumes/bounding-volume.js";
import { loadTriangle } from "./tree-data.js";
import { createNodeVolumes, type TreeNodes } from "./tree-nodes.js";

/** The tests of a custom walk. The volume and the triangle that they get are overwritten by the next call. */
export interface Shapecast {
  /** Whether to enter a node. With `"contained"`, nothing within it is asked about again. */
  intersectsBounds(volume: BoundingVolume, isLeaf: boolean, depth: number): boolean | "contained";
  /** Gets each triangle of the leaves that are entered, with its number in the mesh. `true` stops the walk. */
  intersectsTriangle(triangle: Triangle, index: number, isContained: boolean): boolean | undefined;
  /** Of two nodes, the one with the lower score is entered first. */
  scoreBounds?(volume: BoundingVolume): number;
}

/** It has memory of its own, so that the tests may query the tree. */
export function shapecast(nodes: TreeNodes, tests: Shapecast): boolean {
  const { links, triangles } = nodes.data;
  const volumes = createNodeVolumes();
  const triangle = new Triangle();
  const scoreOf = (node: number): number => tests.scoreBounds?.(nodes.load(node, volumes)) ?? 0;
  const stack = nodes.depth > 0 ? [{ node: 0, depth: 0, isContained: false }] : [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, depth } = next;
    const first = links[2 * node]!;
    const end = first + links[2 * node + 1]!;
    const verdict = next.isContained
      ? "contained"
      : tests.intersectsBounds(nodes.load(node, volumes), end > first, depth);
    if (!verdict) continue;
    const isContained = verdict === "contained";
    for (let slot = first; slot < end; slot++)
      if (tests.intersectsTriangle(loadTriangle(nodes.data, slot, triangle), triangles[slot]!, isContained))
        return true;
    if (end > first) continue;
    const sooner = scoreOf(first + 1) < scoreOf(first) ? 1 : 0;
    for (const child of [1 - sooner, sooner]) stack.push({ node: first + child, depth: depth + 1, isContained });
  }
  return false;
}
