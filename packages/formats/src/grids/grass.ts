import { WGS84_KEYS } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { type Format, FormatError, latin1, type ReadOptions } from "../format.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { readPrj } from "../side-cars/prj.js";
import { headOf, plainText } from "../text/encoding.js";
import { Keywords } from "../text/keywords.js";
import { readTextValues } from "../text/read-values.js";
import { parseWritten } from "../text/written-number.js";

const HEADER_BYTES = 1024;
const KEYWORDS = "proj zone north south east west rows cols null type multiplier".split(" ");

/** A number, or degrees, minutes and seconds such as 45:30:15N. */
function edgeOf(header: Keywords, side: string): number {
  const [, angle, half] = /^([\d:.]+)([nsew])$/.exec(header.word(side) ?? "") ?? [];
  if (!angle) return header.required(side);
  const [degrees = 0, minutes = 0, seconds = 0] = angle.split(":").map(Number);
  return ("sw".includes(half!) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

function read(file: Uint8Array, options: ReadOptions = {}): Heightfield {
  const bytes = plainText(file);
  const header = new Keywords(latin1(bytes, 0, HEADER_BYTES), KEYWORDS, "its header");
  const width = header.required("cols");
  const height = header.required("rows");
  const [north = 0, south = 0, east = 0, west = 0] = ["north", "south", "east", "west"].map((side) =>
    edgeOf(header, side),
  );
  const isInDegrees = /[ew]$/.test(header.word("west")!);
  // Land may lie across 180°.
  const across = east - west + (isInDegrees && east <= west ? 360 : 0);
  if (!(across > 0 && north > south)) throw new FormatError("in its header, north and east must exceed south and west");
  const data = readTextValues(bytes, { start: header.end, width, height }, options);
  const placement = upright({ west, north, cellWidth: across / width, cellHeight: (north - south) / height });
  const noData = parseWritten(header.word("null") ?? "*");
  const beside = readPrj(options);
  const keys = isInDegrees && Object.keys(beside).length === 0 ? WGS84_KEYS : beside;
  return mapField({ width, height, data, noData, scale: header.number("multiplier"), placement, keys }, options);
}

/** The text rasters of GRASS GIS. They have no extension of their own. */
export const grassAscii = {
  id: "grass-ascii",
  title: "GRASS ASCII grid",
  extensions: [],
  resembles: (bytes: Uint8Array): boolean => /^\s*(proj|north|south|east|west|rows|cols)\s*:/i.test(headOf(bytes)),
  read,
} as const satisfies Format;
