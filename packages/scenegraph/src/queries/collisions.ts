import type { BoundingVolume } from "@orogen/bounding";
import type { Mesh, Placement } from "../meshes/mesh.js";
import type { Spatial } from "../spatials/spatial.js";
import { isByBounds, isSearched, type QueryOptions, treeOf } from "./trees.js";

/** Two meshes that touch. */
export interface Collision {
  readonly mesh: Mesh;
  readonly other: Mesh;
  /** Of an `InstancedMesh`. */
  readonly instance?: number;
  readonly otherInstance?: number;
  /** Between the centres of their bounds. */
  readonly distance: number;
  /** The triangles that touch, two numbers a pair: one of `mesh`, then one of `other`. By bounds, there are none. */
  readonly triangles: number[];
}

/** The meshes, instances and parts at or below a spatial whose bounds meet a volume. */
export function* placementsMeeting(spatial: Spatial, volume: BoundingVolume): Generator<[Mesh, Placement]> {
  if (!spatial.worldBound.intersects(volume)) return;
  if ("placements" in spatial) {
    for (const placement of (spatial as Mesh).placements())
      if (placement.bound.intersects(volume)) yield [spatial as Mesh, placement];
  }
  for (const part of spatial.partsNear?.(volume) ?? []) yield* placementsMeeting(part, volume);
  for (const child of spatial.children) if (isSearched(child)) yield* placementsMeeting(child, volume);
}

/** Tried against the scene that it is in, a spatial does not meet its own parts. Tried against itself, it meets only those. */
export function* collisionsBetween(
  first: Spatial,
  second: Spatial,
  options: QueryOptions = {},
  anyWillDo = false,
): Generator<Collision> {
  const byBounds = isByBounds(options);
  if (!first.collidable || !second.collidable) return;
  const inner = first.hasAncestor(second) ? first : second.hasAncestor(first) ? second : undefined;
  const isInner = (mesh: Mesh): boolean => inner !== undefined && (mesh === inner || mesh.hasAncestor(inner));
  // Within one spatial, each pair is met from both of its sides.
  const done = new Map<Mesh, number>();
  for (const [mesh, own] of placementsMeeting(first, second.worldBound)) {
    if (first === second) done.set(mesh, own.instance ?? 0);
    for (const [other, theirs] of placementsMeeting(second, own.bound)) {
      if ((done.get(other) ?? -1) >= (theirs.instance ?? 0) || (isInner(mesh) && isInner(other))) continue;
      let triangles: number[] = [];
      if (!byBounds) {
        if (mesh.primitive !== "triangles" || other.primitive !== "triangles") continue;
        const tree = treeOf(mesh, options);
        const otherTree = treeOf(other, options);
        const placement = { transform: own.matrix, otherTransform: theirs.matrix };
        if (!anyWillDo) triangles = tree.findTrianglePairs(otherTree, placement);
        if (anyWillDo ? !tree.intersectsTree(otherTree, placement) : triangles.length === 0) continue;
      }
      yield {
        mesh,
        other,
        instance: own.instance,
        otherInstance: theirs.instance,
        triangles,
        distance: own.bound.distanceTo(theirs.bound.center),
      };
    }
  }
}
