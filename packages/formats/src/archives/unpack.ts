import { suggest } from "@orogen/heightmap";
import { builtInFormats, type FormatChoice } from "../choose-format.js";
import { FormatError, type ReadOptions } from "../format.js";
import { extensionOf, fileName } from "../side-cars/side-cars.js";
import { gunzip, isGzip } from "./gzip.js";
import { isZip, listZip, type ZipEntry } from "./zip.js";

type Options = FormatChoice & ReadOptions;

export interface Unpacked {
  readonly bytes: Uint8Array;
  readonly options: Options;
}

const DEEPEST = 3;
const MOST_LISTED = 6;
/** Downloads come with previews and tables, which count only if there is nothing else. */
const LESSER = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".csv"];
const NEVER_TERRAIN = /\.(hdr|prj|json|xml|html?|pdf|md|dbf|shp|shx|cpg|stx|ovr|wld|..w)$|readme|licen[cs]e/i;

function candidatesAmong(entries: readonly ZipEntry[], { format, formats = builtInFormats }: Options): ZipEntry[] {
  const readers = formats.filter((candidate) => candidate.read && (format ?? candidate.id) === candidate.id);
  const extensions = [...readers.flatMap((reader) => reader.extensions), ".gz", ".zip", ".btz"];
  const known = entries.filter(({ path }) => extensions.includes(extensionOf({ name: path })));
  const best = known.filter(({ path }) => !LESSER.includes(extensionOf({ name: path })));
  return [best, known].find(({ length }) => length > 0) ?? entries.filter(({ path }) => !NEVER_TERRAIN.test(path));
}

function chooseEntry(entries: readonly ZipEntry[], options: Options): ZipEntry {
  const { entry } = options;
  const found =
    entry === undefined
      ? candidatesAmong(entries, options)
      : entries.filter(({ path }) => path === entry || path.endsWith(`/${entry}`));
  const exact = found.length === 1 ? found[0] : found.find(({ path }) => path === entry);
  if (exact) return exact;
  const paths = (found.length > 0 ? found : entries).map(({ path }) => path);
  const list = paths.slice(0, MOST_LISTED).join(", ") + (paths.length > MOST_LISTED ? ", …" : "");
  if (found.length > 1)
    throw new FormatError(`it holds ${found.length} terrain files. Choose one with --entry: ${list}`);
  if (entry !== undefined) throw new FormatError(`it holds no ${entry}. ${suggest(entry, paths)}`);
  throw new FormatError(`it holds no terrain file${list && `, only ${list}`}`);
}

function openZip({ bytes, options }: Unpacked): Unpacked {
  const entries = listZip(bytes);
  const { path, read } = chooseEntry(entries, options);
  if (entries.length > 1 && options.entry === undefined)
    options.onNotice?.(`Of its ${entries.length} files, ${path} is read.`);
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
  return { bytes: gunzip(bytes), options: { ...options, name, consume: true } };
}

/** The file inside any .gz and .zip, with its name and side-cars in the options. Any other file is given back as it is. */
export function unpack(bytes: Uint8Array, options: Options = {}): Unpacked {
  let file = { bytes, options };
  for (let depth = 0; isGzip(file.bytes) || isZip(file.bytes); depth++) {
    if (depth === DEEPEST) throw new FormatError(`its archives are nested more than ${DEEPEST} deep`);
    file = isZip(file.bytes) ? openZip(file) : openGzip(file);
  }
  if (file.options.entry !== undefined) throw new FormatError("--entry chooses a file in a zip, and this is no zip");
  return file;
}
