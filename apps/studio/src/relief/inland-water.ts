import { type Heightfield, waterMesh } from "@orogen/heightmap";
import { Mesh, MeshData } from "@orogen/scenegraph";

const COLOR = [0.16, 0.36, 0.48, 1];

export function inlandWaterOf(field: Heightfield, water: Heightfield): Mesh {
  const { positions, normals, indices } = waterMesh(field, water);
  const colors = new Float32Array((4 * positions.length) / 3).map((_, at) => COLOR[at % 4]!);
  return new Mesh({ meshData: new MeshData({ positions, normals, colors, indices }) });
}
