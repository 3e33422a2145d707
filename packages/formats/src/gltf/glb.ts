import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import { pack } from "../binary/pack.js";
import { type Format, FormatError, type WriteOptions } from "../format.js";
import { pictureToPng } from "../png/picture.js";
import { encodeText } from "../text/encoding.js";
import { inParts, ownParameters } from "../writers.js";
import { bytesOf, meshOf, pixelCentred, texturedParameters, textureOf } from "./surface.js";

const Gl = {
  Uint32: 5125,
  Float: 5126,
  Vertices: 34962,
  Indices: 34963,
  Linear: 9729,
  Trilinear: 9987,
  Clamp: 33071,
} as const;
const COMPONENTS = { SCALAR: 1, VEC2: 2, VEC3: 3 } as const;

/** The binary chunk of a glTF file, and the JSON that describes it. */
class Buffers {
  readonly parts: Uint8Array[] = [];
  readonly bufferViews: object[] = [];
  readonly accessors: object[] = [];
  byteLength = 0;

  view(bytes: Uint8Array, target?: number): number {
    const padding = new Uint8Array(-bytes.length & 3);
    this.bufferViews.push({ buffer: 0, byteOffset: this.byteLength, byteLength: bytes.length, target });
    this.parts.push(bytes, padding);
    this.byteLength += bytes.length + padding.length;
    return this.bufferViews.length - 1;
  }

  accessor(values: Float32Array | Uint32Array, type: keyof typeof COMPONENTS, extras: object = {}): number {
    const [componentType, target] = values instanceof Uint32Array ? [Gl.Uint32, Gl.Indices] : [Gl.Float, Gl.Vertices];
    const bufferView = this.view(bytesOf(values), target);
    return (
      this.accessors.push({ bufferView, componentType, type, count: values.length / COMPONENTS[type], ...extras }) - 1
    );
  }
}

function boundsOf(positions: Float32Array): { min: number[]; max: number[] } {
  const [min, max] = [[...positions.subarray(0, 3)], [...positions.subarray(0, 3)]];
  positions.forEach((value, at) => {
    min[at % 3] = Math.min(min[at % 3]!, value);
    max[at % 3] = Math.max(max[at % 3]!, value);
  });
  return { min, max };
}

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof texturedParameters> = {},
): Uint8Array[] {
  const { texture, ...shape } = ownParameters("glb", texturedParameters, options);
  const { positions, normals, uvs, indices } = meshOf(field, shape, options);
  const picture = textureOf(field, texture);
  const buffers = new Buffers();
  const attributes = {
    POSITION: buffers.accessor(positions, "VEC3", boundsOf(positions)),
    NORMAL: buffers.accessor(normals, "VEC3"),
    TEXCOORD_0: buffers.accessor(picture ? pixelCentred(uvs, picture) : uvs, "VEC2"),
  };
  const document = {
    asset: { version: "2.0", generator: "Orogen" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ name: "Terrain", mesh: 0 }],
    meshes: [{ primitives: [{ attributes, indices: buffers.accessor(indices, "SCALAR"), material: 0 }] }],
    materials: [
      { name: "Ground", pbrMetallicRoughness: { metallicFactor: 0, baseColorTexture: picture && { index: 0 } } },
    ],
    ...(picture && {
      textures: [{ source: 0, sampler: 0 }],
      images: [{ mimeType: "image/png", bufferView: buffers.view(pictureToPng(picture)) }],
      samplers: [{ magFilter: Gl.Linear, minFilter: Gl.Trilinear, wrapS: Gl.Clamp, wrapT: Gl.Clamp }],
    }),
  };
  const { accessors, bufferViews, byteLength, parts } = buffers;
  const text = JSON.stringify({ ...document, accessors, bufferViews, buffers: [{ byteLength }] });
  const json = encodeText(text + " ".repeat(-text.length & 3));
  const length = 28 + json.length + byteLength;
  if (length > 0xffffffff) throw new FormatError("a glTF file holds 4 GiB at most. Allow a greater --max-error.");
  return [pack("glTF", ["uint32", 2, length, json.length], "JSON", json, ["uint32", byteLength], "BIN\0"), ...parts];
}

/** Binary glTF 2.0, with its texture. In metres, with y up. */
export const glb = {
  id: "glb",
  title: "glTF",
  extensions: [".glb"],
  parameters: texturedParameters,
  ...inParts(writeParts),
} as const satisfies Format;
