import type { Heightfield } from "@orogen/heightmap";
import { type Format, type ReadOptions, startsWith } from "../format.js";
import { needsConverting, notOfFormat } from "../unread-formats.js";
import { classicVariables } from "./classic.js";
import { withHdf5Variables } from "./hdf5.js";
import { readGrid } from "./read-grid.js";

const isClassic = (bytes: Uint8Array): boolean => startsWith(bytes, "CDF\x01") || startsWith(bytes, "CDF\x02");
const isHdf5 = (bytes: Uint8Array): boolean => startsWith(bytes, "\x89HDF\r\n\x1a\n");

async function read(bytes: Uint8Array, options: ReadOptions = {}): Promise<Heightfield> {
  if (!isClassic(bytes) && !isHdf5(bytes)) throw notOfFormat(bytes, "NetCDF");
  const field = isClassic(bytes)
    ? readGrid(await classicVariables(bytes), options)
    : await withHdf5Variables(bytes, (variables) => readGrid(variables, options));
  if (field) return field;
  throw needsConverting(`it has no grid at its top level. It may be BAG, or hold its grids in groups`, options);
}

/** NetCDF 3 and 4, as GEBCO, ETOPO, GMT and GDAL write them. The libraries are loaded on first use. */
export const netcdf = {
  id: "netcdf",
  title: "NetCDF",
  extensions: [".nc", ".nc4", ".cdf"],
  hasChannels: true,
  resembles: (bytes: Uint8Array): boolean => isClassic(bytes) || isHdf5(bytes),
  read,
} as const satisfies Format;
