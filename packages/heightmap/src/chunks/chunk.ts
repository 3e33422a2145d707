import type { Materials } from "../materials/model.js";
import { heightOnMesh } from "../meshes/height-on-mesh.js";
import type { Stand } from "../scatter/scatter.js";
import type { Species } from "../scatter/species.js";

/** Which chunk: how many east and south of the one at the origin. Each level has posts twice as far apart as the last. */
export interface ChunkAddress {
  readonly column: number;
  readonly row: number;
  /** Default 0. */
  readonly level?: number;
}

/** How land is cut into chunks, and what covers them. It is plain data. */
export interface ChunkSettings {
  /** Posts along a side, which are a power of two and one. Neighbours share their last and first row. Default 65. */
  readonly size?: number;
  /** Metres between the posts of level 0. Default 2. */
  readonly spacing?: number;
  readonly materials?: Materials;
  readonly scatter?: readonly Species[];
  /** In metres: chunks whose posts are further apart have no instances. Default 8. */
  readonly scatterSpacing?: number;
  /** The least and greatest height of all the land, which presets and shares such as `"60%"` go by. Default 0 to 2200. */
  readonly range?: readonly [min: number, max: number];
  readonly seed?: number;
}

/** A finished square of land, as plain data. Posts run row by row from the north-west, with x east, y up and z south. */
export interface Chunk extends Required<ChunkAddress> {
  readonly size: number;
  readonly spacing: number;
  /** Of its first post, in metres. */
  readonly x: number;
  readonly z: number;
  /** `NaN` where there is no land. */
  readonly heights: Float32Array;
  /** Three values for each post. On a border they equal those of the neighbour. */
  readonly normals: Float32Array;
  /** Four values for each post: its sRGB colour, and how rough its materials are. */
  readonly colors: Uint8Array;
  /** By the names of the materials. They add up to 255. */
  readonly weights: Readonly<Record<string, Uint8Array>>;
  /** Their places are from its first post. */
  readonly stands: readonly Stand[];
  /** For Rapier: `ColliderDesc.heightfield(cells, cells, heights, scale).setTranslation(center.x, 0, center.z)`. It has the same triangles. */
  readonly collider: {
    readonly cells: number;
    /** Column by column. */
    readonly heights: Float32Array;
    readonly scale: { readonly x: number; readonly y: number; readonly z: number };
    readonly center: { readonly x: number; readonly z: number };
  };
}

/** Land that comes in chunks. */
export interface ChunkSource {
  readonly size: number;
  readonly spacing: number;
  /** With none, it is endless: the metres that it reaches east and south of the origin. */
  readonly extent?: readonly [x: number, z: number];
  readonly seaLevel?: number;
  chunkAt(address: ChunkAddress, signal?: AbortSignal): Chunk | Promise<Chunk>;
}

/** The height on a chunk's own triangles, at a place in the world. It is `NaN` outside the chunk. */
export function chunkHeightAt(chunk: Chunk, x: number, z: number): number {
  const { size, spacing, heights } = chunk;
  return heightOnMesh({ width: size, height: size, data: heights }, (x - chunk.x) / spacing, (z - chunk.z) / spacing);
}
