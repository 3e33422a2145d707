import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { ReadOptions } from "@orogen/formats";

/** Formats that keep a .hdr or .prj under the name that they share with others. */
const SHARERS = /\.(bil|bip|bsq|flt|img|dat|dem|asc|bt|grd|xyz|csv|shp)(\.gz)?$/i;
const SIDE_CARS = /\.(hdr|prj|wld|..w|json|xml|stx)$/i;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

export function sideCarsBeside(file: string): ReadOptions["sideCars"] {
  return {
    get(name) {
      const path = join(dirname(file), name);
      return isFile(path) ? readFileSync(path) : undefined;
    },
  };
}

/** Collects the side-cars of a file, and spares those on the disk that another file needs. */
export class NewSideCars {
  readonly files = new Map<string, Uint8Array>();
  /** Those of the file that is being replaced, which the new one would be misread with. */
  readonly outdated: string[] = [];

  constructor(
    readonly file: string,
    readonly notice: (message: string) => void,
  ) {}

  set(name: string, bytes: Uint8Array): void {
    const path = join(dirname(this.file), name);
    const owner = isFile(path) && !readFileSync(path).equals(bytes) ? this.#otherOwner(name) : undefined;
    if (owner === undefined) this.files.set(path, bytes);
    else if (extname(name) === ".hdr")
      throw new Error(`it would replace ${name}, which ${owner} needs. Choose another name.`);
    else
      this.notice(`${name} belongs to ${owner}, and is left as it is. If it does not fit both, choose another name.`);
  }

  delete(name: string): void {
    const path = join(dirname(this.file), name);
    if (!isFile(path)) return;
    if (isFile(this.file) && this.#otherOwner(name) === undefined) this.outdated.push(path);
    else this.notice(`${name} is not its own, but will be read with it. Remove that, or choose another name.`);
  }

  /** A side-car that is older than the file belongs to some other of that name, of whatever format. */
  #otherOwner(name: string): string | undefined {
    if (![".hdr", ".prj", ".wld"].includes(extname(name))) return undefined;
    const stem = basename(name, extname(name));
    const mayOwn = (other: string): boolean => (isFile(this.file) ? SHARERS.test(other) : !SIDE_CARS.test(other));
    const hasStem = (other: string): boolean =>
      other.replace(/\.gz$/i, "").replace(/\.[^.]*$/, "") === stem || other === stem;
    return readdirSync(dirname(this.file)).find(
      (other) => other !== basename(this.file) && hasStem(other) && mayOwn(other),
    );
  }
}
