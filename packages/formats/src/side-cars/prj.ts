import { type GeoKeys, keysFromArcInfo, keysFromWkt } from "@orogen/geo/keys";
import type { ReadOptions } from "../format.js";
import { readSideCar, siblingName } from "./side-cars.js";

/** The CRS in the .prj beside a file. No keys, if there is none. */
export function readPrj(options: ReadOptions): GeoKeys {
  const name = siblingName(options, ".prj");
  const text = readSideCar(name, options)?.trim();
  if (!text) return {};
  const keys = keysFromWkt(text) ?? keysFromArcInfo(text);
  if (!keys)
    options.onNotice?.(`${name} is not a CRS that Orogen can read, and is ignored. gdalsrsinfo -o wkt1 converts it.`, {
      code: "crs-unknown",
    });
  return keys ?? {};
}
