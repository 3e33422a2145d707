import {
  buffered,
  buildId,
  builtInFormats,
  type ByteSource,
  type Format,
  type FormatChoice,
  geotiff,
  holdsShapes,
  loadWindows,
  type OpenedFile,
  openFile,
  readAsset,
  readDrape,
  readFeatures,
  type ReadOptions,
  readShapes,
} from "@orogen/formats";
import {
  type Feature,
  type FieldShape,
  type FieldSource,
  Heightfield,
  type NoticeListener,
  type Picture,
} from "@orogen/heightmap";
import { RecentValues } from "@orogen/heightmap/simulation";
import { type Asset, georeferenceOf, type Shapes } from "@orogen/landscape";
import { basename, dirname, join } from "pathe";
import { BakeError } from "../reporting.js";
import { digestOf } from "../store/bytes.js";
import type { FileStore } from "../store/file-store.js";
import { isUrl, nameInUrl, RemoteFiles } from "./remote-files.js";
import { auxXmlStamps, sideCarsBeside } from "./side-cars.js";
import { versionOf } from "./versions.js";

/** Where files are, and which formats they may be in. */
export interface FileSetup {
  readonly store: FileStore;
  /** Default `builtInFormats`. */
  readonly formats?: readonly Format[];
  /** Gives the id of a format whose `matches` is in another thread, as `PluginHost.recognise` does. */
  readonly recognise?: (head: Uint8Array) => Promise<string | undefined>;
  /** Lets a path be an http or https URL. Such a file has no side-cars. */
  readonly allowUrls?: boolean;
  /** Stops the requests for those. */
  readonly signal?: AbortSignal;
}

export type Options = Omit<FormatChoice & ReadOptions, "name" | "formats" | "sideCars">;
type VectorOptions = Pick<Options, "format" | "entry" | "onNotice">;

/** Enough of a file for any signature. */
const HEAD_BYTES = 4096;
/** Of one typed array. */
const MOST_BYTES = 2 ** 32;
/** Of a GeoTIFF that is better read in parts than whole. */
const LARGE_BYTES = 1 << 27;
const MOST_OPEN_FILES = 16;
const SIDE_CAR_EXTENSION = /^(hdr|prj|wld|(?!raw)..w|dbf|shx|cpg)(\.gz)?$/;

