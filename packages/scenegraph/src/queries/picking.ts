import { type BoundingVolume, TriangleHit, VolumeHit } from "@orogen/bounding";
import { Matrix4, Ray3, type ReadonlyRay3, type Vector3 } from "@orogen/math";
import type { Mesh, Placement } from "../meshes/mesh.js";
import type { Spatial } from "../spatials/spatial.js";
import { isByBounds, isSearched, type QueryOptions, treeOf } from "./trees.js";

/** Those of any query, and `maxDistance`: how far along the ray hits count, in metres. */
export interface PickOptions extends QueryOptions {
  readonly maxDistance?: number;
}

/** Where a ray meets a spatial, in world space. */
export interface PickResult {
  readonly spatial: Spatial;
  /** Metres from the ray's origin. */
  readonly distance: number;
  readonly point: Vector3;
  /** Of the triangle's front. A pick by bounds has neither. */
  readonly normal?: Vector3;
  readonly triangle?: number;
  /** Of an `InstancedMesh`. */
  readonly instance?: number;
}

const inverse = new Matrix4();
const localRay = new Ray3();
const volumeHit = new VolumeHit();
const triangleHit = new TriangleHit();

/** One ray on its way through a scene. */
export class PickQuery {
  /** Whether a hit on a bound will do, with no look at the triangles. */
  readonly byBounds: boolean;
  /** Hits beyond it are of no interest. */
  maxDistance: number;
  #picks: PickResult[] = [];

  /** It throws unless the ray is finite. */
  constructor(
    /** In world space. */
    readonly ray: ReadonlyRay3,
    /** As the caller gave them. */
    readonly options: PickOptions = {},
    /** Whether only the nearest hit is kept. */
    readonly firstOnly = false,
  ) {
    if (!Ray3.isValid(ray)) throw new TypeError("a pick needs a Ray3 that is finite");
    this.byBounds = isByBounds(options);
    this.maxDistance = options.maxDistance ?? Infinity;
  }

  /** Offers a hit. One beyond `maxDistance` is dropped. */
  add(pick: PickResult): void {
    if (!(pick.distance <= this.maxDistance)) return;
    if (this.firstOnly) {
      this.#picks = [pick];
      this.maxDistance = pick.distance;
    } else this.#picks.push(pick);
  }

  /** @internal */
  run(root: Spatial): PickResult[] {
    if (root.collidable && this.#reaches(root.worldBound)) this.#visit(root);
    return this.#picks.sort((a, b) => a.distance - b.distance);
  }

  /** @internal */
  tryMesh(spatial: Mesh, { matrix, bound, instance }: Placement): void {
    const { ray } = this;
    if (this.byBounds) {
      const hit = bound.intersectsWhere(ray);
      if (hit) this.add({ spatial, instance, distance: hit.distance, point: hit.point });
      return;
    }
    if (spatial.primitive !== "triangles" || !this.#reaches(bound) || !matrix.invert(inverse)) return;
    const tree = treeOf(spatial, this.options);
    ray.transform(inverse, localRay);
    const hits = this.firstOnly
      ? [tree.raycastFirst(localRay, Infinity, triangleHit) ?? []].flat()
      : tree.raycastAll(localRay);
    inverse.transposeLocal();
    for (const hit of hits) {
      const point = matrix.applyPoint(hit.point);
      const normal = inverse.applyVector(hit.normal).normalizeLocal();
      this.add({ spatial, instance, triangle: hit.triangle, point, normal, distance: point.distance(ray.origin) });
    }
  }

  /** How far the ray goes before it is in a volume. */
  #entry(bound: BoundingVolume): number {
    return bound.intersectsPoint(this.ray.origin) ? 0 : (bound.intersectsWhere(this.ray, volumeHit)?.distance ?? NaN);
  }

  #reaches(bound: BoundingVolume): boolean {
    return this.#entry(bound) <= this.maxDistance;
  }

  /** The nearer children come first, so that a hit on them spares the rest. */
  #visit(spatial: Spatial): void {
    spatial.pickSelf?.(this);
    const met: [number, Spatial][] = [];
    for (const child of spatial.children) {
      const entry = isSearched(child) ? this.#entry(child.worldBound) : NaN;
      if (entry <= this.maxDistance) met.push([entry, child]);
    }
    for (const [entry, child] of met.sort(([a], [b]) => a - b)) if (entry <= this.maxDistance) this.#visit(child);
  }
}
