import * as v from "valibot";
import { FormatError } from "../format.js";
import type { Chunk } from "./chunks.js";

const PREFIX = "orogen\0";
const VERSION = 1;

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));

const metadataSchema = v.object({
  /** The heights of black and of white, in metres. */
  range: v.tuple([finite, finite]),
  spacing: v.object({ x: positive, y: positive }),
  /** The stored value that is no-data. */
  noData: v.optional(finite),
  edge: v.optional(v.picklist(["clamp", "wrap", "opposite"])),
  georeference: v.optional(
    v.object({
      west: finite,
      north: finite,
      cellWidth: positive,
      cellHeight: positive,
      crs: v.optional(
        v.object({
          epsg: v.optional(finite),
          name: v.optional(v.string()),
          geoKeys: v.optional(v.record(v.pipe(v.string(), v.digits()), v.union([finite, v.string(), v.array(finite)]))),
        }),
      ),
    }),
  ),
});

export type Metadata = v.InferOutput<typeof metadataSchema>;

/** A tEXt chunk with the keyword "orogen" and JSON, in ASCII because such chunks are not UTF-8. */
export function metadataChunk(metadata: Record<keyof Metadata, unknown>): Chunk {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify({ version: VERSION, ...metadata }).replace(/[\u007f-\uffff]/g, escape);
  return { type: "tEXt", data: new TextEncoder().encode(PREFIX + json) };
}

export function readMetadata(chunks: readonly Chunk[]): Metadata | undefined {
  const texts = chunks.filter(({ type }) => type === "tEXt").map(({ data }) => new TextDecoder().decode(data));
  const json = texts.find((text) => text.startsWith(PREFIX))?.slice(PREFIX.length);
  if (json === undefined) return undefined;
  const versioned = v.safeParse(v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })), json);
  if (versioned.success && versioned.output.version > VERSION) {
    throw new FormatError(`its height scale is of version ${versioned.output.version}, which needs a newer Orogen`);
  }
  const metadata = v.safeParse(metadataSchema, versioned.output);
  if (!metadata.success) throw new FormatError('the file is damaged: its "orogen" text is not a height scale');
  return metadata.output;
}
