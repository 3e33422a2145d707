import { Triangle } from "@orogen/math";
import type { BoundingVolume } from "../volumes/bounding-volume.js";
import { truncate } from "./results.js";
import { loadTriangle } from "./tree-data.js";
import { createNodeVolumes, type TreeNodes } from "./tree-nodes.js";

const volumes = createNodeVolumes();
const triangle = new Triangle();
const stack: number[] = [];

/** Lists the triangles that meet a volume. With no `out`, it stops at the first. Returns whether there is any. */
export function overlapVolume(nodes: TreeNodes, volume: BoundingVolume, out?: number[]): boolean {
  const { data } = nodes;
  const { links, triangles } = data;
  let count = 0;
  stack[0] = 0;
  for (let size = Math.min(nodes.depth, 1); size > 0;) {
    const node = stack[--size]!;
    if (!nodes.load(node, volumes).intersects(volume)) continue;
    const first = links[2 * node]!;
    const end = first + links[2 * node + 1]!;
    if (end === first) {
      stack[size++] = first + 1;
      stack[size++] = first;
    }
    for (let slot = first; slot < end; slot++) {
      if (!volume.intersectsTriangle(loadTriangle(data, slot, triangle))) continue;
      if (!out) return true;
      out[count++] = triangles[slot]!;
    }
  }
  if (out) truncate(out, count);
  return count > 0;
}
