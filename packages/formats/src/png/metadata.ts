import { deflate } from "../compression/deflate.js";
import { FormatError } from "../format.js";
import { type Metadata, parseMetadata } from "../side-cars/metadata.js";
import type { Chunk } from "./chunks.js";

const PREFIX = "orogen\0";
const MAX_TEXT_BYTES = 1 << 20;

export function metadataChunk(json: string): Chunk {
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
    throw new FormatError('the file is damaged: its "orogen" text does not decode', { code: "damaged", cause });
  }
}

export function readMetadata(chunks: readonly Chunk[]): Metadata | undefined {
  const json = chunks.map(textOf).find((text) => text !== undefined);
  return json === undefined ? undefined : parseMetadata(json);
}
