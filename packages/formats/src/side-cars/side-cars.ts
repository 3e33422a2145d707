import type { ReadOptions } from "../format.js";
import { decodeText } from "../text/encoding.js";

interface Named {
  readonly name?: string;
}

/** The name with no folder. */
export function fileName({ name = "terrain" }: Named): string {
  return name.replace(/^.*[\\/]/, "");
}

/** In lower case, with the dot. */
export function extensionOf(file: Named): string {
  return /\.[^.]*$/.exec(fileName(file))?.[0].toLowerCase() ?? "";
}

/** The file's name with another extension. */
export function siblingName(file: Named, extension: string): string {
  return fileName(file).replace(/\.[^.]*$/, "") + extension;
}

/** Its extension may be in upper case. */
export function sideCarBytes(name: string, { sideCars }: ReadOptions): Uint8Array | undefined {
  return sideCars?.get(name) ?? sideCars?.get(name.replace(/\.[^.]*$/, (extension) => extension.toUpperCase()));
}

export function readSideCar(name: string, options: ReadOptions): string | undefined {
  const bytes = sideCarBytes(name, options);
  return bytes && decodeText(bytes);
}
