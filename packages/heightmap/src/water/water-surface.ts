import { checkField } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { adaptiveMesh } from "../meshes/adaptive-mesh.js";
import type { TerrainMesh } from "../meshes/terrain-mesh.js";
import { fitToGrid } from "../ports/fit.js";

/** In posts: how far the surface is carried on under the banks. */
const OVERLAP = 2;

/** A water surface on the land's grid, carried on under its banks, so that the shore is drawn where the two cross. */
export function waterUnderBanks(id: string, land: Heightfield, water: Heightfield): Heightfield {
  checkField(id, "water", water);
  const { width, height } = land;
  const data = fitToGrid(water, land, { id, input: "water", kind: "measure" }).data.slice();
  let rim: number[] = [];
  for (let post = 0; post < data.length; post++) if (!Number.isNaN(data[post])) rim.push(post);
  for (let round = 0; round < OVERLAP; round++) {
    const reached = new Map<number, [sum: number, count: number]>();
    for (const post of rim) {
      const column = post % width;
      const row = Math.floor(post / width);
      for (let y = Math.max(row - 1, 0); y <= Math.min(row + 1, height - 1); y++)
        for (let x = Math.max(column - 1, 0); x <= Math.min(column + 1, width - 1); x++) {
          if (!Number.isNaN(data[y * width + x])) continue;
          const [sum, count] = reached.get(y * width + x) ?? [0, 0];
          reached.set(y * width + x, [sum + data[post]!, count + 1]);
        }
    }
    // Where the ground falls away, as below a dam, the water dips under it.
    const dip = 0.01 * land.spacing.x;
    for (const [post, [sum, count]] of reached) data[post] = Math.min(sum / count, land.data[post]! - dip);
    rim = [...reached.keys()].filter((post) => !Number.isNaN(data[post]));
  }
  return land.with({ data });
}

/** The triangles of lakes and rivers, from the heights of their surface, which has no-data where the land is dry. */
export function waterMesh(land: Heightfield, water: Heightfield): TerrainMesh {
  return adaptiveMesh(waterUnderBanks("waterMesh", land, water), { maxError: 0.02 * land.spacing.x });
}
