import {
  adaptiveMesh,
  choiceParameter,
  colorMap,
  fillVoids,
  groundColors,
  type Heightfield,
  type MaterialMap,
  numberParameter,
  type ParameterValues,
  type Picture,
  resample,
  type Scenery,
  shadedRelief,
  type TerrainMesh,
} from "@orogen/heightmap";
import type { paletteParameters } from "@orogen/landscape";
import { FormatError, type WriteOptions } from "../format.js";
import { finiteRange, noticePositionLost } from "../heights/losses.js";
import { fittedMaterials } from "../levels/maps.js";

const LARGEST_TEXTURE = 4096;
/** Roads and shores are finer than posts, so their texture aims at this many pixels, none smaller than so many metres. */
const FINE_TEXTURE = 2048;
const FINEST_PIXEL = 0.5;

export const meshParameters = {
  maxError: numberParameter({
    description: "How far a post may be from the mesh; by default 1/1000 of the relief",
    unit: "m",
    min: 0,
    max: 1e6,
  }),
  base: numberParameter({
    description: "Closes the mesh into a solid, with a floor this far below the lowest post",
    unit: "m",
    min: 0,
    max: 1e6,
  }),
};

export const texturedParameters = {
  ...meshParameters,
  texture: choiceParameter({
    description: "Colours by height, or a shaded map",
    choices: ["land", "desert", "grey", "heat", "wasteland", "shaded", "none"],
    default: "land",
  }),
};

export function defaultError(field: Heightfield): number {
  const { min, max } = finiteRange(field);
  return Math.min(+((max - min) / 1000).toPrecision(2), 1e6);
}

/** The mesh to write: x east, y up and z south of the north-west post. */
export function meshOf(
  field: Heightfield,
  { maxError, base }: ParameterValues<typeof meshParameters>,
  options: WriteOptions,
  keepsPosition = false,
): TerrainMesh {
  const { noDataCount } = finiteRange(field);
  if (field.width < 2 || field.height < 2)
    throw new FormatError(`a mesh needs at least 2×2 posts, not ${field.width}×${field.height}`);
  const error = maxError ?? defaultError(field);
  const mesh = adaptiveMesh(field, { maxError: error, base });
  if (mesh.indices.length === 0)
    throw new FormatError("no three neighbouring posts have heights, so there is no triangle to write");
  if (error > 0)
    options.onNotice?.(`Its ${mesh.indices.length / 3} triangles are within ${error} m of every post.`, {
      code: "mesh-simplified",
      option: "maxError",
    });
  if (noDataCount > 0) options.onNotice?.(`${noDataCount} no-data posts are holes.`, { code: "no-data-changed" });
  if (!keepsPosition) noticePositionLost(field, options);
  return mesh;
}

function refined(field: Heightfield): Heightfield {
  const { spacing } = field;
  const times = Math.max(
    Math.floor(Math.min(FINE_TEXTURE / (Math.max(field.width, field.height) - 1), spacing.x / FINEST_PIXEL)),
    1,
  );
  const width = (field.width - 1) * times + 1;
  const height = (field.height - 1) * times + 1;
  const data = new Float32Array(width * height).map((_, post) =>
    field.sample((post % width) / times, Math.floor(post / width) / times),
  );
  return field.with({
    width,
    height,
    data,
    spacing: { x: spacing.x / times, y: spacing.y / times },
    georeference: undefined,
  });
}

/** What a landscape adds to a texture. */
export type TextureSettings = ReturnType<typeof paletteParameters> & {
  readonly scenery?: Scenery;
  readonly materials?: MaterialMap;
};

export function textureOf(
  field: Heightfield,
  texture: ParameterValues<typeof texturedParameters>["texture"],
  { scenery, materials, ...palette }: TextureSettings = {},
): Picture | undefined {
  if (texture === "none") return undefined;
  const size = [Math.min(field.width, LARGEST_TEXTURE), Math.min(field.height, LARGEST_TEXTURE)] as const;
  // Clear pixels would bleed into the rims of holes.
  const whole = fillVoids(Math.max(field.width, field.height) > LARGEST_TEXTURE ? resample(field, { size }) : field);
  if (materials) return groundColors(whole, { scenery, materials: fittedMaterials(materials, field, whole) });
  const land = scenery ? refined(whole) : whole;
  return texture === "shaded" ? shadedRelief(land, { scenery }) : colorMap(land, { map: texture, scenery, ...palette });
}

/** Texture coordinates that put each post on the centre of its pixel. */
export function pixelCentred(uvs: Float32Array, { width, height }: Picture): Float32Array {
  return uvs.map((share, at) => {
    const pixels = at % 2 ? height : width;
    return (share * (pixels - 1) + 0.5) / pixels;
  });
}

/** Red, green and blue of each vertex. */
export function vertexColors({ uvs }: TerrainMesh, { width, height, data }: Picture): Uint8Array {
  const colors = new Uint8Array((3 * uvs.length) / 2);
  for (let vertex = 0; 2 * vertex < uvs.length; vertex++) {
    const pixel = Math.round(uvs[2 * vertex + 1]! * (height - 1)) * width + Math.round(uvs[2 * vertex]! * (width - 1));
    colors.set(data.subarray(4 * pixel, 4 * pixel + 3), 3 * vertex);
  }
  return colors;
}

/** Positions as CAD and printers have them: x east, y north and z up, from the south-west post. */
export function withZUp({ positions }: TerrainMesh, { height, spacing }: Heightfield): Float32Array {
  const length = Math.fround((height - 1) * spacing.y);
  return positions.map((value, at) =>
    at % 3 === 0 ? value : at % 3 === 1 ? length - positions[at + 1]! : positions[at - 1]!,
  );
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}
