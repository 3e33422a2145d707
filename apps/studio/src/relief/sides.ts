import type { Heightfield } from "@orogen/heightmap";
import { Mesh, MeshData } from "@orogen/scenegraph";

const TOP = [0.66, 0.6, 0.51, 1];
const FOOT = [0.5, 0.46, 0.41, 1];

/** Walls from the land's rim down to `floor`, in metres, so that it stands like a cut block and does not float. */
export function sidesOf(field: Heightfield, floor: number): Mesh {
  const { width, height, spacing } = field;
  const [positions, normals, colors, indices] = [[], [], [], []] as [number[], number[], number[], number[]];
  // Anticlockwise, seen from above: each with its first post, and its direction.
  for (const [column, row, east, south] of [
    [0, height - 1, 1, 0],
    [width - 1, height - 1, 0, -1],
    [width - 1, 0, -1, 0],
    [0, 0, 0, 1],
  ] as const) {
    for (let post = 0; post < (east ? width : height); post++) {
      const x = column + east * post;
      const y = row + south * post;
      const first = positions.length / 3;
      const top = field.get(x, y);
      positions.push(x * spacing.x, top > floor ? top : floor, y * spacing.y, x * spacing.x, floor, y * spacing.y);
      normals.push(-south, 0, east, -south, 0, east);
      colors.push(...TOP, ...FOOT);
      if (post > 0 && !Number.isNaN(top + field.get(x - east, y - south)))
        indices.push(first - 2, first - 1, first, first, first - 1, first + 1);
    }
  }
  const meshData = new MeshData({
    positions: Float32Array.from(positions),
    normals: Float32Array.from(normals),
    colors: Float32Array.from(colors),
    indices: Uint32Array.from(indices),
  });
  return new Mesh({ meshData });
}
