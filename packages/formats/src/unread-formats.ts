import { FormatError, latin1 } from "./format.js";
import { fileName } from "./side-cars/side-cars.js";

type Command = (file: string) => string;

const toGeoTiff: Command = (file) => `gdal_translate ${file} land.tif`;
const toGeoJson: Command = (file) => `ogr2ogr shapes.geojson ${file}`;
const toGrid: Command = (file) =>
  // eslint-disable-next-line orogen/library-messages -- These flags are PDAL's.
  `pdal translate ${file} land.tif --writers.gdal.resolution=1 --writers.gdal.output_type=idw`;
const toPng: Command = (file) => `convert ${file} land.png`;
const either: Command = (file) => `${toGeoTiff(file)}, or for shapes: ${toGeoJson(file)}`;

/** Each is told by how its first bytes read as Latin-1. */
const UNREAD: readonly (readonly [title: string, start: RegExp, command: Command])[] = [
  ["Erdas Imagine", /^EHFA_HEADER_TAG/, toGeoTiff],
  ["LAS or LAZ point cloud", /^LASF/, toGrid],
  ["E57 point cloud", /^ASTM-E57/, toGrid],
  ["GDAL VRT", /<VRTDataset\b/, toGeoTiff],
  ["OGR VRT", /<OGRVRTDataSource\b/, toGeoJson],
  ["GeoPackage", /^SQLite format 3.{53}GP(KG|1[01])/s, either],
  ["SQLite or MBTiles", /^SQLite format 3/, either],
  ["JPEG 2000", /^(.{4}jP {2}\r\n|\xffO\xffQ)/s, toGeoTiff],
  ["64-bit NetCDF", /^CDF(?=[^ -\xff])(?!\cA|\cB)/, toGeoTiff],
  ["GRIB", /^GRIB/, toGeoTiff],
  ["NITF", /^(NITF|NSIF)\d\d\./, toGeoTiff],
  ["MrSID", /^msid/, toGeoTiff],
  ["PCIDSK", /^PCIDSK {2}/, toGeoTiff],
  ["PCRaster", /^RUU CROSS SYSTEM/, toGeoTiff],
  ["ArcInfo binary grid", /^GRID1\.2/, toGeoTiff],
  ["ArcInfo export", /^EXP +[01] /, either],
  ["ER Mapper", /^DatasetHeader\s+Begin/, toGeoTiff],
  ["NASA PDS or ISIS", /^(.{0,80}PDS_VERSION_ID\s*=|Object\s*=\s*IsisCube)/s, toGeoTiff],
  ["FITS", /^SIMPLE {2}=/, toGeoTiff],
  ["Leveller", /^trrn/, toGeoTiff],
  ["DirectDraw Surface", /^DDS \|/, toPng],
  ["Photoshop", /^8BPS/, toPng],
  ["FlatGeobuf", /^fgb.fgb/s, toGeoJson],
];

/** `problem` is a sentence without its full stop. */
export function needsConverting(problem: string, file: { readonly name?: string }, command = toGeoTiff): FormatError {
  const name = file.name === undefined ? "FILE" : fileName(file).replace(/^.*[^\w.+-].*$/, '"$&"');
  return new FormatError(`${problem}. Convert it with: ${command(name)}`, { code: "needs-converting" });
}

/** For a file of a well-known format that has no reader here: its name, and the command that converts it. */
export function unreadFormatError(bytes: Uint8Array, file: { readonly name?: string }): FormatError | undefined {
  const start = latin1(bytes, 0, 1024);
  const [title, , command] = UNREAD.find(([, pattern]) => pattern.test(start)) ?? [];
  return command && needsConverting(`this is in the ${title!} format, which Orogen does not read`, file, command);
}

export function describeStart(bytes: Uint8Array): string {
  const start = [...bytes.subarray(0, 16)];
  const isText = start.every((byte) => byte < 127 && (byte >= 32 || byte === 9 || byte === 10 || byte === 13));
  if (isText) return `the text ${JSON.stringify(String.fromCharCode(...start))}`;
  const hex = start.slice(0, 8).map((byte) => byte.toString(16).padStart(2, "0"));
  return `the bytes ${hex.join(" ")}`;
}

export function notOfFormat(bytes: Uint8Array, title: string): FormatError {
  if (bytes.length === 0) return new FormatError("the file is empty", { code: "empty" });
  const problem = bytes.length < 8 ? "the file is truncated, or is not" : "this is not";
  return new FormatError(`${problem} in the ${title} format: it starts with ${describeStart(bytes)}`);
}
