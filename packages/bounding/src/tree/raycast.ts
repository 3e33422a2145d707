import { type Ray3Like, TriangleRaycaster } from "@orogen/math";
import { truncate } from "./results.js";
import type { TreeNodes } from "./tree-nodes.js";
import { describeSlot, TriangleHit } from "./triangle-hit.js";

const caster = new TriangleRaycaster();

/** The hit objects that an array of results has held, so that they outlive a query with fewer hits. */
const sparesOf = new WeakMap<TriangleHit[], TriangleHit[]>();

/** Up to this many hits are sorted by insertion, which allocates nothing. */
const FEW_HITS = 256;

export function checkMaxDistance(maxDistance: number): void {
  if (typeof maxDistance !== "number") throw new TypeError("maxDistance must be a number; `out` comes after it");
  if (!(maxDistance >= 0)) throw new RangeError(`maxDistance must be 0 or more, not ${maxDistance}`);
}

function startRay(nodes: TreeNodes, ray: Ray3Like, maxDistance: number): void {
  checkMaxDistance(maxDistance);
  caster.setRay(ray);
  nodes.probe.startAlongRay(ray);
  nodes.probe.limit = maxDistance;
}

/** What reading ahead found. It is never used, but without it the reads would be compiled away. */
const readAhead = new Int32Array(1);

/** The next slot of a leaf that the ray hits within the probe's limit, or −1. To start a leaf, `after` is −1. */
function nextHit({ data, probe }: TreeNodes, leaf: number, after: number): number {
  const { positions, vertexRuns, triangles, corners, links } = data;
  const first = links[2 * leaf]!;
  const end = first + links[2 * leaf + 1]!;
  if (after < 0) {
    // Asking for all of the leaf's memory now lets the cache misses overlap, which saves a quarter of a query's time.
    readAhead[0] = corners[3 * first]! ^ corners[(3 * (first + end)) >> 1]! ^ corners[3 * end - 1]! ^ triangles[first]!;
    caster.select(positions, vertexRuns[2 * leaf]!, vertexRuns[2 * leaf + 1]!);
  }
  let slot = after < 0 ? first - 1 : after;
  do slot = caster.findHit(corners, slot + 1, end);
  while (slot >= 0 && caster.distance > probe.limit);
  return slot;
}

function describeHit({ data, probe }: TreeNodes, slot: number, hit: TriangleHit): TriangleHit {
  const { origin, direction } = probe;
  const { distance } = caster;
  hit.distance = distance;
  hit.u = caster.u;
  hit.v = caster.v;
  hit.point.x = origin.x + direction.x * distance;
  hit.point.y = origin.y + direction.y * distance;
  hit.point.z = origin.z + direction.z * distance;
  describeSlot(data, slot, hit);
  return hit;
}

/** The slot of the nearest hit, or with `anyWillDo` of the first one found, or −1. */
export function findHit(nodes: TreeNodes, ray: Ray3Like, maxDistance: number, anyWillDo: boolean): number {
  const { data, shape, probe } = nodes;
  startRay(nodes, ray, maxDistance);
  let found = -1;
  for (let leaf = shape.nextLeafOnRay(data, probe); leaf >= 0; leaf = shape.nextLeafOnRay(data, probe)) {
    for (let slot = nextHit(nodes, leaf, -1); slot >= 0; slot = nextHit(nodes, leaf, slot)) {
      if (anyWillDo) return slot;
      probe.limit = caster.distance;
      found = slot;
    }
  }
  return found;
}

export function raycastFirst(
  nodes: TreeNodes,
  ray: Ray3Like,
  maxDistance: number,
  out?: TriangleHit,
): TriangleHit | undefined {
  const slot = findHit(nodes, ray, maxDistance, false);
  if (slot < 0) return undefined;
  // If the caster has since hit a farther triangle, it is asked again.
  const { positions, corners } = nodes.data;
  if (caster.distance !== nodes.probe.limit)
    caster.hits(positions, corners[3 * slot]!, corners[3 * slot + 1]!, corners[3 * slot + 2]!);
  return describeHit(nodes, slot, out ?? new TriangleHit());
}

export function raycastAll(nodes: TreeNodes, ray: Ray3Like, maxDistance: number, out?: TriangleHit[]): TriangleHit[] {
  const { data, shape, probe } = nodes;
  startRay(nodes, ray, maxDistance);
  const hits = (out && sparesOf.get(out)) ?? [];
  let count = 0;
  for (let leaf = shape.nextLeafOnRay(data, probe); leaf >= 0; leaf = shape.nextLeafOnRay(data, probe)) {
    for (let slot = nextHit(nodes, leaf, -1); slot >= 0; slot = nextHit(nodes, leaf, slot)) {
      const hit = describeHit(nodes, slot, hits[count] ?? new TriangleHit());
      let at = count++;
      for (; at > 0 && count <= FEW_HITS && hits[at - 1]!.distance > hit.distance; at--) hits[at] = hits[at - 1]!;
      hits[at] = hit;
    }
  }
  if (count > FEW_HITS)
    hits
      .slice(0, count)
      .sort((a, b) => a.distance - b.distance)
      .forEach((hit, at) => (hits[at] = hit));
  if (!out) return hits;
  sparesOf.set(out, hits);
  for (let at = 0; at < count; at++) out[at] = hits[at]!;
  truncate(out, count);
  return out;
}
