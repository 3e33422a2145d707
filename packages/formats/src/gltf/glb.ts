import {
  choiceParameter,
  type Heightfield,
  type ParameterInput,
  type ParameterValues,
  waterMesh,
} from "@orogen/heightmap";
import {
  type Landscape,
  materialsOf,
  paletteParameters,
  placementsOf,
  scaledField,
  scaledWater,
  sceneryOf,
} from "@orogen/landscape";
import type { Format, WriteOptions } from "../format.js";
import {
  defaultError,
  type TextureSettings,
  meshOf,
  pixelCentred,
  texturedParameters,
  textureOf,
} from "../meshes/surface.js";
import { inParts, ownParameters } from "../writers.js";
import { type Geometry, GltfDocument } from "./document.js";
import { addInstanced, addNodes } from "./instances.js";

const parameters = {
  ...texturedParameters,
  instances: choiceParameter({
    description: "How a project's plants, buildings and models are written; gpu needs EXT_mesh_gpu_instancing",
    choices: ["gpu", "nodes", "none"],
    default: "gpu",
  }),
};

type Options = WriteOptions & ParameterInput<typeof parameters>;

/** In metres. Trunks and walls reach this far into the ground, so they do not float. */
const ERROR_UNDER_THINGS = 0.5;

function addGround(
  document: GltfDocument,
  field: Heightfield,
  values: ParameterValues<typeof parameters>,
  options: WriteOptions,
  textureSettings?: TextureSettings,
): number {
  const { uvs, ...mesh } = meshOf(field, values, options);
  const picture = textureOf(field, values.texture, textureSettings);
  const material = document.add("materials", {
    name: "Ground",
    pbrMetallicRoughness: { metallicFactor: 0, baseColorTexture: picture && document.texture(picture, "clamp") },
  });
  const primitives = [document.primitive({ ...mesh, uvs: picture ? pixelCentred(uvs, picture) : uvs }, material)];
  return document.add("nodes", { name: "Terrain", mesh: document.add("meshes", { primitives }) });
}

function addWater(document: GltfDocument, name: string, { positions, normals, indices }: Geometry): number {
  const pbrMetallicRoughness = { baseColorFactor: [0.03, 0.16, 0.3, 1], metallicFactor: 0, roughnessFactor: 0.2 };
  const material = document.add("materials", { name, pbrMetallicRoughness });
  const primitives = [document.primitive({ positions, normals, indices }, material)];
  return document.add("nodes", { name, mesh: document.add("meshes", { primitives }) });
}

function addSea(document: GltfDocument, { width, height, spacing }: Heightfield, level: number): number {
  const [east, south] = [(width - 1) * spacing.x, (height - 1) * spacing.y];
  const positions = Float32Array.of(0, level, 0, 0, level, south, east, level, south, east, level, 0);
  const geometry = {
    positions,
    normals: positions.map((_, at) => +(at % 3 === 1)),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  };
  return addWater(document, "Sea", geometry);
}

function writeParts(field: Heightfield, options: Options = {}): Uint8Array[] {
  const document = new GltfDocument();
  return document.finish([addGround(document, field, ownParameters("glb", parameters, options), options)]);
}

/** `offset` moves all of it, in metres. */
export function landscapeGlb(landscape: Landscape, options: Options, offset?: readonly number[]): Uint8Array[] {
  const { layers, water, drape, seaLevel, verticalScale } = landscape;
  const document = new GltfDocument();
  const field = scaledField(landscape);
  const values = ownParameters("glb", parameters, options);
  const all = values.instances === "none" ? [] : placementsOf(landscape, { onNotice: options.onNotice });
  const { maxError = Math.min(defaultError(field), all.length > 0 ? ERROR_UNDER_THINGS : Infinity) } = values;
  const scenery = layers.length > 0 || water || drape ? sceneryOf(landscape, { groundOnly: true }) : undefined;
  const nodes = [
    addGround(document, field, { ...values, maxError }, options, {
      scenery,
      ...(options.texture === undefined && {
        ...paletteParameters(landscape),
        materials: drape ? undefined : materialsOf(landscape),
      }),
    }),
  ];
  if (seaLevel !== undefined) nodes.push(addSea(document, field, seaLevel * verticalScale));
  const inland = landscape.waterSurface && waterMesh(field, scaledWater(landscape)!);
  if (inland && inland.indices.length > 0) nodes.push(addWater(document, "Lakes and rivers", inland));
  const add = values.instances === "gpu" ? addInstanced : addNodes;
  for (const { id, name } of [...layers, { id: "", name: "Scattered" }]) {
    const children = all
      .filter(({ layer }) => layer === id)
      .map((placements) => add(document, placements, `${placements.source} (${placements.kind})`));
    if (children.length > 0) nodes.push(document.add("nodes", { name, children }));
  }
  if (document.extensions.size > 0)
    options.onNotice?.("What stands on the land is written as GPU instances. Not every program shows those.", {
      code: "gpu-instances",
      option: "instances",
      value: "nodes",
    });
  return document.finish(
    offset ? [document.add("nodes", { name: "Tile", translation: offset, children: nodes })] : nodes,
  );
}

/** Binary glTF 2.0, with its texture. In metres, with y up. */
export const glb = {
  id: "glb",
  title: "glTF",
  extensions: [".glb"],
  parameters,
  writeLandscape: (landscape: Landscape, options: Options = {}): Uint8Array[] => landscapeGlb(landscape, options),
  ...inParts(writeParts),
} as const satisfies Format;
