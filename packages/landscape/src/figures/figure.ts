import type { Picture } from "@orogen/heightmap";

/** Triangles of one material. Colours are sRGB, and multiply each other. */
export interface FigurePart {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  /** Red, green and blue for each vertex, from 0 to 255. */
  readonly colors: Uint8Array;
  /** It repeats, and is a hole where it is less than half opaque. */
  readonly texture?: { readonly picture: Picture; readonly uvs: Float32Array };
  readonly isFoliage?: boolean;
}

/** A mesh that stands on its origin, with y up. */
export interface Figure {
  readonly parts: readonly FigurePart[];
}

export interface Extent {
  readonly bottom: number;
  readonly top: number;
  /** Around the y axis. */
  readonly radius: number;
}

export function extentOf({ parts }: Figure): Extent {
  let bottom = Infinity;
  let top = -Infinity;
  let squared = 0;
  for (const { positions } of parts) {
    for (let at = 0; at < positions.length; at += 3) {
      const [x, y, z] = [positions[at]!, positions[at + 1]!, positions[at + 2]!];
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
      squared = Math.max(squared, x * x + z * z);
    }
  }
  return { bottom, top, radius: Math.sqrt(squared) };
}
