import { numberParameter } from "../definition/parameters.js";
import { parseParameters } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { riseAt } from "../field/rise.js";
import { withoutPinches } from "./pinches.js";
import { withBase, withSkirt } from "./sides.js";
import type { TerrainMesh } from "./terrain-mesh.js";

/** What closes the sides of a mesh, in metres. */
export interface MeshOptions {
  /** Hangs a strip this many metres deep from every open edge, to hide cracks between tiles. */
  readonly skirt?: number;
  /** Closes the mesh into a solid, with a floor this many metres below the lowest post. */
  readonly base?: number;
}

export const sideParameters = {
  skirt: numberParameter({ description: "Depth of the skirt", unit: "m", min: 0, max: 1e6, default: 0 }),
  base: numberParameter({ description: "Thickness of the base", unit: "m", min: 0, max: 1e6, default: 0 }),
};

export function parseMeshOptions({ width, height }: Heightfield, options: MeshOptions): Required<MeshOptions> {
  const sides = parseParameters("mesh", sideParameters, { ...options });
  if (sides.skirt > 0 && sides.base > 0) throw new RangeError("a mesh can have a skirt or a base, but not both");
  if (width < 2 || height < 2) throw new RangeError(`a mesh needs at least 2×2 posts, not ${width}×${height}`);
  return sides;
}

/** Whether a post and its eight neighbours hold both heights and no-data. */
export function touchesVoidEdge({ width, height, data }: Heightfield, x: number, y: number): boolean {
  const isVoid = Number.isNaN(data[y * width + x]);
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
      if (Number.isNaN(data[row * width + column]) !== isVoid) return true;
    }
  }
  return false;
}

/** Makes a mesh from triangles of post numbers, which it overwrites. Vertices are in the order of the posts. */
export function assembleMesh(
  field: Heightfield,
  triangles: Uint32Array,
  { skirt, base }: Required<MeshOptions>,
): TerrainMesh {
  const { width, height, spacing, data } = field;
  const vertexOf = new Uint32Array(data.length);
  let length = 0;
  let count = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    if (Number.isNaN(data[triangles[at]!]! + data[triangles[at + 1]!]! + data[triangles[at + 2]!]!)) continue;
    for (let corner = at; corner < at + 3; corner++) {
      const post = (triangles[length++] = triangles[corner]!);
      count += 1 - vertexOf[post]!;
      vertexOf[post] = 1;
    }
  }

  const positions = new Float32Array(3 * count);
  const normals = new Float32Array(3 * count);
  const uvs = new Float32Array(2 * count);
  const nearRim = new Uint8Array(skirt + base > 0 ? count : 0);
  for (let y = 0, post = 0, vertex = 0; y < height; y++) {
    for (let x = 0; x < width; x++, post++) {
      if (vertexOf[post] === 0) continue;
      const east = riseAt(field, post, x, width, 1) / spacing.x;
      const south = riseAt(field, post, y, height, width) / spacing.y;
      const up = 1 / Math.sqrt(1 + east * east + south * south);
      positions[3 * vertex] = x * spacing.x;
      positions[3 * vertex + 1] = data[post]!;
      positions[3 * vertex + 2] = y * spacing.y;
      normals[3 * vertex] = -east * up;
      normals[3 * vertex + 1] = up;
      normals[3 * vertex + 2] = -south * up;
      uvs[2 * vertex] = x / (width - 1);
      uvs[2 * vertex + 1] = y / (height - 1);
      if (nearRim.length > 0 && (x % (width - 1) === 0 || y % (height - 1) === 0 || touchesVoidEdge(field, x, y)))
        nearRim[vertex] = 1;
      vertexOf[post] = vertex++;
    }
  }
  const indices = length === triangles.length ? triangles : triangles.slice(0, length);
  for (let at = 0; at < length; at++) indices[at] = vertexOf[indices[at]!]!;

  const surface = { positions, normals, uvs, indices };
  if (skirt > 0) return withSkirt(surface, nearRim, skirt);
  if (base === 0) return surface;
  const hasVoids = field.range().noDataCount > 0;
  const sound = hasVoids ? withoutPinches(surface, nearRim, Math.min(spacing.x, spacing.y)) : { surface, nearRim };
  return withBase(sound.surface, sound.nearRim, field, base);
}
