import { suggest } from "@orogen/heightmap";
import { builtInFormats, type FormatChoice } from "../choose-format.js";
import { type Format, FormatError, type ReadOptions } from "../format.js";
import { isProject } from "../project/signature.js";
import { extensionOf, fileName } from "../side-cars/side-cars.js";
import { gunzip, isGzip } from "./gzip.js";
import { isTar, listTar } from "./tar.js";
import { isZip, listZip, type ArchiveEntry } from "./zip.js";

type Options = FormatChoice & ReadOptions;

type Wanted = "heights" | "vectors" | "either";

export interface Unpacked {
  readonly bytes: Uint8Array;
  readonly options: Options;
}

const DEEPEST = 3;
const MOST_LISTED = 6;
/** Downloads come with previews and tables, which count only if there is nothing else. */
const LESSER = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".csv"];
/** Folders, and what macOS adds. */
const NO_FILE = /\/$|(^|\/)(__MACOSX\/|\.[^./])/;
const NEVER_TERRAIN = /\.(hdr|prj|json|xml|html?|pdf|md|dbf|shp|shx|cpg|stx|ovr|wld|..w)$|readme|licen[cs]e/i;

const hasSignature = (bytes: Uint8Array, formats: readonly Format[]): boolean =>
  formats.some((format) => format.matches?.(bytes));

function candidatesAmong(
  entries: readonly ArchiveEntry[],
  { name, format, formats = builtInFormats }: Options,
  wanted: Wanted,
): ArchiveEntry[] {
  const vectorExtensions = formats.flatMap((candidate) => (candidate.readVectors ? candidate.extensions : []));
  const vectors = entries.filter(({ path }) => vectorExtensions.includes(extensionOf({ name: path })));
  // The document of a KMZ is the first at its root, and the rest are what that links to.
  const document = extensionOf({ name }) === ".kmz" && vectors.find(({ path }) => !path.includes("/"));
  if (document) return [document];
  if (wanted === "vectors")
    return vectors.length > 0 ? vectors : entries.filter(({ path }) => /\.(json|zip)$/i.test(path));
  const readers = formats.filter((candidate) => candidate.read && (format ?? candidate.id) === candidate.id);
  const extensions = [...readers.flatMap((reader) => reader.extensions), ".gz", ".zip", ".btz"];
  const known = entries.filter(({ path }) => extensions.includes(extensionOf({ name: path })));
  const best = known.filter(({ path }) => !LESSER.includes(extensionOf({ name: path })));
  if (best.length > 0) return best;
  if (wanted === "either" && vectors.length > 0) return vectors;
  const unknown = entries.filter((entry) => !known.includes(entry) && !NEVER_TERRAIN.test(entry.path));
  const recognised = unknown.length > MOST_LISTED ? [] : unknown.filter(({ read }) => hasSignature(read(), readers));
  return [recognised, known].find(({ length }) => length > 0) ?? unknown;
}

function chooseEntry(entries: readonly ArchiveEntry[], options: Options, wanted: Wanted): ArchiveEntry {
  const { entry } = options;
  const found =
    entry === undefined
      ? candidatesAmong(entries, options, wanted)
      : entries.filter(({ path }) => path === entry || path.endsWith(`/${entry}`));
  const exact = found.length === 1 ? found[0] : found.find(({ path }) => path === entry);
  if (exact) return exact;
  const paths = (found.length > 0 ? found : entries).map(({ path }) => path);
  const list = paths.slice(0, MOST_LISTED).join(", ") + (paths.length > MOST_LISTED ? ", …" : "");
  const noun = wanted === "vectors" ? "vector" : "terrain";
  const way = wanted === "heights" ? "as its entry" : "as FILE#ENTRY";
  if (found.length > 1)
    throw new FormatError(`it holds ${found.length} ${noun} files. Choose one ${way}: ${list}`, {
      code: "entry-needed",
      option: wanted === "heights" ? "entry" : undefined,
    });
  if (entry !== undefined) throw new FormatError(`it holds no ${entry}. ${suggest(entry, paths)}`);
  throw new FormatError(`it holds no ${noun} file${list && `, only ${list}`}`);
}

function openArchive({ bytes, options }: Unpacked, wanted: Wanted): Unpacked {
  const entries = (isZip(bytes) ? listZip(bytes) : listTar(bytes)).filter(({ path }) => !NO_FILE.test(path));
  const { path, read } = chooseEntry(entries, options, wanted);
  if (entries.length > 1 && options.entry === undefined)
    options.onNotice?.(`Of its ${entries.length} files, ${path} is read.`, { code: "entry-chosen" });
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const get = (name: string): Uint8Array | undefined =>
    entries.find((other) => other.path.toLowerCase() === (folder + name).toLowerCase())?.read() ??
    options.sideCars?.get(name);
  return { bytes: read(), options: { ...options, name: path, entry: undefined, sideCars: { get } } };
}

function openGzip({ bytes, options }: Unpacked): Unpacked {
  const name = fileName(options)
    .replace(/\.gz$/i, "")
    .replace(/\.btz$/i, ".bt");
  const get = (other: string): Uint8Array | undefined => {
    const found = options.sideCars?.get(other) ?? options.sideCars?.get(`${other}.gz`);
    return found && isGzip(found) ? gunzip(found) : found;
  };
  return { bytes: gunzip(bytes), options: { ...options, name, sideCars: { get }, consume: true } };
}

/** The file inside any .gz, .zip and .tar, with its name and side-cars in the options. Any other file is given back as it is. */
export function unpack(bytes: Uint8Array, options: Options, wanted: Wanted): Unpacked {
  let file = { bytes, options };
  for (let depth = 0; [isGzip, isZip, isTar].some((is) => is(file.bytes)) && !isProject(file.bytes); depth++) {
    if (depth === DEEPEST)
      throw new FormatError(`its archives are nested more than ${DEEPEST} deep`, { code: "too-large" });
    file = isGzip(file.bytes) ? openGzip(file) : openArchive(file, wanted);
  }
  if (file.options.entry !== undefined)
    throw new FormatError("an entry is a file in a zip, and this is no zip", { code: "not-an-archive" });
  return file;
}
