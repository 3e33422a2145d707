import type { ReadOptions } from "@orogen/formats";
import type { NoticeListener } from "@orogen/heightmap";
import { basename, dirname, extname, join } from "pathe";
import { BakeError } from "../reporting.js";
import { areSameBytes, digestOf, textOf } from "../store/bytes.js";
import type { FileStore } from "../store/file-store.js";

/** Formats that keep a .hdr or .prj under the name that they share with others. */
const SHARERS = /\.(bil|bip|bsq|flt|img|dat|dem|asc|bt|grd|xyz|csv|shp)(\.gz)?$/i;
const SIDE_CARS = /\.(hdr|prj|wld|..w|json|xml|stx)$/i;

export function sideCarsBeside(file: string, store: FileStore): ReadOptions["sideCars"] {
  return {
    get(name) {
      const path = join(dirname(file), name);
      return store.sizeOf(path) === undefined ? undefined : store.read(path);
    },
  };
}

/** A GIS that merely shows a file notes its statistics beside it. So only what changes its reading counts. */
export function auxXmlStamps(file: string, store: FileStore): [path: string, stamp: string][] {
  const path = `${file.replace(/\.gz$/i, "")}.aux.xml`;
  if (store.sizeOf(path) === undefined) return [];
  const facts = textOf(store.read(path)).match(/<(SRS|GeoTransform|NoDataValue|Scale|Offset|UnitType)\b[^<]*/gi);
  return facts ? [[path, digestOf(facts.join())]] : [];
}

/** Collects the side-cars of a file, and spares those in the store that another file needs. */
export class NewSideCars {
  readonly files = new Map<string, Uint8Array>();
  /** Those of the file that is being replaced, which the new one would be misread with. */
  readonly outdated: string[] = [];

  constructor(
    readonly file: string,
    readonly store: FileStore,
    readonly notice: NoticeListener,
  ) {}

  set(name: string, bytes: Uint8Array): void {
    const path = join(dirname(this.file), name);
    const owner =
      this.#isFile(path) && !areSameBytes(this.store.read(path), bytes) ? this.#otherOwner(name) : undefined;
    if (owner === undefined) this.files.set(path, bytes);
    else if (extname(name) === ".hdr")
      throw new BakeError(`it would replace ${name}, which ${owner} needs. Choose another name.`, {
        code: "would-replace",
      });
    else
      this.notice(`${name} belongs to ${owner}, and is left as it is. If it does not fit both, choose another name.`, {
        code: "side-car-shared",
      });
  }

  delete(name: string): void {
    const path = join(dirname(this.file), name);
    if (!this.#isFile(path)) return;
    if (this.#isFile(this.file) && this.#otherOwner(name) === undefined) this.outdated.push(path);
    else
      this.notice(`${name} is not its own, but will be read with it. Remove that, or choose another name.`, {
        code: "side-car-foreign",
      });
  }

  #isFile(path: string): boolean {
    return this.store.sizeOf(path) !== undefined;
  }

  /** A side-car that is older than the file belongs to some other of that name, of whatever format. */
  #otherOwner(name: string): string | undefined {
    if (![".hdr", ".prj", ".wld"].includes(extname(name))) return undefined;
    const stem = basename(name, extname(name));
    const mayOwn = (other: string): boolean => (this.#isFile(this.file) ? SHARERS.test(other) : !SIDE_CARS.test(other));
    const hasStem = (other: string): boolean =>
      other.replace(/\.gz$/i, "").replace(/\.[^.]*$/, "") === stem || other === stem;
    return this.store
      .list(dirname(this.file))
      .find((other) => other !== basename(this.file) && hasStem(other) && mayOwn(other));
  }
}
