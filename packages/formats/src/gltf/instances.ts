import { portable } from "@orogen/heightmap";
import type { Figure, Placements } from "@orogen/landscape";
import type { GltfDocument } from "./document.js";
import { toLinear } from "./srgb.js";

const INSTANCING = "EXT_mesh_gpu_instancing";

/** Returns a function that makes a mesh of the figure in a tint. The meshes share their vertices. */
function meshMaker(document: GltfDocument, { parts }: Figure, name: string): (tint: Uint8Array) => number {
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
          baseColorFactor: [...toLinear(tint), 1],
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

/** A tint needs a material of its own, so those that are near share one. Each group lists its members. */
function groupsByTint({ count, tints }: Placements): { tint: Uint8Array; members: number[] }[] {
  const groups = new Map<string, { tint: Uint8Array; members: number[] }>();
  for (let at = 0; at < count; at++) {
    const tint = tints.subarray(3 * at, 3 * at + 3);
    const key = tint.map((value) => value >> 6).join();
    if (!groups.has(key)) groups.set(key, { tint, members: [] });
    groups.get(key)!.members.push(at);
  }
  return [...groups.values()];
}

/** A node for each tint, which a loader draws in one call. One that knows `_COLOR_0` gives every instance its exact tint. */
export function addInstanced(document: GltfDocument, placements: Placements, name: string): number {
  const meshOf = meshMaker(document, placements.figure, name);
  const turns = turnsOf(placements);
  const colors = toLinear(placements.tints);
  document.extensions.add(INSTANCING);
  const children = groupsByTint(placements).map(({ tint: first, members }) => {
    const pick = (values: Float32Array, width: number): Float32Array =>
      new Float32Array(width * members.length).map(
        (_, at) => values[width * members[Math.floor(at / width)]! + (at % width)]!,
      );
    // Black could not be multiplied into anything else.
    const tint = first.map((value) => Math.max(value, 1));
    const shared = toLinear(tint);
    const attributes = {
      TRANSLATION: document.accessor(pick(placements.positions, 3), "VEC3"),
      ROTATION: document.accessor(pick(turns, 4), "VEC4"),
      SCALE: document.accessor(pick(placements.scales, 3), "VEC3"),
      _COLOR_0: document.accessor(
        pick(colors, 3).map((value, at) => value / shared[at % 3]!),
        "VEC3",
      ),
    };
    return document.add("nodes", { name, mesh: meshOf(tint), extensions: { [INSTANCING]: { attributes } } });
  });
  return children.length === 1 ? children[0]! : document.add("nodes", { name, children });
}

/** A node for each, which every loader knows. */
export function addNodes(document: GltfDocument, placements: Placements, name: string): number {
  const { count, positions, scales, figure } = placements;
  const turns = turnsOf(placements);
  const meshOf = meshMaker(document, figure, name);
  const groups = new Array<{ tint: Uint8Array; mesh?: number }>(count);
  for (const group of groupsByTint(placements)) for (const member of group.members) groups[member] = group;
  const children = groups.map((group, at) => {
    const part = (values: Float32Array, width: number): number[] =>
      [...values.subarray(width * at, width * (at + 1))].map((value) => +value.toPrecision(7));
    return document.add("nodes", {
      mesh: (group.mesh ??= meshOf(group.tint)),
      translation: part(positions, 3),
      rotation: part(turns, 4),
      scale: part(scales, 3),
    });
  });
  return document.add("nodes", { name, children });
}
