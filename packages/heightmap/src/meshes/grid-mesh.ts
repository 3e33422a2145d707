import type { Heightfield } from "../field/heightfield.js";
import { assembleMesh, type MeshOptions, parseMeshOptions } from "./assemble.js";
import type { TerrainMesh } from "./terrain-mesh.js";

/** Two triangles for each cell, split from its north-east to its south-west post. */
export function gridMesh(field: Heightfield, options: MeshOptions = {}): TerrainMesh {
  const sides = parseMeshOptions(field, options);
  const { width, height } = field;
  const posts = new Uint32Array(6 * (width - 1) * (height - 1));
  for (let y = 0, at = 0; y < height - 1; y++) {
    for (let post = y * width; post < (y + 1) * width - 1; post++, at += 6) {
      posts[at] = post;
      posts[at + 1] = posts[at + 4] = post + width;
      posts[at + 2] = posts[at + 3] = post + 1;
      posts[at + 5] = post + width + 1;
    }
  }
  return assembleMesh(field, posts, sides);
}
