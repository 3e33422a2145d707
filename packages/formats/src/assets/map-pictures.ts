import { crsToWkt, drapeOver } from "@orogen/geo";
import { crsOf } from "@orogen/geo/keys";
import type { FieldShape, Picture } from "@orogen/heightmap";
import type { Asset } from "@orogen/landscape";
import { FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { geotiff } from "../geotiff/geotiff.js";
import { readTiffPicture } from "../geotiff/read-picture.js";
import { prepareGeotiff } from "../geotiff/read.js";
import type { MapHeader } from "../maps/map-field.js";
import { isOnMap } from "../maps/placement.js";
import { pictureToPng } from "../png/picture.js";
import { readAuxXml } from "../side-cars/aux-xml.js";
import { readPrj } from "../side-cars/prj.js";
import { fileName } from "../side-cars/side-cars.js";
import { readWorldFile, writeWorldFile } from "../side-cars/world-file.js";
import { encodeText } from "../text/encoding.js";
import { readPicture } from "./read-picture.js";

type PictureOptions = Pick<ReadOptions, "name" | "sideCars" | "onNotice">;

async function readPlain(
  bytes: Uint8Array,
  options: PictureOptions,
): Promise<[Picture, Pick<MapHeader, "placement" | "keys">]> {
  const picture = await readPicture(bytes);
  const noted = readAuxXml(picture.width, picture.height, options);
  const placement = noted.placement ?? readWorldFile(picture.width, picture.height, options);
  if (placement?.flipRows || placement?.flipColumns)
    throw new FormatError("its world file mirrors it. Save it again with north up.", { code: "unsupported" });
  return [picture, { placement, keys: noted.keys ?? (placement ? readPrj(options) : {}) }];
}

/** A GeoTIFF, PNG, JPEG or BMP as a picture, with the position that its tags or its side-cars give. */
export async function readMapPicture(bytes: Uint8Array, options: PictureOptions = {}): Promise<Picture> {
  const isTiff = geotiff.matches(bytes);
  if (isTiff) await prepareGeotiff(bytes);
  const [picture, { placement, keys }] = await (isTiff ? readTiffPicture : readPlain)(bytes, options);
  if (placement?.rotated)
    throw new FormatError("the picture is rotated. Save it again with north up.", { code: "unsupported" });
  const crs = crsOf(keys);
  const placed = { ...picture, georeference: placement && { ...placement.grid, ...(crs && { crs }) } };
  return isOnMap(placed) ? placed : picture;
}

/** A picture file as the asset of a landscape's `drape`: a PNG that has the bounds of the land. */
export async function readDrape(bytes: Uint8Array, land: FieldShape, options: PictureOptions = {}): Promise<Asset> {
  const given = await readMapPicture(bytes, options);
  if (!given.georeference && land.georeference?.crs)
    options.onNotice?.("The picture has no position, and is stretched over the land.", { code: "stretched" });
  const { width, height, data } = drapeOver(given, land, options);
  const picture = { width, height, data };
  return { bytes: pictureToPng(picture), picture };
}

/** The bytes of a PNG. If the picture is on a map, its position goes into a world file, and its CRS into an .aux.xml. */
export function writeMapPicture(
  picture: Picture,
  options: Pick<WriteOptions, "name" | "sideCars">,
): Uint8Array<ArrayBuffer> {
  const crs = picture.georeference?.crs;
  const own = crs && crsToWkt(crs);
  const named = crs?.epsg ? own?.replace(/]$/, `,AUTHORITY["EPSG","${crs.epsg}"]]`) : own;
  const wkt = named?.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  writeWorldFile(picture, options);
  if (wkt)
    options.sideCars?.set(
      `${fileName(options)}.aux.xml`,
      encodeText(`<PAMDataset>\n  <SRS>${wkt}</SRS>\n</PAMDataset>\n`),
    );
  return pictureToPng(picture);
}
