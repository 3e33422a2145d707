import { type Heightfield, type MaterialMap, materialLayers, type Stand } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import * as v from "valibot";
import { concatenate } from "../compression/concatenate.js";
import { bytesOf } from "../meshes/surface.js";

// What covers a project's land: the weights of its materials, and what has been scattered.

const finite = v.pipe(v.number(), v.finite());

export const coverEntries = {
  materials: v.optional(
    v.object({
      file: v.string(),
      layers: v.pipe(v.array(v.looseObject({ name: v.string() })), v.nonEmpty()),
      shading: v.object({
        lowest: finite,
        relief: finite,
        patchSize: finite,
        seed: finite,
        origin: v.tuple([finite, finite]),
      }),
    }),
  ),
  stands: v.optional(
    v.array(
      v.object({
        file: v.string(),
        name: v.string(),
        form: v.picklist(["conifer", "broadleaf", "poplar", "bush", "rock"]),
        color: v.optional(v.pipe(v.string(), v.hexColor())),
        model: v.optional(v.string()),
      }),
    ),
  ),
};

type Entries = v.InferOutput<v.ObjectSchema<typeof coverEntries, undefined>>;

/** Their entries in the manifest, and their files. */
export function storedCovers({ materials, stands }: Landscape): [entries: object, files: [string, Uint8Array][]] {
  const weights = "fields/weights.u8";
  const fileOf = (index: number): string => `stands/${index + 1}.f32`;
  const entries = {
    materials: materials && { file: weights, layers: materials.layers, shading: materials.shading },
    stands: stands?.map(({ name, form, color, model }, index) => ({ file: fileOf(index), name, form, color, model })),
  };
  const files = (stands ?? []).map(({ instances }, index): [string, Uint8Array] => [fileOf(index), bytesOf(instances)]);
  return [entries, materials ? [[weights, concatenate([...materials.weights])], ...files] : files];
}

/** `file` gives an entry in memory of its own. */
export function readCovers(
  { materials, stands }: Entries,
  { width, height }: Heightfield,
  file: (path: string) => Uint8Array,
  damaged: (problem: string) => Error,
): Pick<Landscape, "materials" | "stands"> {
  const mapOf = ({ file: path, layers, shading }: NonNullable<Entries["materials"]>): MaterialMap => {
    const bytes = file(path);
    const posts = width * height;
    if (bytes.length !== posts * layers.length)
      throw damaged(`${path} has ${bytes.length} bytes, which are not ${layers.length} weights for each post`);
    try {
      materialLayers({ layers });
    } catch (cause) {
      throw damaged((cause as Error).message);
    }
    return {
      width,
      height,
      layers,
      shading,
      weights: layers.map((_, index) => bytes.subarray(index * posts, (index + 1) * posts)),
    };
  };
  const standOf = ({ file: path, ...about }: NonNullable<Entries["stands"]>[number]): Stand => {
    const { buffer, byteOffset, length } = file(path);
    if (length % 20 !== 0) throw damaged(`${path} has ${length} bytes, which are not five floats for each`);
    return { ...about, instances: new Float32Array(buffer, byteOffset, length / 4) };
  };
  return { ...(materials && { materials: mapOf(materials) }), ...(stands && { stands: stands.map(standOf) }) };
}
