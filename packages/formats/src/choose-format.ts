import { suggest } from "@orogen/heightmap";
import { type Format, FormatError, type ReadOptions } from "./format.js";
import * as formats from "./formats.js";
import { describeStart, notOfFormat, unreadFormatError } from "./unread-formats.js";

/** Every format in this package. */
export const builtInFormats: readonly Format[] = Object.values(formats);

/** How a format is chosen: by its id, or else by the content and the name. */
export interface FormatChoice {
  /** The file's name, for its extension. */
  readonly name?: string;
  /** A format's id. It overrides both content and name. */
  readonly format?: string;
  /** The formats to choose from. Default `builtInFormats`. */
  readonly formats?: readonly Format[];
}

export type Readable = Format & Required<Pick<Format, "read">>;
export type VectorFormat = Format & Required<Pick<Format, "readVectors">>;
export type Writable = Format & Required<Pick<Format, "write">>;

function byId<Found extends Format>(candidates: readonly Found[], id: string, verb: string): Found {
  const found = candidates.find((format) => format.id === id);
  if (found) return found;
  const ids = candidates.map((format) => format.id);
  throw new FormatError(`there is no format "${id}" to ${verb}. ${suggest(id, ids)}`, { code: "unknown-name" });
}

/** A format of the caller's own keeps its extension when a later release builds in one with the same. */
function byExtension<Found extends Format>(candidates: readonly Found[], name = ""): Found | undefined {
  const all = candidates.filter(({ extensions }) => extensions.some((ending) => name.toLowerCase().endsWith(ending)));
  return all.find((format) => !builtInFormats.includes(format)) ?? all[0];
}

/** Almost any text with numbers could be a list of points, so that comes last. */
function byLikeness<Found extends Format>(candidates: readonly Found[], bytes: Uint8Array): Found | undefined {
  const alike = candidates.filter((format) => format.resembles?.(bytes));
  return alike.find(({ listsPoints }) => !listsPoints) ?? alike[0];
}

/** The format of these bytes, if they are vectors. */
export function vectorFormatOf(bytes: Uint8Array, options: FormatChoice): VectorFormat | undefined {
  const { name, format, formats = builtInFormats } = options;
  const readers = formats.filter((candidate): candidate is VectorFormat => candidate.readVectors !== undefined);
  if (format !== undefined) return readers.find(({ id }) => id === format);
  const recognised = formats.find((candidate) => candidate.matches?.(bytes));
  if (recognised) return readers.find((reader) => reader === recognised);
  const owner = byExtension(formats, name);
  const named = readers.find((reader) => reader === owner);
  if (named?.matches) throw notOfFormat(bytes, named.title);
  // Another format's extension outweighs a mere likeness.
  return owner ? named : readers.find((reader) => reader.resembles?.(bytes));
}

/** The format to read these bytes with: by id if one is given, else by signature or side-car, else by extension, else by likeness. */
export function formatToRead(bytes: Uint8Array, options: FormatChoice & ReadOptions): Readable {
  const { name, format, formats = builtInFormats } = options;
  const readers = formats.filter((candidate): candidate is Readable => candidate.read !== undefined);
  const asked = format === undefined ? undefined : byId(readers, format, "read");
  if (bytes.length === 0) throw new FormatError("the file is empty", { code: "empty" });
  const named = byExtension(readers, name);
  const recognised =
    asked ??
    readers.find((reader) => reader.matches?.(bytes)) ??
    readers.find((reader) => reader.isDescribed?.(bytes, options));
  // A format of the caller's own may have no signature, and only its extension.
  const isCallers = named !== undefined && !builtInFormats.includes(named);
  const unread = (recognised ?? isCallers) ? undefined : unreadFormatError(bytes, options);
  if (unread) throw unread;
  const found = recognised ?? (named?.matches ? undefined : named) ?? byLikeness(readers, bytes) ?? named;
  if (found && found.matches?.(bytes) !== false) return found;
  if (found) throw notOfFormat(bytes, found.title);
  const writer = byExtension(formats, name);
  if (writer) throw new FormatError(`${writer.title} can be written, but not read`, { code: "unsupported" });
  if (/\.hdr$/i.test(name ?? "")) throw new FormatError("this is only a header. Open the .bil or .flt beside it.");
  throw new FormatError(`this is not a known format: it starts with ${describeStart(bytes)}. It may be bare samples.`, {
    code: "unknown-format",
    option: "format",
    value: "raw",
  });
}

/** The format to write: by id if one is given, else by extension. */
export function formatToWrite(choice: FormatChoice): Writable {
  const { name, format, formats = builtInFormats } = choice;
  const writers = formats.filter((candidate): candidate is Writable => candidate.write !== undefined);
  const found = format === undefined ? byExtension(writers, name) : byId(writers, format, "write");
  if (found) return found;
  const reader = byExtension(formats, name);
  if (reader)
    throw new FormatError(`${reader.title} can be read, but not written. Choose another extension.`, {
      code: "format-needed",
      option: "format",
    });
  throw new FormatError(
    "the name does not say which format to write. End it in an extension such as .tif, .png, .r16 or .glb.",
    { code: "format-needed", option: "format" },
  );
}
