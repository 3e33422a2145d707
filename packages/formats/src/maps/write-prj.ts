import { crsConverter, crsToWkt, isConvertible, parseCrs } from "@orogen/geo";
import { citedWkt, crsOf, keysOf } from "@orogen/geo/keys";
import type { Crs, Georeference, Heightfield } from "@orogen/heightmap";
import type { WriteOptions } from "../format.js";
import { noticeEdgeLost } from "../heights/losses.js";
import { siblingName } from "../side-cars/side-cars.js";
import { encodeText } from "../text/encoding.js";
import { esriWkt } from "./esri-register.js";
import { gridToWrite } from "./write-position.js";

/** Whether two systems agree at a position, within a thousandth of a cell. */
function agree(first: Crs, second: Crs, { west, north, cellWidth }: Georeference): boolean {
  if (!isConvertible(second)) return false;
  const [x, y] = crsConverter(first, second).forward([west, north]);
  const apart = Math.abs(x - west) + Math.abs(y - north);
  // Longitudes past 180 come back a turn less.
  return !(Math.min(apart, Math.abs(apart - 360)) > cellWidth / 1000);
}

/** Esri's own text is preferred, as its programs go by names. It has no word for some axes and units. */
async function prjText(field: Heightfield): Promise<string | undefined> {
  const crs = crsOf(keysOf(field));
  const esri = crs && citedWkt(crs.geoKeys!) === undefined ? await esriWkt(crs.epsg) : undefined;
  if (esri && (!isConvertible(crs!) || agree(crs!, parseCrs(esri), field.georeference!))) return esri;
  return crs && crsToWkt(crs);
}

/** For a format that holds coordinates but no CRS: writes the .prj, and gives the grid to store. */
export async function writePrj(field: Heightfield, options: WriteOptions): Promise<Georeference> {
  const { sideCars, onNotice } = options;
  noticeEdgeLost(field, options);
  const name = siblingName(options, ".prj");
  const crs = field.georeference?.crs;
  const wkt = crs && sideCars && (await prjText(field));
  if (wkt) sideCars.set(name, encodeText(wkt));
  else sideCars?.delete?.(name);
  if (crs && !wkt)
    onNotice?.(`Its CRS is not kept: ${sideCars ? "it cannot be put in a .prj" : "that needs sideCars"}.`, {
      code: "crs-lost",
    });
  return gridToWrite(field, options);
}
