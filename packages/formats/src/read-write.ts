import { type Feature, type FieldSource, type Heightfield, ParameterError, suggest } from "@orogen/heightmap";
import { createLandscape, type Landscape, rasterize, sceneryOf, type Shapes } from "@orogen/landscape";
import { unpack } from "./archives/unpack.js";
import { builtInFormats, type FormatChoice, formatToRead, formatToWrite, vectorFormatOf } from "./choose-format.js";
import { concatenate } from "./compression/concatenate.js";
import {
  type ByteSource,
  type Format,
  FormatError,
  type ReadOptions,
  startOf,
  type Vectors,
  type WriteOptions,
} from "./format.js";
import { type ColorOptions, isColorEncoding } from "./heights/color-encodings.js";
import { png } from "./png/png.js";
import { extensionOf } from "./side-cars/side-cars.js";
import { unreadFormatError } from "./unread-formats.js";
import { ontoLand } from "./vectors/onto-land.js";
import { featuresOf } from "./vectors/vectors.js";

const LOSSLESS_COLOR = ["png", "geotiff", "webp", "bmp", "tga", "gif"];
const WRITE_OPTIONS = ["name", "format", "formats", "onNotice", "sideCars"];
const RAW_OPTIONS = ["size", "depth", "endian"] as const;
const READ_OPTIONS = [
  ...WRITE_OPTIONS,
  ...RAW_OPTIONS,
  "onto",
  "lineWidth",
  "feather",
  "entry",
  "channel",
  "range",
  "imageRange",
  "spacing",
  "noData",
  "overview",
  "northUp",
  "consume",
];

/** A mistyped option would otherwise give wrong heights without a word. */
function checkOptions(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new TypeError(`there is no option "${unknown}". ${suggest(unknown, known)}`);
  for (const name of ["range", "imageRange"] as const) {
    const range: unknown = (options as ReadOptions)[name];
    if (range !== undefined && !(Array.isArray(range) && range.length === 2 && range.every(Number.isFinite)))
      throw new TypeError(`${name} must be two numbers, as [min, max]`);
  }
  const { noData } = options as { noData?: unknown };
  if (noData !== undefined && typeof noData !== "number") throw new TypeError("noData must be a number");
}

function checkWriteOptions(format: Format, options: WriteOptions, further: readonly string[] = []): void {
  const parameters = Object.keys(format.parameters ?? {});
  checkOptions(options, [...WRITE_OPTIONS, "kind", "range", ...further, ...parameters]);
  if (options.range && !format.isImage && !parameters.includes("range"))
    throw new ParameterError(format.id, "range", `is for images, and ${format.title} is none`);
}

/** What a file held, and the format that it had. */
export interface OpenedFile {
  readonly field: Heightfield;
  readonly format: Format;
  /** If it is a project. */
  readonly landscape?: Landscape;
}

type File = Uint8Array | ArrayBuffer | ByteSource;

/** Enough for every signature. */
const HEAD_BYTES = 4096;

function bytesOf(file: Uint8Array | ArrayBuffer): Uint8Array {
  if (typeof (file as Partial<ArrayBuffer> | undefined)?.byteLength !== "number") {
    throw new TypeError("reading takes the bytes of a file, as a Uint8Array or an ArrayBuffer");
  }
  return ArrayBuffer.isView(file) ? file : new Uint8Array(file);
}

function checkRasterOptions({ id, title, hasChannels }: Format, options: ReadOptions): void {
  if (options.channel !== undefined && !hasChannels)
    throw new FormatError(`${title} has no channels to choose from.`, { code: "no-channels" });
  if (options.overview && id !== "geotiff") throw new FormatError(`${title} has no overviews`);
  if (options.lineWidth !== undefined || options.feather !== undefined)
    throw new FormatError(`a line width and a feather are for vectors, but this is ${title}`);
  const misplaced = RAW_OPTIONS.find((name) => options[name] !== undefined);
  if (!misplaced || id === "raw") return;
  const advice =
    misplaced === "size" ? "To change the size, apply resample." : "A RAW output takes bits and a byte order.";
  throw new FormatError(`its ${misplaced} describes a RAW input, but this is ${title}. ${advice}`, { code: "not-raw" });
}

