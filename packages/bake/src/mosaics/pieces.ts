import { fetching, geotiff } from "@orogen/formats";
import { mosaic } from "@orogen/geo";
import { type FieldSource, Heightfield, sizeProblem, sourceOf } from "@orogen/heightmap";
import { allPosts } from "@orogen/heightmap/simulation";
import { join } from "pathe";
import type { Options, SourceFiles } from "../files/source-files.js";
import { about, BakeError } from "../reporting.js";
import { digestOf } from "../store/bytes.js";

/** How some files are read and joined. */
export interface JoinOptions extends Omit<Options, "onto" | "consume"> {
  /** Is told of each file before it is read. */
  readonly onFile?: (path: string, index: number) => void;
}

/** One file of a mosaic. */
export interface Piece {
  readonly name: string;
  readonly source: FieldSource;
  /** The GeoTIFF that it is read from, if it is not in memory, and whether that is a copy which needs no options. */
  readonly stored?: { readonly path: string; readonly isCopy: boolean };
}

/** Where pieces that cannot be read by windows are copied to, once they would fill so many bytes of memory. */
interface Scratch {
  readonly folder: string;
  readonly budget: number;
}

/** Among several files, a failure or a notice names the one at fault. */
export async function openPieces(
  sources: SourceFiles,
  paths: readonly string[],
  options: JoinOptions,
  scratch?: Scratch,
): Promise<Piece[]> {
  const { onFile, onNotice, ...reading } = options;
  const isAlone = paths.length === 1;
  let held = 0;
  async function open(name: string): Promise<Piece> {
    const own: Options = {
      northUp: !isAlone,
      ...reading,
      feather: undefined,
      onNotice: (message, details) => onNotice?.(isAlone ? message : `${name}: ${message}`, details),
    };
    const source = await sources.openWindows(name, own);
    if (source) return { name, source, stored: { path: name, isCopy: false } };
    const { field } = await sources.open(name, own);
    held += field.data.byteLength;
    if (!scratch || held <= scratch.budget) return { name, source: sourceOf(field) };
    const path = join(scratch.folder, `${digestOf(name)}.tif`);
    sources.setup.store.write(path, geotiff.writeParts(field));
    return { name, source: (await sources.openWindows(path, {}))!, stored: { path, isCopy: true } };
  }
  const pieces: Piece[] = [];
  for (const [index, path] of paths.entries()) {
    onFile?.(path, index);
    pieces.push(await (isAlone ? open(path) : about(path, () => open(path), sources.setup.signal)));
  }
  return pieces;
}

/** One piece stays as it is, with its overviews. */
export function joinPieces(pieces: readonly Piece[], { feather, onNotice }: JoinOptions): FieldSource {
  if (pieces.length === 1) return pieces[0]!.source;
  return mosaic(
    pieces.map(({ source }) => source),
    { feather, onNotice, names: pieces.map(({ name }) => name) },
  );
}

/** All of some land that may be made of files on a server. */
export async function fetchField(source: FieldSource): Promise<Heightfield> {
  const { shape } = source;
  const problem = sizeProblem(shape.width, shape.height);
  if (problem) throw new BakeError(`the land is too large to hold in memory: ${problem}`, { code: "too-large" });
  return new Heightfield({ ...shape, data: await fetching(source).read(allPosts(shape)) });
}

/** Joins some files, and gives all of what `through` makes of their windows. It reads only the parts of GeoTIFFs that this needs. */
export async function readThrough(
  sources: SourceFiles,
  paths: readonly string[],
  options: JoinOptions,
  through: (source: FieldSource) => FieldSource,
): Promise<Heightfield> {
  return fetchField(through(joinPieces(await openPieces(sources, paths, options), options)));
}
