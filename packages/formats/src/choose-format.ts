import { suggest } from "@orogen/heightmap";
import { type Format, FormatError } from "./format.js";
import * as formats from "./formats.js";

/** Every format in this package. */
export const builtInFormats: readonly Format[] = Object.values(formats);

export interface FormatChoice {
  /** The file's name, for its extension. */
  readonly name?: string;
  /** A format's id. It overrides both content and name. */
  readonly format?: string;
  /** The formats to choose from. Default `builtInFormats`. */
  readonly formats?: readonly Format[];
}

export type Readable = Format & Required<Pick<Format, "read">>;
export type Writable = Format & Required<Pick<Format, "write">>;

function byId<Found extends Format>(candidates: readonly Found[], id: string, verb: string): Found {
  const found = candidates.find((format) => format.id === id);
  if (found) return found;
  const ids = candidates.map((format) => format.id);
  throw new FormatError(`there is no format "${id}" to ${verb}. ${suggest(id, ids)}`);
}

function byExtension<Found extends Format>(candidates: readonly Found[], name = ""): Found | undefined {
  return candidates.find(({ extensions }) => extensions.some((extension) => name.toLowerCase().endsWith(extension)));
}

function describeStart(bytes: Uint8Array): string {
  const start = [...bytes.subarray(0, 16)];
  const isText = start.every((byte) => byte < 127 && (byte >= 32 || byte === 9 || byte === 10 || byte === 13));
  if (isText) return `the text ${JSON.stringify(String.fromCharCode(...start))}`;
  const hex = start.slice(0, 8).map((byte) => byte.toString(16).padStart(2, "0"));
  return `the bytes ${hex.join(" ")}`;
}

/** The format to read these bytes with: by id if one is given, else by content, else by extension. */
export function formatToRead(
  bytes: Uint8Array,
  { name, format, formats = builtInFormats }: FormatChoice = {},
): Readable {
  const readers = formats.filter((candidate): candidate is Readable => candidate.read !== undefined);
  const asked = format === undefined ? undefined : byId(readers, format, "read");
  if (bytes.length === 0) throw new FormatError("the file is empty");
  const found = asked ?? readers.find((reader) => reader.matches?.(bytes)) ?? byExtension(readers, name);
  if (found && found.matches?.(bytes) !== false) return found;
  const wanted = found ? `a ${found.title} file` : `a known format (${readers.map(({ id }) => id).join(", ")})`;
  const cause = found && bytes.length < 8 ? "the file is truncated, or is not" : "this is not";
  throw new FormatError(`${cause} ${wanted}: it starts with ${describeStart(bytes)}`);
}

/** The format to write: by id if one is given, else by extension. */
export function formatToWrite({ name, format, formats = builtInFormats }: FormatChoice): Writable {
  const writers = formats.filter((candidate): candidate is Writable => candidate.write !== undefined);
  const found = format === undefined ? byExtension(writers, name) : byId(writers, format, "write");
  if (found) return found;
  const extensions = writers.flatMap((writer) => writer.extensions).join(", ");
  throw new FormatError(`the name does not say which format to write. End it in one of ${extensions}.`);
}
