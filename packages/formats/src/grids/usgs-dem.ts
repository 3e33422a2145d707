import { keysForCode, NAD27_CODE, NAD83_CODE, SURVEY_FOOT, utmKeys, WGS72_CODE, WGS84_CODE } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { damaged, type Format, FormatError, latin1, type ReadOptions } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { firstProfileAt, readProfiles, REAL, realOf } from "./usgs-profiles.js";

const System = { Geographic: 0, Utm: 1 } as const;
const Unit = { Radians: 0, Feet: 1, Metres: 2, Seconds: 3 } as const;
/** Degrees or metres in each unit. */
const UNIT_SIZES = [180 / Math.PI, SURVEY_FOOT, 1, 1 / 3600];
const DATUMS = [NAD27_CODE, NAD27_CODE, WGS72_CODE, WGS84_CODE, NAD83_CODE];
const VOID = -32767;
/** Profiles are ragged, but fill more of their quadrangle than this. */
const LEAST_FILL = 0.01;

const isWhole = (bytes: Uint8Array, at: number, pattern: RegExp): boolean => pattern.test(latin1(bytes, at, 6).trim());

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const start = firstProfileAt(bytes);
  if (start === undefined)
    throw new FormatError("the file is truncated or damaged: no profile follows its header", { code: "truncated" });
  const header = latin1(bytes, 0, start);
  const integerAt = (at: number, length = 6): number => Number(header.slice(at, at + length));
  const realAt = (at: number, length: number): number =>
    realOf(new RegExp(REAL, "i").exec(header.slice(at, at + length))?.[1]);
  const system = integerAt(156);
  const zone = integerAt(162);
  const heightUnit = integerAt(534);
  const corner = (index: number): number => realAt(546 + 24 * index, 24);
  const stepX = realAt(816, 12);
  const stepY = realAt(828, 12);
  const stepZ = realAt(840, 12) || 1;
  const width = Number(/\d*\s+(\d+)\s*$/.exec(header.slice(852, 864))?.[1]);
  checkSize(width, 1);
  const profiles = readProfiles(bytes, start, width);

  // A projected quadrangle's corners lie between the posts.
  const declaredUnit = integerAt(528);
  const isGeographic = system === System.Geographic || (system > 2 && declaredUnit === Unit.Seconds);
  // A unit that is left at 0 would be radians, and one that does not suit the system is no better.
  const isInRadians = declaredUnit === Unit.Radians && stepX < 0.01 && Math.abs(corner(1)) < 2;
  const angle = isInRadians ? Unit.Radians : Unit.Seconds;
  const groundUnit = isGeographic ? angle : declaredUnit === Unit.Feet ? Unit.Feet : Unit.Metres;
  const lowest = Math.min(corner(1), corner(7));
  const highest = Math.max(corner(3), corner(5));
  const [south, north] = isGeographic
    ? [lowest, highest]
    : [Math.floor(lowest / stepY) * stepY, Math.ceil(highest / stepY) * stepY];
  const west = isGeographic ? Math.min(corner(0), corner(2)) : profiles[0]!.x;
  const height = Math.round((north - south) / stepY) + 1;
  checkSize(width, height);
  if (LEAST_FILL * width * height > bytes.length) throw damaged(`its corners claim ${width}×${height} posts`);
  const data = new Float32Array(width * height).fill(NaN);
  profiles.forEach(({ y, datum, samples }, x) => {
    const firstRow = Math.round((north - y) / stepY);
    samples.forEach((sample, i) => {
      if (sample !== VOID && firstRow - i >= 0 && firstRow - i < height)
        data[(firstRow - i) * width + x] = sample * stepZ + datum;
    });
  });

  const datum = DATUMS[integerAt(890, 2)];
  const keys = isGeographic
    ? datum && keysForCode(datum, "Geographic")
    : system === System.Utm && groundUnit === Unit.Metres && utmKeys(datum, zone);
  if (!keys)
    options.onNotice?.(`Its CRS (system ${system}, zone ${zone}) is not one that Orogen can name, and is dropped.`, {
      code: "crs-unknown",
    });
  const size = UNIT_SIZES[groundUnit]!;
  const grid = {
    west: (west - stepX / 2) * size,
    north: (north + stepY / 2) * size,
    cellWidth: stepX * size,
    cellHeight: stepY * size,
  };
  const unit = heightUnit === Unit.Feet ? "ftUS" : "m";
  return mapField({ width, height, data, unit, keys: keys || {}, placement: upright(grid) }, options);
}

/** The USGS's text DEM, and Canada's CDED. */
export const usgsDem = {
  id: "usgs-dem",
  title: "USGS DEM",
  extensions: [".dem"],
  // Converters leave most of the header at 0 or blank, so the rest of the evidence is that a profile follows it.
  matches: (bytes: Uint8Array): boolean =>
    isWhole(bytes, 150, /^\d?$/) &&
    isWhole(bytes, 156, /^(\d{1,2}|-9999)$/) &&
    (firstProfileAt(bytes) !== undefined || (isWhole(bytes, 540, /^4$/) && /\d\.\d/.test(latin1(bytes, 546, 24)))),
  read,
} as const satisfies Format;
