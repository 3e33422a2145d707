import type { Picture } from "@orogen/heightmap";
import { pack } from "../binary/pack.js";
import { FormatError } from "../format.js";
import { bytesOf } from "../meshes/surface.js";
import { pictureToPng } from "../png/picture.js";
import { encodeText } from "../text/encoding.js";

const Gl = {
  Uint32: 5125,
  Float: 5126,
  Vertices: 34962,
  Indices: 34963,
  Linear: 9729,
  Trilinear: 9987,
  clamp: 33071,
  repeat: 10497,
} as const;
const COMPONENTS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 } as const;

type List = "nodes" | "meshes" | "materials" | "textures" | "images" | "samplers" | "accessors" | "bufferViews";

export interface Geometry {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly indices: Uint32Array;
  readonly uvs?: Float32Array;
  /** Linear. */
  readonly colors?: Float32Array;
}

function boundsOf(positions: Float32Array): { min: number[]; max: number[] } {
  const min = [...positions.subarray(0, 3)];
  const max = [...positions.subarray(0, 3)];
  positions.forEach((value, at) => {
    min[at % 3] = Math.min(min[at % 3]!, value);
    max[at % 3] = Math.max(max[at % 3]!, value);
  });
  return { min, max };
}

/** A binary glTF file in the making. What adds to it returns the index of that. */
export class GltfDocument {
  readonly extensions = new Set<string>();
  readonly #lists: Partial<Record<List, object[]>> = {};
  readonly #parts: Uint8Array[] = [];
  readonly #textures = new Map<Picture, number>();
  #byteLength = 0;

  add(list: List, item: object): number {
    return (this.#lists[list] ??= []).push(item) - 1;
  }

  accessor(values: Float32Array | Uint32Array, type: keyof typeof COMPONENTS, extras: object = {}): number {
    const [componentType, target] = values instanceof Uint32Array ? [Gl.Uint32, Gl.Indices] : [Gl.Float, Gl.Vertices];
    const bufferView = this.#view(bytesOf(values), target);
    return this.add("accessors", {
      bufferView,
      componentType,
      type,
      count: values.length / COMPONENTS[type],
      ...extras,
    });
  }

  primitive({ positions, normals, uvs, colors, indices }: Geometry, material: number): object {
    const attributes = {
      POSITION: this.accessor(positions, "VEC3", boundsOf(positions)),
      NORMAL: this.accessor(normals, "VEC3"),
      TEXCOORD_0: uvs && this.accessor(uvs, "VEC2"),
      COLOR_0: colors && this.accessor(colors, "VEC3"),
    };
    return { attributes, indices: this.accessor(indices, "SCALAR"), material };
  }

  texture(picture: Picture, wrap: "clamp" | "repeat"): { index: number } {
    if (!this.#textures.has(picture)) {
      const source = this.add("images", { mimeType: "image/png", bufferView: this.#view(pictureToPng(picture)) });
      const sampler = this.add("samplers", {
        magFilter: Gl.Linear,
        minFilter: Gl.Trilinear,
        wrapS: Gl[wrap],
        wrapT: Gl[wrap],
      });
      this.#textures.set(picture, this.add("textures", { source, sampler }));
    }
    return { index: this.#textures.get(picture)! };
  }

  /** The pieces of the file, whose scene has these nodes. */
  finish(nodes: readonly number[]): Uint8Array[] {
    const byteLength = this.#byteLength;
    const text = encodeText(
      JSON.stringify({
        asset: { version: "2.0", generator: "Orogen" },
        extensionsUsed: this.extensions.size > 0 ? [...this.extensions] : undefined,
        scene: 0,
        scenes: [{ nodes }],
        ...this.#lists,
        buffers: [{ byteLength }],
      }),
    );
    const padding = " ".repeat(-text.length & 3);
    const length = 28 + text.length + padding.length + byteLength;
    if (length > 0xffffffff)
      throw new FormatError("a glTF file holds 4 GiB at most. Allow the mesh a greater error.", {
        code: "too-large",
        option: "maxError",
      });
    return [
      pack(
        "glTF",
        ["uint32", 2, length, text.length + padding.length],
        "JSON",
        text,
        padding,
        ["uint32", byteLength],
        "BIN\0",
      ),
      ...this.#parts,
    ];
  }

  #view(bytes: Uint8Array, target?: number): number {
    const padding = new Uint8Array(-bytes.length & 3);
    const byteOffset = this.#byteLength;
    this.#parts.push(bytes, padding);
    this.#byteLength += bytes.length + padding.length;
    return this.add("bufferViews", { buffer: 0, byteOffset, byteLength: bytes.length, target });
  }
}
