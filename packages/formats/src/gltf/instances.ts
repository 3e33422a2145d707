import { portable } from "@orogen/heightmap";
import type { Figure, Placements } from "@orogen/landscape";
import type { GltfDocument } from "./document.js";
import { toLinear } from "./srgb.js";

const INSTANCING = "EXT_mesh_gpu_instancing";

/** Returns a function that makes a mesh of the figure in a tint. The meshes share their vertices. */
function meshMaker(document: GltfDocument, { parts }: Figure, name: string): (tint?: Uint8Array) => number {
  const primitives = parts.map(({ colors, texture, ...shape }) =>
    document.primitive({ ...shape, colors: toLinear(colors), uvs: texture?.uvs }, 0),
  );
  return (tint) => {
    const materialOf = ({ texture }: Figure["parts"][number]): number =>
      document.add("materials", {
        name,
        doubleSided: true,
        alphaMode: texture && "MASK",
        pbrMetallicRoughness: {
          metallicFactor: 0,
          baseColorFactor: tint && [...toLinear(tint), 1],
          baseColorTexture: texture && document.texture(texture.picture, "repeat"),
        },
      });
    return document.add("meshes", {
      name,
      primitives: parts.map((part, at) => ({ ...primitives[at], material: materialOf(part) })),
    });
  };
}

/** As quaternions. Clockwise from above is the negative way about y. */
function turnsOf({ count, rotations }: Placements): Float32Array {
  const turns = new Float32Array(4 * count);
  rotations.forEach((degrees, at) =>
    turns.set([0, -portable.sinDegrees(degrees / 2), 0, portable.cosDegrees(degrees / 2)], 4 * at),
  );
  return turns;
}

/** One node for them all, which a loader draws in one call. */
export function addInstanced(document: GltfDocument, placements: Placements, name: string): number {
  const attributes = {
    TRANSLATION: document.accessor(placements.positions, "VEC3"),
    ROTATION: document.accessor(turnsOf(placements), "VEC4"),
    SCALE: document.accessor(placements.scales, "VEC3"),
    _COLOR_0: document.accessor(toLinear(placements.tints), "VEC3"),
  };
  document.extensions.add(INSTANCING);
  return document.add("nodes", {
    name,
    mesh: meshMaker(document, placements.figure, name)(),
    extensions: { [INSTANCING]: { attributes } },
  });
}

/** A node for each, which every loader knows. A tint needs a material of its own, so those that are near share the first. */
export function addNodes(document: GltfDocument, placements: Placements, name: string): number {
  const { count, positions, scales, tints, figure } = placements;
  const turns = turnsOf(placements);
  const meshOf = meshMaker(document, figure, name);
  const meshes = new Map<string, number>();
  const children = Array.from({ length: count }, (_, at) => {
    const part = (values: Float32Array, width: number): number[] =>
      [...values.subarray(width * at, width * (at + 1))].map((value) => +value.toPrecision(8));
    const tint = tints.subarray(3 * at, 3 * at + 3);
    const key = tint.map((value) => value >> 6).join();
    if (!meshes.has(key)) meshes.set(key, meshOf(tint));
    return document.add("nodes", {
      mesh: meshes.get(key),
      translation: part(positions, 3),
      rotation: part(turns, 4),
      scale: part(scales, 3),
    });
  });
  return document.add("nodes", { name, children });
}
