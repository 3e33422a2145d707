import type { ReadonlyVector3 } from "@orogen/math";
import { MeshData } from "../meshes/mesh-data.js";

/** A grid of quads. With u to the right and v downwards, it is seen from its front. */
export interface Patch {
  readonly columns: number;
  readonly rows: number;
  readonly vertexAt: (u: number, v: number) => readonly [position: ReadonlyVector3, normal: ReadonlyVector3];
}

/** Triangles with no area, as at the poles of a sphere, are left out. */
export function meshDataOf(patches: readonly Patch[]): MeshData {
  const points: ReadonlyVector3[] = [];
  const normals: ReadonlyVector3[] = [];
  const uvs: number[] = [];
  const indices: number[] = [];
  const addTriangle = (...corners: number[]): void => {
    if (!corners.some((corner, i) => points[corner]!.strictEquals(points[corners[(i + 1) % 3]!]!)))
      indices.push(...corners);
  };
  for (const { columns, rows, vertexAt } of patches) {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const [position, normal] = vertexAt(column / columns, row / rows);
        const here = points.push(position) - 1;
        const north = points.length - 2 - columns;
        normals.push(normal);
        uvs.push(column / columns, row / rows);
        if (row === 0 || column === 0) continue;
        addTriangle(north - 1, here - 1, north);
        addTriangle(north, here - 1, here);
      }
    }
  }
  const flat = (vectors: ReadonlyVector3[]): Float32Array =>
    Float32Array.from(vectors.flatMap((vector) => vector.toJSON()));
  return new MeshData({
    positions: flat(points),
    normals: flat(normals),
    uvs: Float32Array.from(uvs),
    indices: Uint32Array.from(indices),
  });
}
