import type { Crs } from "@orogen/heightmap";
import { crsOf, keysOfCrs } from "./keys/crs.js";
import { keysFromArcInfo } from "./keys/from-arcinfo.js";
import { keysFromWkt } from "./keys/from-wkt.js";
import { citedWkt, codeOf, nameOf } from "./keys/geo-keys.js";
import { definitionOf } from "./keys/to-definition.js";
import { registeredModel } from "./register/register.js";
import { wktFrom } from "./wkt/write.js";

/** A coordinate system cannot be read, or cannot be converted. */
export class CrsError extends Error {
  override readonly name = "CrsError";
  readonly code = "crs-unknown";

  /** @param crs - The one at fault, if it could be read at all. */
  constructor(
    message: string,
    readonly crs?: Crs,
  ) {
    super(message);
  }
}

/**
 * Reads `EPSG:n`, well-known text of any version, or the keywords of ArcInfo.
 *
 * @example
 * ```ts
 * const crs = parseCrs("EPSG:32633");
 * ```
 */
export function parseCrs(text: string): Crs {
  const epsg = Number(/^\s*EPSG\s*:\s*(\d+)\s*$/i.exec(text)?.[1]);
  if (epsg >= 0 && !registeredModel(epsg)) throw new CrsError(`EPSG:${epsg} is no horizontal CRS in the register`);
  const keys = epsg ? keysOfCrs({ epsg }) : (keysFromWkt(text) ?? keysFromArcInfo(text));
  if (!keys) throw new CrsError(`${JSON.stringify(text.slice(0, 60))} is neither EPSG:n nor well-known text`);
  return crsOf(keys)!;
}

export const toCrs = (crs: Crs | string): Crs => (typeof crs === "string" ? parseCrs(crs) : crs);

/** For messages: its code, or its name in quotes. */
export function crsTitle(crs: Crs): string {
  const keys = keysOfCrs(crs);
  const epsg = codeOf(keys);
  const name = nameOf(keys) ?? crs.name;
  return epsg ? `EPSG:${epsg}` : name ? `"${name}"` : "one with no name";
}

/** Whether `crsConverter` understands it. */
export const isConvertible = (crs: Crs): boolean => definitionOf(keysOfCrs(crs)) !== undefined;

/** The horizontal CRS as well-known text of version 1. One that is not understood gives the text that it came as, if any. */
export function crsToWkt(crs: Crs | string): string | undefined {
  const keys = keysOfCrs(toCrs(crs));
  const definition = definitionOf(keys);
  const cited = citedWkt(keys);
  // GDAL reads only version 1 from a .prj, and a shift may have come beside the text.
  const isWhole = /^\w+CS\b/i.test(cited ?? "") && (!definition?.datum.toWgs84 || /TOWGS84/i.test(cited!));
  if (cited !== undefined && (isWhole || !definition)) return cited;
  const code = codeOf(keys);
  return definition && wktFrom(definition, nameOf(keys) ?? (code === undefined ? undefined : `EPSG:${code}`));
}
