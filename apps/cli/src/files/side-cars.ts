import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { ReadOptions } from "@orogen/formats";

/** Side-cars that files of one name but different extensions have in common, and those extensions. */
const SHARED: Record<string, RegExp | undefined> = {
  ".hdr": /^\.(bil|bip|bsq|flt|img|dat|dem)$/i,
  ".prj": /^\.(bil|bip|bsq|flt|asc|bt|grd|xyz|csv|shp)$/i,
};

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

  constructor(
    readonly file: string,
    readonly notice: (message: string) => void,
  ) {}

  set(name: string, bytes: Uint8Array): void {
    const path = join(dirname(this.file), name);
    const owner = isFile(path) && !readFileSync(path).equals(bytes) ? this.#otherOwner(name) : undefined;
    if (owner === undefined) this.files.set(path, bytes);
    else if (extname(name) === ".prj")
      this.notice(`${name} belongs to ${owner}, and is left as it is. If their CRSs differ, choose another name.`);
    else throw new Error(`it would replace ${name}, which ${owner} needs. Choose another name.`);
  }

  delete(name: string): void {
    if (isFile(join(dirname(this.file), name)))
      this.notice(`${name} is not its own, but will be read with it. Remove that, or choose another name.`);
  }

  #otherOwner(name: string): string | undefined {
    const stem = basename(name, extname(name));
    const shares = (other: string): boolean =>
      other === stem + extname(other) && !!SHARED[extname(name)]?.test(extname(other));
    return readdirSync(dirname(this.file)).find((other) => other !== basename(this.file) && shares(other));
  }
}
