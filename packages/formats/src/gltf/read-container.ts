import * as v from "valibot";
import { Cursor } from "../binary/cursor.js";
import { accessTo, type SampleType } from "../binary/raster.js";
import { damaged, FormatError, viewOf } from "../format.js";
import { parseJson } from "../text/json.js";

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const index = v.optional(whole);
const numbers = (length: number): v.GenericSchema<number[]> => v.pipe(v.array(v.number()), v.length(length));
const listOf = <Item extends v.GenericSchema>(item: Item): v.GenericSchema<unknown, v.InferOutput<Item>[]> =>
  v.optional(v.array(item), []);

const primitive = v.object({
  attributes: v.record(v.string(), whole),
  indices: index,
  material: index,
  mode: v.optional(whole, 4),
});

const node = v.object({
  mesh: index,
  children: listOf(whole),
  matrix: v.optional(numbers(16)),
  translation: v.optional(numbers(3), [0, 0, 0]),
  rotation: v.optional(numbers(4), [0, 0, 0, 1]),
  scale: v.optional(numbers(3), [1, 1, 1]),
});

const material = v.object({
  alphaMode: v.optional(v.string(), "OPAQUE"),
  pbrMetallicRoughness: v.optional(
    v.object({
      baseColorFactor: v.optional(numbers(4)),
      baseColorTexture: v.optional(v.object({ index: whole, texCoord: v.optional(whole, 0) })),
    }),
    {},
  ),
});

/** The part of glTF 2.0 that shape and base colour need. */
const schema = v.object({
  extensionsRequired: listOf(v.string()),
  scene: v.optional(whole, 0),
  scenes: listOf(v.object({ nodes: listOf(whole) })),
  nodes: listOf(node),
  meshes: listOf(v.object({ primitives: listOf(primitive) })),
  materials: listOf(material),
  textures: listOf(v.object({ source: index })),
  images: listOf(v.object({ bufferView: index })),
  accessors: listOf(
    v.object({
      bufferView: index,
      byteOffset: v.optional(whole, 0),
      componentType: whole,
      normalized: v.optional(v.boolean()),
      count: whole,
      type: v.string(),
      sparse: v.optional(v.unknown()),
    }),
  ),
  bufferViews: listOf(
    v.object({
      buffer: whole,
      byteOffset: v.optional(whole, 0),
      byteLength: whole,
      byteStride: v.optional(v.pipe(whole, v.minValue(1))),
    }),
  ),
});

type Gltf = v.InferOutput<typeof schema>;
export type GltfNode = v.InferOutput<typeof node>;
export type GltfPrimitive = v.InferOutput<typeof primitive>;

/** Each type of component, and the value that stands for 1 if it is normalised. */
const COMPONENTS: Record<number, readonly [SampleType, number] | undefined> = {
  5120: ["int8", 127],
  5121: ["uint8", 255],
  5122: ["int16", 32767],
  5123: ["uint16", 65535],
  5125: ["uint32", 1],
  5126: ["float32", 1],
};
/** They change nothing that is read here. */
const HARMLESS = /^KHR_(mesh_quantization|materials_|lights_)/;

/** A .glb. Whatever it lacks or has wrong is a `FormatError`. */
export class GlbFile {
  readonly json: Gltf;
  readonly #binary: Uint8Array;

  constructor(bytes: Uint8Array) {
    const cursor = new Cursor(bytes, 4);
    if (cursor.number("uint32") !== 2)
      throw new FormatError("only glTF of version 2 can be read", { code: "unsupported" });
    const chunk = (): Uint8Array => cursor.take(4 + cursor.number("uint32"), "a chunk").subarray(4);
    cursor.seek(12);
    const { issues, output } = v.safeParse(schema, parseJson(chunk(), "its description"), { abortEarly: true });
    if (issues) throw damaged(`${v.getDotPath(issues[0]) ?? "its description"}: ${issues[0].message}`);
    const needed = output.extensionsRequired.find((name) => !HARMLESS.test(name));
    if (needed)
      throw new FormatError(`it needs ${needed}. Export it as plain, uncompressed glTF.`, { code: "unsupported" });
    this.json = output;
    this.#binary = chunk();
  }

  item<List extends Exclude<keyof Gltf, "scene">>(list: List, at: number | undefined): Gltf[List][number] {
    const found = this.json[list][at ?? -1];
    if (found === undefined) throw damaged(`it refers to one of its ${list} that is not there`);
    return found;
  }

  view(at: number | undefined): Uint8Array {
    if (at === undefined || this.item("bufferViews", at).buffer > 0)
      throw new FormatError("it keeps data in other files. Export it with everything embedded.", {
        code: "unsupported",
      });
    const { byteOffset, byteLength } = this.item("bufferViews", at);
    return new Cursor(this.#binary, byteOffset).take(byteLength, "its data");
  }

  /** The first `wanted` numbers of each element. */
  elements(at: number, wanted: number): number[][] {
    const { bufferView, byteOffset, componentType, normalized, count, sparse, type } = this.item("accessors", at);
    if (sparse) throw new FormatError("it has sparse accessors, which cannot be read", { code: "unsupported" });
    const [sampleType, one = 1] = COMPONENTS[componentType] ?? [];
    const width = type === "SCALAR" ? 1 : Number(type.slice(3));
    if (!sampleType || !(width >= wanted)) throw damaged(`accessor ${at} has the wrong type`);
    const bytes = this.view(bufferView);
    const access = accessTo(sampleType);
    const view = viewOf(bytes);
    const stride = this.item("bufferViews", bufferView).byteStride ?? width * access.bytes;
    if (byteOffset + (count - 1) * stride + wanted * access.bytes > bytes.length)
      throw damaged(`accessor ${at} runs past its data`);
    const valueAt = (offset: number): number => access.get(view, byteOffset + offset, true) / (normalized ? one : 1);
    return Array.from({ length: count }, (_, element) =>
      Array.from({ length: wanted }, (_, part) => valueAt(element * stride + part * access.bytes)),
    );
  }
}