function formatOfSource(source: ByteSource, options: FormatChoice & ReadOptions): Format | undefined {
  const head = startOf(source, HEAD_BYTES);
  const { formats = builtInFormats } = options;
  const isNamed = (candidate: Format): boolean =>
    !candidate.matches && candidate.extensions.includes(extensionOf(options));
  const format =
    formats.find((candidate) => candidate.matches?.(head)) ??
    formats.find((candidate) => candidate.isDescribed?.(head, options)) ??
    formats.find(isNamed);
  return (options.format ?? format?.id) === format?.id && options.entry === undefined ? format : undefined;
}

async function openSource(source: ByteSource, options: FormatChoice & ReadOptions): Promise<OpenedFile> {
  const format = formatOfSource(source, options);
  if (format?.readSource) {
    checkRasterOptions(format, options);
    const field = format.readSource(source, options);
    if (field) return { field, format };
  }
  return openFile(startOf(source, Infinity), { ...options, consume: true });
}

/** Loads a decoder that `openWindows` needs for this file, as that of a GeoTIFF in LERC. */
export async function prepareToRead(source: ByteSource, options: FormatChoice & ReadOptions = {}): Promise<void> {
  await formatOfSource(source, options)?.prepare?.(source);
}

/** Opens a GeoTIFF of any size, to read rectangles of it. It gives `undefined` for a file that must be read whole. */
export function openWindows(source: ByteSource, options: FormatChoice & ReadOptions = {}): FieldSource | undefined {
  checkOptions(options, READ_OPTIONS);
  const format = formatOfSource(source, options);
  if (format?.openWindows) checkRasterOptions(format, options);
  return format?.openWindows?.(source, options);
}

/** Heights that are encoded as colours, in an image other than a PNG. */
async function readEncoded(bytes: Uint8Array, options: FormatChoice & ColorOptions): Promise<Heightfield> {
  const image = formatToRead(bytes, { ...options, format: undefined });
  if (!LOSSLESS_COLOR.includes(image.id))
    throw new FormatError(`${options.colorEncoding!} needs an image with exact colours, but this is ${image.title}`, {
      code: "unsupported",
    });
  await image.prepare?.(bytes);
  return image.read(bytes, options);
}

/** Like `readHeightfield`, but it also tells which format the file had. */
export async function openFile(file: File, settings: FormatChoice & ReadOptions = {}): Promise<OpenedFile> {
  checkOptions(settings, READ_OPTIONS);
  if (typeof (file as Partial<ByteSource> | undefined)?.read === "function")
    return openSource(file as ByteSource, settings);
  const { onto, lineWidth, feather } = settings;
  const { bytes, options } = unpack(bytesOf(file as Uint8Array), settings, onto ? "either" : "heights");
  const vectors = vectorFormatOf(bytes, options);
  if (vectors) {
    if (!onto)
      throw new FormatError(`${vectors.title} holds shapes, and no heights. It needs land to lie on.`, {
        code: "holds-shapes",
        option: "onto",
      });
    const shapes = await ontoLand(await vectors.readVectors(bytes, options), onto, options);
    const field = rasterize(shapes, onto, { lineWidth, feather });
    if (!field.data.some((share) => share > 0))
      options.onNotice?.("Its shapes cover no post, so the mask is empty.", { code: "empty-mask" });
    return { field, format: vectors };
  }
  const format = formatToRead(bytes, options);
  checkRasterOptions(format, options);
  if (isColorEncoding(format.id) && !png.matches(bytes))
    return { field: await readEncoded(bytes, { ...options, colorEncoding: format.id }), format };
  await format.prepare?.(bytes);
  const landscape = await format.readLandscape?.(bytes, options);
  return landscape
    ? { field: landscape.field, format, landscape }
    : { field: await format.read(bytes, options), format };
}

/** A project, or any other file that `readHeightfield` reads as bare land. */
export async function readLandscape(file: File, options: FormatChoice & ReadOptions = {}): Promise<Landscape> {
  const { field, landscape } = await openFile(file, options);
  return landscape ?? createLandscape(field);
}

