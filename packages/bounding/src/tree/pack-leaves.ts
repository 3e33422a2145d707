import type { TreeData } from "./tree-data.js";

/**
 * Gives each leaf a run of the vertices that it uses, and writes each slot's corners as numbers of those. `scratch` has an
 * element for each corner.
 */
export function packLeaves(
  { links, triangles, corners, meshVertexCount }: Pick<TreeData, "links" | "triangles" | "corners" | "meshVertexCount">,
  indices: ArrayLike<number>,
  scratch: Uint32Array,
): Pick<TreeData, "vertices" | "vertexRuns"> {
  const vertexRuns = new Uint32Array(links.length);
  const latestCopy = new Int32Array(meshVertexCount).fill(-1);
  let count = 0;
  for (let link = 0; link < links.length; link += 2) {
    const runStart = (vertexRuns[link] = count);
    for (let slot = links[link]!, end = slot + links[link + 1]!; slot < end; slot++) {
      const from = 3 * triangles[slot]!;
      for (let corner = 0; corner < 3; corner++) {
        const vertex = indices[from + corner]!;
        const latest = latestCopy[vertex]!;
        // All ones if this leaf has no copy yet. A branch here would be mispredicted a third of the time.
        const isNew = (latest - runStart) >> 31;
        scratch[count] = vertex;
        corners[3 * slot + corner] = latestCopy[vertex] = latest ^ ((latest ^ count) & isNew);
        count -= isNew;
      }
    }
    vertexRuns[link + 1] = count;
  }
  return { vertices: scratch.slice(0, count), vertexRuns };
}