/** `data.zip#roads.shp` names a file in an archive, unless the store has a file of that very name. */
export function splitEntry(path: string, store?: FileStore): { file: string; entry?: string } {
  const [, file, entry] = (store?.sizeOf(path) === undefined ? /^(.+\.(?:zip|tar|gz))#(.+)$/i.exec(path) : null) ?? [];
  return file === undefined ? { file: path } : { file, entry };
}

/** One cell that covers the land, which is all that choosing and converting its shapes needs. */
export function footprintOf(land: FieldShape): Heightfield {
  const { width, height, spacing } = land;
  const grid = georeferenceOf(land);
  const georeference = { ...grid, cellWidth: grid.cellWidth * width, cellHeight: grid.cellHeight * height };
  return new Heightfield({
    width: 1,
    height: 1,
    spacing: { x: spacing.x * width, y: spacing.y * height },
    georeference,
  });
}

const sourceOf = (content: Uint8Array | ByteSource): ByteSource =>
  "size" in content
    ? content
    : {
        size: content.length,
        read: (bytes, position) => bytes.set(content.subarray(position, position + bytes.length)),
      };

function headOf(content: Uint8Array | ByteSource): Uint8Array {
  const source = sourceOf(content);
  const head = new Uint8Array(Math.min(HEAD_BYTES, source.size));
  source.read(head, 0);
  return head;
}

/** Reads the files of a store, each with the side-cars that lie beside it. Any path may end in `#ENTRY`, for a file in an archive. */
export class SourceFiles {
  readonly #remote: RemoteFiles;
  /** Stands for the content of any URL, which no other run takes for the same. */
  readonly #unknown = { id: "remote" };
  readonly #open = new RecentValues<ByteSource & { close?(): void }>(MOST_OPEN_FILES, undefined, (file) =>
    file.close?.(),
  );

  constructor(readonly setup: FileSetup) {
    this.#remote = new RemoteFiles(setup);
  }

  exists(path: string): boolean {
    if (isUrl(path)) return true;
    const { store } = this.setup;
    const { file } = splitEntry(path, store);
    return store.sizeOf(file) !== undefined || store.isStream?.(file) === true;
  }

  /** Heights or a project, or with `onto` also vectors as a mask. */
  open(path: string, options: Options = {}): Promise<OpenedFile> {
    return this.#withContent(path, options, (content, all) => {
      if (sourceOf(content).size > MOST_BYTES)
        throw new BakeError("the file is too large to read at once", { code: "too-large" });
      return openFile(content, { ...all, consume: true });
    });
  }

  /** As a landscape's layers hold them. */
  async readShapes(path: string, land: Heightfield, options: VectorOptions = {}): Promise<Shapes> {
    const { file, ...beside } = this.#beside(path, options);
    return readShapes(await this.#bytesOf(file), land, beside);
  }

  /** As a step takes them. */
  async readFeatures(path: string, land: FieldShape | undefined, options: VectorOptions = {}): Promise<Feature[]> {
    const { file, ...beside } = this.#beside(path, options);
    return readFeatures(await this.#bytesOf(file), land && footprintOf(land), beside);
  }

  async readAsset(path: string): Promise<Asset> {
    return readAsset(await this.#bytesOf(path));
  }

  /** A picture that is fitted to the land, for `withDrape`. */
  async readDrape(path: string, land: FieldShape, options: Pick<Options, "onNotice"> = {}): Promise<Asset> {
    const { file, ...beside } = this.#beside(path, options);
    return readDrape(await this.#bytesOf(file), land, beside);
  }

  async readPicture(path: string): Promise<Picture> {
    const { picture } = await this.readAsset(path);
    if (picture) return picture;
    throw new BakeError("it is a model, and no picture", { code: "wrong-kind" });
  }

  /** @internal A GeoTIFF of any size, or `undefined` for a file that must be read whole. That of a URL is `buffered`. */
  async openWindows(path: string, options: Options): Promise<FieldSource | undefined> {
    const { store } = this.setup;
    const { file, ...beside } = this.#beside(path, options);
    if (isUrl(file)) return loadWindows(buffered(await this.#remote.open(file, options.onNotice)), beside);
    if (store.isStream?.(file)) return undefined;
    // A mosaic may have more files than can be open at once.
    const opened = (): ByteSource => this.#open.get(file, () => store.open?.(file) ?? sourceOf(store.read(file)));
    return loadWindows({ size: opened().size, read: (bytes, position) => opened().read(bytes, position) }, beside);
  }

  /** Whether it is a GeoTIFF that is large or on a server, of which only the parts that are needed should be read. */
  async isReadInParts(path: string, onNotice?: NoticeListener): Promise<boolean> {
    if (isUrl(path)) return geotiff.matches(await this.#remote.start(splitEntry(path).file, HEAD_BYTES, onNotice));
    const isLarge = (this.setup.store.sizeOf(path) ?? 0) >= LARGE_BYTES;
    return isLarge && this.#withContent(path, {}, (content) => geotiff.matches(headOf(content)));
  }

  /** @internal Like `versionOf`, but it also asks a server. */
  async stampOf(path: string): Promise<string | undefined> {
    if (!isUrl(path)) return this.versionOf(path);
    const { size, version } = await this.#remote.open(splitEntry(path).file);
    return version && digestOf(JSON.stringify([nameInUrl(path), splitEntry(path).entry, size, version]));
  }

  /** @internal */
  async holdsShapes(path: string, options: Options): Promise<boolean> {
    if (this.setup.store.isStream?.(path) || (isUrl(path) && (await this.isReadInParts(path)))) return false;
    return this.#withContent(path, options, (content, all) => holdsShapes(sourceOf(content), all));
  }

  /** @internal Whether it starts as a zip or a gzip does. A project is one of those. */
  async isArchive(path: string): Promise<boolean> {
    if (isUrl(path)) return /\.(orogen|zip)$/i.test(nameInUrl(path));
    return this.#withContent(path, {}, (content) =>
      ["80,75", "31,139"].includes(headOf(content).subarray(0, 2).join()),
    );
  }

  /** @internal For a file and each that may be its side-car, by path, something that changes with it. */
  stampsOf(path: string): [path: string, stamp: string][] {
    const { store } = this.setup;
    if (isUrl(path)) return [[path, versionOf(this.#unknown)]];
    const { file } = splitEntry(path, store);
    const own = basename(file).toLowerCase().replace(/\.gz$/, "");
    const stem = `${own.replace(/\.[^.]*$/, "")}.`;
    const isSideCar = (name: string): boolean =>
      name === `${own}.json` || (name.startsWith(stem) && SIDE_CAR_EXTENSION.test(name.slice(stem.length)));
    const names = store.list(dirname(file)).filter((name) => isSideCar(name.toLowerCase()));
    const sideCars = names
      .sort()
      .map((name) => join(dirname(file), name))
      .filter((other) => store.sizeOf(other) !== undefined);
    const stampOf = (each: string): [string, string] => [each, store.stampOf?.(each) ?? digestOf(store.read(each))];
    return [...[file, ...sideCars].map(stampOf), ...auxXmlStamps(file, store)];
  }

  /** @internal Of all that decides what reading a file gives: its bytes, its name, its side-cars and the readers. */
  versionOf(path: string): string | undefined {
    const { store, formats = builtInFormats } = this.setup;
    if (isUrl(path) || store.isStream?.(path)) return undefined;
    const stamps = this.stampsOf(path).map(([each, stamp]) => [basename(each), stamp]);
    const readers = formats.filter(
      (format) => !builtInFormats.includes(format) && ("read" in format || "readVectors" in format),
    );
    return digestOf(JSON.stringify([buildId, splitEntry(path, store).entry, stamps, readers.map(versionOf)]));
  }

  #beside<Given extends Options>(path: string, options: Given): Given & FormatChoice & ReadOptions & { file: string } {
    const { store, formats } = this.setup;
    const { file, entry = options.entry } = splitEntry(path, store);
    const own = isUrl(file) ? { name: nameInUrl(file) } : { name: file, sideCars: sideCarsBeside(file, store) };
    return { ...options, file, entry, formats, ...own };
  }

  async #bytesOf(file: string, onNotice?: NoticeListener): Promise<Uint8Array> {
    return isUrl(file) ? this.#remote.start(file, Infinity, onNotice) : this.setup.store.read(file);
  }

  async #withContent<Result>(
    path: string,
    options: Options,
    work: (content: Uint8Array | ByteSource, options: FormatChoice & ReadOptions) => Result | Promise<Result>,
  ): Promise<Result> {
    const { store, recognise } = this.setup;
    const { file, ...beside } = this.#beside(path, options);
    const opened = isUrl(file) ? undefined : store.open?.(file);
    try {
      const content = opened ?? (await this.#bytesOf(file, options.onNotice));
      return await work(content, { ...beside, format: options.format ?? (await recognise?.(headOf(content))) });
    } finally {
      opened?.close();
    }
  }
}
