import type { BoundingVolume } from "@orogen/bounding";
import { Matrix4, type ReadonlyMatrix4, Triangle } from "@orogen/math";
import type { Mesh } from "../meshes/mesh.js";
import type { Spatial } from "../spatials/spatial.js";
import { placementsMeeting } from "./collisions.js";
import { isByBounds, type QueryOptions, treeOf } from "./trees.js";

/** A mesh that touches or enters a volume. */
export interface VolumeCollision {
  readonly mesh: Mesh;
  /** Of an `InstancedMesh`. */
  readonly instance?: number;
  /** From the centre of its bound to that of the volume. */
  readonly distance: number;
  /** The numbers of its triangles that do, in no set order. By bounds, there are none. */
  readonly triangles: number[];
}

const inverse = new Matrix4();
const triangle = new Triangle();

/** A volume grows on its way into a mesh's space, so these are only the triangles that may meet it. */
function candidatesFor(
  mesh: Mesh,
  matrix: ReadonlyMatrix4,
  volume: BoundingVolume,
  options: QueryOptions,
): Iterable<number> {
  const tree = treeOf(mesh, options);
  // A mesh that is scaled flat has no way in, but still has triangles.
  return matrix.invert(inverse) ? tree.findTriangles(volume.transform(inverse)) : new Array(tree.triangleCount).keys();
}

function worldTriangle({ meshData: { positions, indices } }: Mesh, matrix: ReadonlyMatrix4, number: number): Triangle {
  [triangle.a, triangle.b, triangle.c].forEach((corner, index) => {
    const at = 3 * number + index;
    matrix.applyPoint(corner.fromArray(positions, 3 * (indices ? indices[at]! : at)), corner);
  });
  return triangle;
}

/** A mesh is a surface, so by triangles a volume that is wholly inside one does not meet it. */
export function* collisionsWithVolume(
  spatial: Spatial,
  volume: BoundingVolume,
  options: QueryOptions = {},
  anyWillDo = false,
): Generator<VolumeCollision> {
  const byBounds = isByBounds(options);
  if (!spatial.collidable) return;
  for (const [mesh, { matrix, bound, instance }] of placementsMeeting(spatial, volume)) {
    const triangles: number[] = [];
    if (!byBounds) {
      if (mesh.primitive !== "triangles") continue;
      for (const number of candidatesFor(mesh, matrix, volume, options)) {
        if (!volume.intersectsTriangle(worldTriangle(mesh, matrix, number))) continue;
        triangles.push(number);
        if (anyWillDo) break;
      }
      if (triangles.length === 0) continue;
    }
    yield { mesh, instance, triangles, distance: bound.distanceTo(volume.center) };
  }
}
