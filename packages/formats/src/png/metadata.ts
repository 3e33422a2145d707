import * as v from "valibot";
import { deflate } from "../compression/deflate.js";
import { FormatError } from "../format.js";
import type { Chunk } from "./chunks.js";

const PREFIX = "orogen\0";
const VERSION = 1;
const MAX_TEXT_BYTES = 1 << 20;

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));

const metadataSchema = v.object({
  /** The heights of black and of white, in metres. */
  range: v.tuple([finite, finite]),
  /** The size at which the spacing and the position hold. */
  size: v.tuple([positive, positive]),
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

/** Image editors save a long text again compressed, as zTXt. */
function textOf({ type, data }: Chunk): string | undefined {
  const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  if (decode(data.subarray(0, PREFIX.length)) !== PREFIX) return undefined;
  if (type !== "zTXt") return type === "tEXt" ? decode(data.subarray(PREFIX.length)) : undefined;
  try {
    return decode(deflate.decode(data.subarray(PREFIX.length + 1), MAX_TEXT_BYTES));
  } catch (cause) {
    throw new FormatError('the file is damaged: its "orogen" text does not decode', { cause });
  }
}

export function readMetadata(chunks: readonly Chunk[]): Metadata | undefined {
  const json = chunks.map(textOf).find((text) => text !== undefined);
  if (json === undefined) return undefined;
  const versioned = v.safeParse(v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })), json);
  if (versioned.success && versioned.output.version > VERSION) {
    throw new FormatError(`its height scale is of version ${versioned.output.version}, which needs a newer Orogen`);
  }
  const metadata = v.safeParse(metadataSchema, versioned.output);
  if (!metadata.success) throw new FormatError('the file is damaged: its "orogen" text is not a height scale');
  return metadata.output;
}
