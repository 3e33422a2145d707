import {
  type EngineOptions,
  exportForEngine,
  pictureToPng,
  sizeForEngine,
  type WindowedWriteOptions,
  writeLandscape,
  writeMapPicture,
  type WriteOptions,
} from "@orogen/formats";
import type { Feature, FieldShape, FieldSource, Heightfield, Picture } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import { basename } from "pathe";
import type { FileStore, FileToSave } from "../store/file-store.js";
import { NewSideCars } from "./side-cars.js";
import type { Target } from "./target.js";

/** What GIS programs keep beside a file: statistics, overviews and masks. They would go on showing the land that it replaces. */
const NOTES_OF_GIS = [".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr"];

export const ERROR_ROW = "Quantisation error";

/** A file that is ready to be saved. */
export interface EncodedFile extends FileToSave {
  /** Its size in posts or pixels, and its format. */
  readonly summary: string;
  /** Side-cars to remove once it is saved. */
  readonly outdated?: readonly string[];
  /** What to type into an engine's import dialog, as names and values. */
  readonly settings?: readonly (readonly string[])[];
}

/** What goes into a file. Shapes or a picture take the place of the field. */
export interface FileContent extends Pick<EngineOptions, "whole" | "tiles"> {
  readonly field: Heightfield;
  /** The field with what is on it. */
  readonly landscape?: Landscape;
  /** In the map coordinates of the field. */
  readonly shapes?: readonly Feature[];
  readonly picture?: Picture;
  /** For an engine: the grid of the heights whose size it is to have. */
  readonly heights?: FieldShape;
}

/** Land that wraps gets its first row and column again. */
export function engineSizeOf(grid: FieldShape, engine: NonNullable<Target["engine"]>): readonly [number, number] {
  const repeated = +(grid.edge === "wrap");
  return sizeForEngine({ width: grid.width + repeated, height: grid.height + repeated, spacing: grid.spacing }, engine);
}

/** A picture as a PNG. */
export function encodePicture(file: string, picture: Picture): EncodedFile {
  return { file, parts: [pictureToPng(picture)], summary: `${picture.width}×${picture.height} picture` };
}

async function encodeField(target: Target, content: FileContent, given: WriteOptions): Promise<EncodedFile> {
  const { file, format, engine, kind } = target;
  const { field, landscape, shapes, whole, heights, tiles } = content;
  const options = { ...target.options, ...given, ...(whole && { whole }) };
  const summaryOf = ({ width, height }: Heightfield): string =>
    `${width}×${height} ${format.title}${kind === "mask" ? " mask" : ""}`;
  if (shapes) {
    const summary = `${shapes.length} ${shapes.length === 1 ? "shape" : "shapes"} in ${format.title}`;
    return { file, parts: await format.writeFeatures!(shapes, field, options), summary };
  }
  if (engine) {
    const exported = await exportForEngine(field, engine, {
      ...options,
      tiles,
      size: heights && engineSizeOf(heights, engine),
    });
    const error = exported.maxError > 0 ? `at most ${+exported.maxError.toPrecision(2)} m` : "none";
    const rows = [...exported.settings, ...(kind === "heights" ? [[ERROR_ROW, error]] : [])];
    const settings = rows.length > 0 ? rows : undefined;
    return { file, parts: [exported.bytes], summary: summaryOf(exported.field), settings };
  }
  const parts = landscape
    ? [await writeLandscape(landscape, { ...options, format: format.id, formats: [format] })]
    : ((await format.writeParts?.(field, options)) ?? [await format.write(field, options)]);
  return { file, parts, summary: summaryOf(field) };
}

type Surroundings = { readonly store: FileStore } & Pick<WriteOptions, "onNotice">;

async function withSideCars(
  file: string,
  { store, onNotice = () => undefined }: Surroundings,
  encode: (options: WriteOptions) => EncodedFile | Promise<EncodedFile>,
): Promise<EncodedFile[]> {
  const sideCars = store.isStream?.(file) ? undefined : new NewSideCars(file, store, onNotice);
  const encoded = await encode({ name: file, onNotice, sideCars });
  const written = [...(sideCars?.files ?? [])];
  for (const name of NOTES_OF_GIS.map((ending) => basename(file) + ending))
    if (!written.some(([path]) => basename(path) === name)) sideCars?.delete(name);
  return [
    { ...encoded, outdated: sideCars?.outdated },
    ...written.map(([path, bytes]) => ({ file: path, parts: [bytes], summary: "side-car" })),
  ];
}

/** A picture as a PNG, and then the side-cars that hold its position. */
export function encodeMap(file: string, picture: Picture, surroundings: Surroundings): Promise<EncodedFile[]> {
  const summary = `${picture.width}×${picture.height} picture`;
  return withSideCars(file, surroundings, (options) => ({ file, parts: [writeMapPicture(picture, options)], summary }));
}

/** Land of any size, in a format that has `writeWindows`. */
export function encodeWindows(
  { file, format, options: own }: Target,
  source: FieldSource,
  { spool, onProgress, ...surroundings }: Surroundings & Pick<WindowedWriteOptions, "spool" | "onProgress">,
): Promise<EncodedFile[]> {
  return withSideCars(file, surroundings, async (options) => ({
    file,
    parts: await format.writeWindows!(source, { ...own, ...options, spool, onProgress }),
    summary: `${source.shape.width}×${source.shape.height} ${format.title}`,
  }));
}

/** The file, and then its side-cars. The store is only looked at, to spare the side-cars of other files. */
export async function encodeFile(
  target: Target,
  content: FileContent,
  { store, onNotice }: { readonly store: FileStore } & Pick<WriteOptions, "onNotice">,
): Promise<EncodedFile[]> {
  if (content.picture) return encodeMap(target.file, content.picture, { store, onNotice });
  return withSideCars(target.file, { store, onNotice }, (options) => encodeField(target, content, options));
}
