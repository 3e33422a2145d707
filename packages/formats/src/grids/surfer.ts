import { choiceParameter, type Georeference, type Heightfield, type ParameterInput } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { readRaster, withNoDataAs, writeRaster } from "../binary/raster.js";
import { damaged, type Format, FormatError, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { finiteRange } from "../heights/losses.js";
import { mapField, type StoredMap } from "../maps/map-field.js";
import { orient, upright } from "../maps/placement.js";
import { writePrj } from "../maps/write-prj.js";
import { readPrj } from "../side-cars/prj.js";
import { headOf, plainText } from "../text/encoding.js";
import { readTextValues } from "../text/read-values.js";
import { hasDecimalCommas, Scanner } from "../text/scanner.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts, ownParameters } from "../writers.js";

const BLANK = 1.70141e38;

const parameters = {
  variant: choiceParameter({
    description: "Surfer 7's doubles, Surfer 6's floats, or text",
    choices: ["surfer-7", "surfer-6", "text"],
    default: "surfer-7",
  }),
};

type Stored = Omit<StoredMap, "keys">;

/** From the coordinates of the first and last posts. A single row or column takes the spacing of the other axis. */
function between(
  width: number,
  height: number,
  [left = NaN, right = NaN, bottom = NaN, top = NaN]: Iterable<number>,
): Georeference {
  const across = (right - left) / (width - 1);
  const down = (top - bottom) / (height - 1);
  const cellWidth = across || down || 1;
  const cellHeight = down || across || 1;
  return { west: left - cellWidth / 2, north: top + cellHeight / 2, cellWidth, cellHeight };
}

function readText(file: Uint8Array, options: ReadOptions): Stored {
  const bytes = plainText(file);
  const start = bytes.findIndex((byte) => byte > 32) + 4;
  const scanner = new Scanner(bytes, start, hasDecimalCommas(bytes, start));
  const header = new Float64Array(8);
  if (scanner.fill(header) < header.length)
    throw new FormatError("the file is truncated within its header", { code: "truncated" });
  const [width = 0, height = 0, ...limits] = header;
  const data = readTextValues(bytes, { start: scanner.at, width, height }, options);
  orient(data, width, { flipRows: true, flipColumns: false });
  return { width, height, data, placement: upright(between(width, height, limits)) };
}

function readSurfer6(bytes: Uint8Array): Stored {
  const cursor = new Cursor(bytes, 4);
  const width = cursor.number("uint16");
  const height = cursor.number("uint16");
  const limits = Array.from({ length: 6 }, () => cursor.number("float64"));
  const data = readRaster(bytes, { width, height, type: "float32", start: cursor.at, southFirst: true });
  return { width, height, data, placement: upright(between(width, height, limits)) };
}

function readSurfer7(bytes: Uint8Array): Stored {
  const cursor = new Cursor(bytes);
  let grid: Cursor | undefined;
  for (let tag; (tag = cursor.text(4)) !== "DATA";) {
    const section = cursor.take(cursor.number("int32"));
    if (tag === "GRID") grid = new Cursor(section);
  }
  if (!grid) throw damaged("it has no GRID section");
  const height = grid.number("int32");
  const width = grid.number("int32");
  const [left = 0, bottom = 0, cellWidth = 0, cellHeight = 0, , , , noData] = Array.from({ length: 8 }, () =>
    grid.number("float64"),
  );
  const data = readRaster(bytes, { width, height, type: "float64", start: cursor.at + 4, southFirst: true });
  const north = bottom + (height - 0.5) * cellHeight;
  return {
    width,
    height,
    data,
    noData,
    placement: upright({ west: left - cellWidth / 2, north, cellWidth, cellHeight }),
  };
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const stored = startsWith(bytes, "DSRB")
    ? readSurfer7(bytes)
    : startsWith(bytes, "DSBB")
      ? readSurfer6(bytes)
      : readText(bytes, options);
  return mapField({ noData: BLANK, ...stored, keys: readPrj(options) }, options);
}

async function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof parameters> = {},
): Promise<Uint8Array[]> {
  const { width, height, data } = field;
  const { variant } = ownParameters("surfer", parameters, options);
  const { min, max } = finiteRange(field);
  const { west, north, cellWidth, cellHeight } = await writePrj(field, options);
  const left = west + cellWidth / 2;
  const bottom = north - (height - 0.5) * cellHeight;
  const right = left + (width - 1) * cellWidth;
  const top = north - cellHeight / 2;
  if (variant === "text") {
    const text = new TextWriter();
    text.line(`DSAA\n${width} ${height}\n${left} ${right}\n${bottom} ${top}\n${shortFloat(min)} ${shortFloat(max)}`);
    text.rows(data, width, (value) => (value === value ? shortFloat(value) : String(BLANK)), true);
    return text.parts();
  }
  const isOld = variant === "surfer-6";
  if (isOld && Math.max(width, height) > 32767)
    throw new FormatError("Surfer 6 holds at most 32767 posts along a side", { code: "too-large" });
  const samples = writeRaster(
    data,
    { width, height, type: isOld ? "float32" : "float64", southFirst: true },
    withNoDataAs(BLANK),
  );
  if (isOld) return [pack("DSBB", ["uint16", width, height], ["float64", left, right, bottom, top, min, max]), samples];
  const grid = pack(["int32", height, width], ["float64", left, bottom, cellWidth, cellHeight, min, max, 0, BLANK]);
  return [
    pack("DSRB", ["int32", 4, 1], "GRID", ["int32", grid.length], grid, "DATA", ["int32", samples.length]),
    samples,
  ];
}

/** Golden Software's grids: text, Surfer 6 and Surfer 7. The CRS is in a .prj. */
export const surfer = {
  id: "surfer",
  title: "Surfer grid",
  extensions: [".grd"],
  matches: (bytes: Uint8Array): boolean => /^(DS[BR]B|\s*[Dd][Ss][Aa]{2}[\s,;])/.test(headOf(bytes)),
  parameters,
  read,
  ...inParts(writeParts),
} as const satisfies Format;
