import { isZip, listZip } from "../archives/zip.js";
import { FormatError, startsWith } from "../format.js";
import { MANIFEST } from "./manifest.js";

/** Where the name of a zip's first file starts. */
const FIRST_NAME = 30;

/** The manifest is written first, so that the start of a file tells. One that was zipped by hand has it anywhere. */
export function isProject(bytes: Uint8Array): boolean {
  if (!isZip(bytes)) return false;
  try {
    return startsWith(bytes.subarray(FIRST_NAME), MANIFEST) || listZip(bytes).some(({ path }) => path === MANIFEST);
  } catch (cause) {
    if (cause instanceof FormatError) return false;
    throw cause;
  }
}
