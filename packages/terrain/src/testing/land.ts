import { Heightfield, noise } from "@orogen/heightmap";
import { Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import { TerrainGrid } from "@orogen/terrain";

export const hills = (size, options) => noise({ size, spacing: 10, wavelength: 600, amplitude: 150, ...options });

/** Endless `hills`, in tiles of 41 posts. */
export function hillsGrid(settings, options) {
  const source = ({ column, row }) => hills(41, { offsetX: 40 * column, offsetY: 40 * row, ...options });
  return new TerrainGrid({ source, tileSize: 41, spacing: 10, patchSize: 4, radius: 300, ...settings });
}

export const flat = (size, height = 0) =>
  new Heightfield({ width: size, height: size, data: new Float32Array(size * size).fill(height) });

/** The patches all around an eye: what six cameras see, whose pictures make up a cube. */
export function patchesAround(terrain, eye, pixels = 64) {
  const patches = new Map();
  for (const direction of [Vector3.UNIT_X, Vector3.UNIT_Y, Vector3.UNIT_Z].flatMap((axis) => [axis, axis.negate()])) {
    const camera = new Camera({
      fieldOfView: Math.PI / 2,
      width: pixels,
      height: pixels,
      near: 1e-3,
      far: Infinity,
      localTranslation: eye,
    }).lookAt(eye.add(direction));
    terrain.beforeDraw?.(camera);
    for (const tile of terrain.tiles ?? [terrain])
      for (const patch of tile.selectPatches(camera))
        patches.set(`${tile.name} ${patch.level} ${patch.posts.x} ${patch.posts.y}`, patch);
  }
  return [...patches.values()];
}

/** A patch's vertices in the world, where the vertex shader puts them. */
export function drawnVertices({ meshData: { positions, attributes, vertexCount }, morph, worldMatrix }) {
  return Array.from({ length: vertexCount }, (_, vertex) => {
    const position = new Vector3().fromArray(positions, 3 * vertex);
    const target = new Vector3().fromArray(attributes.morphTarget, 4 * vertex);
    const amount = morph[attributes.morphTarget[4 * vertex + 3]];
    return worldMatrix.applyPoint(amount < 1 ? target.addScaled(position.subtract(target), amount) : position);
  });
}