async function vectorsIn(file: Uint8Array | ArrayBuffer, settings: FormatChoice & ReadOptions): Promise<Vectors> {
  const { bytes, options } = unpack(bytesOf(file), settings, "vectors");
  const format = vectorFormatOf(bytes, options);
  if (!format)
    throw (
      unreadFormatError(bytes, options) ??
      new FormatError("this is neither GeoJSON nor a Shapefile's .shp, KML or GPX", { code: "no-shapes" })
    );
  return format.readVectors(bytes, options);
}

/** The shapes of a GeoJSON, Shapefile, KML or GPX that lie on a field, in its CRS. The file may be inside .gz or .zip. */
export async function readShapes(
  file: Uint8Array | ArrayBuffer,
  field: Heightfield,
  settings: FormatChoice & ReadOptions = {},
): Promise<Shapes> {
  checkOptions(settings, [...WRITE_OPTIONS, "entry"]);
  if (typeof (field as Partial<Heightfield> | undefined)?.range !== "function")
    throw new TypeError("readShapes takes the bytes, and then the Heightfield that the shapes lie on");
  return ontoLand(await vectorsIn(file, settings), field, settings);
}

/** The same shapes as a step takes them: as features, with their heights. With no land, the coordinates stay the file's. */
export async function readFeatures(
  file: Uint8Array | ArrayBuffer,
  land: Heightfield | undefined,
  settings: FormatChoice & ReadOptions = {},
): Promise<Feature[]> {
  checkOptions(settings, [...WRITE_OPTIONS, "entry"]);
  const vectors = await vectorsIn(file, { ...settings, keepHeights: true });
  return featuresOf(land ? await ontoLand(vectors, land, settings) : vectors);
}

/** Whether a file holds shapes, and so needs land to be read onto. One that cannot be told may. */
export function holdsShapes(file: File, settings: FormatChoice & ReadOptions = {}): boolean {
  const source = "read" in file ? file : undefined;
  try {
    const known = source && formatOfSource(source, settings);
    if (known) return known.readVectors !== undefined;
    const whole = source ? startOf(source, Infinity) : bytesOf(file as Uint8Array);
    const { bytes, options } = unpack(whole, { ...settings, onNotice: undefined }, "either");
    return vectorFormatOf(bytes, options) !== undefined;
  } catch (error) {
    if (error instanceof FormatError) return true;
    throw error;
  }
}

/** Reads a file of any known format, also inside .gz or .zip. The bytes are left as they are, unless `consume` is set. */
export async function readHeightfield(file: File, options: FormatChoice & ReadOptions = {}): Promise<Heightfield> {
  return (await openFile(file, options)).field;
}

/** The bytes of a file in the format that `format` or the extension of `name` asks for. Further options are that format's parameters. */
export async function writeHeightfield(
  field: Heightfield,
  options: FormatChoice & WriteOptions & Readonly<Record<string, unknown>> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof (field as Partial<Heightfield> | undefined)?.range !== "function") {
    throw new TypeError("writeHeightfield takes a Heightfield. For a picture, use pictureToPng.");
  }
  const format = formatToWrite(options);
  checkWriteOptions(format, options, ["whole"]);
  return format.write(field, options);
}

/** Like `writeHeightfield`. A project keeps everything, glTF all that can be seen, GeoJSON the shapes, and other formats the heights. */
export async function writeLandscape(
  landscape: Landscape,
  options: FormatChoice & WriteOptions & Readonly<Record<string, unknown>> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  if (!Array.isArray((landscape as Partial<Landscape> | undefined)?.layers))
    throw new TypeError("writeLandscape takes a Landscape. For bare land, use writeHeightfield.");
  const format = formatToWrite(options);
  checkWriteOptions(format, options);
  if (format.writeLandscape) return concatenate(await format.writeLandscape(landscape, options));
  const isDraped = landscape.drape !== undefined && "texture" in (format.parameters ?? {});
  if (isDraped)
    return format.write(landscape.field, { ...options, scenery: sceneryOf(landscape, { groundOnly: true }) });
  if (landscape.layers.length > 0 || (landscape.water ?? landscape.palette ?? landscape.drape))
    options.onNotice?.("It holds the heights alone, with no layers, water or colours. A .orogen project keeps those.", {
      code: "layers-lost",
    });
  return format.write(landscape.field, options);
}
