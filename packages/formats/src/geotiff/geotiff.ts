import type { Heightfield } from "@orogen/heightmap";
import { concatenate } from "../compression/concatenate.js";
import { type Format, startsWith } from "../format.js";
import { openGeotiff, prepareGeotiff, readGeotiff } from "./read.js";
import { type GeotiffOptions, geotiffParameters, writeGeotiff, writeGeotiffWindows } from "./write.js";

// TIFF and BigTIFF, in either byte order.
const SIGNATURES = [
  [0x49, 0x49, 42, 0],
  [0x4d, 0x4d, 0, 42],
  [0x49, 0x49, 43, 0],
  [0x4d, 0x4d, 0, 43],
];

/** GeoTIFF and plain TIFF. It is written as float32, with its CRS, position and no-data. */
export const geotiff = {
  id: "geotiff",
  title: "GeoTIFF",
  extensions: [".tif", ".tiff"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean => SIGNATURES.some((signature) => startsWith(bytes, signature)),
  parameters: geotiffParameters,
  prepare: prepareGeotiff,
  read: readGeotiff,
  openWindows: openGeotiff,
  write: (field: Heightfield, options?: GeotiffOptions): Uint8Array<ArrayBuffer> =>
    concatenate(writeGeotiff(field, options)),
  writeParts: writeGeotiff,
  writeWindows: writeGeotiffWindows,
} as const satisfies Format;
