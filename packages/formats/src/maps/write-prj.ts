import type { Georeference, Heightfield } from "@orogen/heightmap";
import { keysOf } from "../crs/geo-keys.js";
import { wktOf } from "../crs/write-wkt.js";
import type { WriteOptions } from "../format.js";
import { noticeEdgeLost } from "../heights/losses.js";
import { siblingName } from "../side-cars/side-cars.js";
import { encodeText } from "../text/encoding.js";
import { gridToWrite } from "./write-position.js";

/** For a format that holds coordinates but no CRS: writes the .prj, and gives the grid to store. */
export async function writePrj(field: Heightfield, options: WriteOptions): Promise<Georeference> {
  const { sideCars, onNotice } = options;
  noticeEdgeLost(field, options);
  const name = siblingName(options, ".prj");
  const crs = field.georeference?.crs;
  const wkt = crs && sideCars && (await wktOf(keysOf(field)));
  if (wkt) sideCars.set(name, encodeText(wkt));
  else sideCars?.delete?.(name);
  if (crs && !wkt)
    onNotice?.(`Its CRS is not kept: ${sideCars ? "it cannot be put in a .prj" : "that needs sideCars"}.`, {
      code: "crs-lost",
    });
  return gridToWrite(field, options);
}
