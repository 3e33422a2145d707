import { mountains } from "@orogen/heightmap";

export const SPACING = 30;

export interface Mesh {
  positions: Float32Array;
  indices: Uint32Array;
}

/** Two triangles for each cell of a mountain range with `size` posts a side. */
export function terrainMesh(size: number): Mesh {
  const { data } = mountains({ size, spacing: SPACING });
  const positions = new Float32Array(3 * data.length);
  const indices = new Uint32Array(6 * (size - 1) ** 2);
  for (let post = 0, at = 0; post < data.length; post++) {
    const [x, z] = [post % size, Math.floor(post / size)];
    positions.set([x * SPACING, data[post]!, z * SPACING], 3 * post);
    if (x === size - 1 || z === size - 1) continue;
    indices.set([post, post + size, post + 1, post + 1, post + size, post + size + 1], at);
    at += 6;
  }
  return { positions, indices };
}
