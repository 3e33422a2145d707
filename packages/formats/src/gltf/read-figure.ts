import type { Picture } from "@orogen/heightmap";
import type { Figure, FigurePart } from "@orogen/landscape";
import { readPicture } from "../assets/read-picture.js";
import { damaged, FormatError } from "../format.js";
import { type Affine, apply, cross, dot, IDENTITY, transformOf, type Triple } from "./affine.js";
import { GlbFile, type GltfPrimitive } from "./read-container.js";
import { fromLinear } from "./srgb.js";

const Mode = { Triangles: 4, Strip: 5, Fan: 6 } as const;
const MOST_TRIANGLES = 1e6;

function unit(vector: Triple): Triple {
  const length = Math.sqrt(dot(vector, vector));
  return length > 0 && length < Infinity ? vector.map((value) => value / length) : [0, 1, 0];
}

function trianglesOf(order: readonly number[], mode: number): number[][] {
  const cornersOf = (at: number): number[] =>
    mode === Mode.Triangles
      ? [3 * at, 3 * at + 1, 3 * at + 2]
      : mode === Mode.Fan
        ? [0, at + 1, at + 2]
        : [at, at + 1 + (at % 2), at + 2 - (at % 2)];
  return Array.from({ length: mode === Mode.Triangles ? order.length / 3 : order.length - 2 }, (_, at) =>
    cornersOf(at).map((corner) => order[corner]!),
  );
}

function partOf(
  file: GlbFile,
  { attributes, indices, material, mode }: GltfPrimitive,
  transform: Affine,
  picture: Picture | undefined,
): FigurePart {
  const { baseColorFactor = [1, 1, 1], baseColorTexture } =
    material === undefined ? {} : file.item("materials", material).pbrMetallicRoughness;
  const stored = file.elements(attributes.POSITION!, 3);
  const attribute = (name: string, width: number): number[][] | undefined => {
    const values = attributes[name] === undefined ? undefined : file.elements(attributes[name], width);
    if (values && values.length !== stored.length) throw damaged(`its ${name} does not have a value for each vertex`);
    return values;
  };
  const normals = attribute("NORMAL", 3);
  const colors = attribute("COLOR_0", 3);
  const uvs = attribute(`TEXCOORD_${baseColorTexture?.texCoord ?? 0}`, 2);
  const order = indices === undefined ? [...stored.keys()] : file.elements(indices, 1).flat();
  if (order.some((vertex) => !stored[vertex])) throw damaged("a triangle has a corner that is not there");
  // Normals turn by the cofactors, and a mirror reverses the corners.
  const [x, y, z] = transform;
  const cofactors = [cross(y, z), cross(z, x), cross(x, y), IDENTITY[3]] as const;
  const sign = dot(x, cross(y, z)) < 0 ? -1 : 1;
  const corners = trianglesOf(order, mode).flatMap((triangle) => (sign < 0 ? triangle.reverse() : triangle));
  // With no normals it is faceted, and each triangle needs vertices of its own.
  const vertices = normals ? [...stored.keys()] : corners;
  const points = vertices.map((vertex) => apply(transform, stored[vertex]!, 1));
  const edge = (at: number, to: number): Triple =>
    points[at - (at % 3) + to]!.map((value, axis) => value - points[at - (at % 3)]![axis]!);
  const normalOf = (vertex: number, at: number): Triple =>
    normals ? apply(cofactors, normals[vertex]!, 0).map((value) => sign * value) : cross(edge(at, 1), edge(at, 2));
  const positions = Float32Array.from(points.flat());
  if (!positions.every(Number.isFinite)) throw damaged("it has positions that are no numbers");
  return {
    positions,
    normals: Float32Array.from(vertices.flatMap((vertex, at) => unit(normalOf(vertex, at)))),
    indices: Uint32Array.from(normals ? corners : corners.keys()),
    colors: Uint8Array.from(
      vertices.flatMap((vertex) =>
        [0, 1, 2].map((channel) => fromLinear(baseColorFactor[channel]! * (colors?.[vertex]![channel] ?? 1))),
      ),
    ),
    ...(picture &&
      uvs && {
        texture: {
          picture,
          uvs: Float32Array.from(
            vertices.flatMap((vertex) => uvs[vertex]!),
            (value) => (Number.isFinite(value) ? value : 0),
          ),
        },
      }),
  };
}

async function pictureOf(file: GlbFile, material: number): Promise<Picture | undefined> {
  const {
    alphaMode,
    pbrMetallicRoughness: { baseColorTexture },
  } = file.item("materials", material);
  if (!baseColorTexture) return undefined;
  const picture = await readPicture(
    file.view(file.item("images", file.item("textures", baseColorTexture.index).source).bufferView),
  );
  if (alphaMode === "OPAQUE") for (let at = 3; at < picture.data.length; at += 4) picture.data[at] = 255;
  return picture;
}

/** The triangles of a .glb's scene at rest, with their base colours. */
export async function readFigure(bytes: Uint8Array): Promise<Figure> {
  const file = new GlbFile(bytes);
  const parts = [] as FigurePart[];
  const pictures = new Map<number | undefined, Picture | undefined>();
  const pending = file.item("scenes", file.json.scene).nodes.map((at) => [at, IDENTITY] as const);
  let triangles = 0;
  for (const [at, parent] of pending) {
    if (pending.length > file.json.nodes.length) throw damaged("its nodes are no tree");
    const node = file.item("nodes", at);
    const transform = transformOf(node, parent);
    for (const child of node.children) pending.push([child, transform]);
    for (const primitive of node.mesh === undefined ? [] : file.item("meshes", node.mesh).primitives) {
      const { attributes, indices = attributes.POSITION, material, mode } = primitive;
      if (attributes.POSITION === undefined || mode < Mode.Triangles) continue;
      triangles +=
        Math.max(file.item("accessors", indices).count, file.item("accessors", attributes.POSITION).count) / 3;
      if (triangles > MOST_TRIANGLES)
        throw new FormatError(`it has more than ${MOST_TRIANGLES} triangles. Simplify it first.`, {
          code: "too-large",
        });
      if (material !== undefined && !pictures.has(material)) pictures.set(material, await pictureOf(file, material));
      parts.push(partOf(file, primitive, transform, pictures.get(material)));
    }
  }
  const drawn = parts.filter(({ indices }) => indices.length > 0);
  if (drawn.length === 0) throw new FormatError("it has no triangles");
  return { parts: drawn };
}
