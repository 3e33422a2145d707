import type { Positions } from "../geometry.js";
import type { Probe } from "./probe.js";
import type { TreeData } from "./tree-data.js";

/** Whether a node is within the probe's limit. If so, it has set the probe's distance. */
export type NodeTest = (bounds: Positions, node: number, probe: Probe) => boolean;

/** The next leaf that passes the test, nearer ones first, or −1. The probe's limit may shrink between calls. */
export function nextLeaf({ links, bounds }: TreeData, probe: Probe, reaches: NodeTest): number {
  const { stack, stackDistances } = probe;
  while (probe.stackSize > 0) {
    if (stackDistances[--probe.stackSize]! > probe.limit) continue;
    let node = stack[probe.stackSize]!;
    while (node >= 0 && links[2 * node + 1] === 0) {
      const first = links[2 * node]!;
      const reachesFirst = reaches(bounds, first, probe);
      const toFirst = probe.distance;
      if (!reaches(bounds, first + 1, probe)) {
        node = reachesFirst ? first : -1;
      } else if (!reachesFirst) {
        node = first + 1;
      } else {
        const firstIsNearer = toFirst <= probe.distance;
        stack[probe.stackSize] = firstIsNearer ? first + 1 : first;
        stackDistances[probe.stackSize++] = firstIsNearer ? probe.distance : toFirst;
        node = firstIsNearer ? first : first + 1;
      }
    }
    if (node >= 0) return node;
  }
  return -1;
}
