import { type Finish, groundColors, type Heightfield, type MaterialMap, packWeights } from "@orogen/heightmap";
import { Texture } from "@orogen/scenegraph";
import { type GroundLayer, meanColorOf } from "./layers.js";
import type { TerrainMaterial } from "./terrain-material.js";

/** A shader has room for this many layers, and this many of their textures. */
const MOST_LAYERS = 16;
const MOST_TEXTURES = 7;

/**
 * The settings of a `TerrainMaterial` that shows materials as they lie on one field. With more than sixteen layers it shows their
 * colour map alone, and of the layers' textures it shows the first seven.
 *
 * @example
 * ```ts
 * const material = new TerrainMaterial(materialLook(land, applyMaterials(land, { preset: "alpine" })));
 * const terrain = new TerrainQuad(land, { material });
 * ```
 */
export function materialLook(
  field: Heightfield,
  materials: MaterialMap,
): Pick<TerrainMaterial, "colorMap" | "layers" | "weights" | "grain"> {
  const { width, height, textures } = materials;
  const fits = materials.layers.length <= MOST_LAYERS;
  const finishes: readonly Finish[] = fits ? materials.layers : [{ name: "all" }];
  const planes = fits ? materials.weights : [new Uint8Array(width * height).fill(255)];
  const textured = finishes.filter(({ texture }) => texture !== undefined).slice(0, MOST_TEXTURES);
  const layers = finishes.map((finish): GroundLayer => {
    const { roughness = 0.4, textureSize } = finish;
    const picture = textured.includes(finish) ? textures?.get(finish.texture!) : undefined;
    return {
      color: meanColorOf(finish),
      roughness,
      textureSize,
      texture: picture && new Texture({ ...picture, wrap: "repeat", anisotropy: 8 }),
    };
  });
  return {
    colorMap: new Texture({ ...groundColors(field, { materials }), anisotropy: 8 }),
    layers,
    weights: Array.from(
      { length: Math.ceil(planes.length / 4) },
      (_, pack) => new Texture({ ...packWeights(materials, planes.slice(4 * pack)), anisotropy: 8 }),
    ),
    grain: materials.shading.patchSize / 110,
  };
}
