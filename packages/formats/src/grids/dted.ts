import { keysForCode, WGS72_CODE, WGS84_CODE } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { damaged, type Format, latin1, type ReadOptions, requireBytes, viewOf } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";

const LABEL_BYTES = 80;
const IDENTIFICATION_BYTES = 648;
const ACCURACY_BYTES = 2700;
const COLUMN_HEAD = 8;
const CHECKSUM = 4;
const SENTINEL = 0xaa;
const VOID = -32767;
const TENTHS_PER_DEGREE = 36000;

/** Files from tape have volume and file labels first. */
function headerStart(bytes: Uint8Array): number {
  let at = 0;
  while (["VOL", "HDR"].includes(latin1(bytes, at, 3))) at += LABEL_BYTES;
  return at;
}

/** DDDMMSSH. */
function degreesOf(text: string): number {
  return (+text.slice(0, 3) + +text.slice(3, 5) / 60 + +text.slice(5, 7) / 3600) * (/[SW]$/i.test(text) ? -1 : 1);
}

/** Sign and magnitude. Some producers wrote two's complement, which would come out miles deep. */
function heightOf(word: number): number {
  const height = word & 0x8000 ? 0x8000 - word : word;
  return height < -16000 && height !== VOID ? word - 0x10000 : height;
}

function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes, headerStart(bytes), true);
  const header = cursor.text(LABEL_BYTES);
  const identification = cursor.text(IDENTIFICATION_BYTES);
  const width = +header.slice(47, 51);
  const height = +header.slice(51, 55);
  checkSize(width, height);
  cursor.take(ACCURACY_BYTES);
  const columnBytes = COLUMN_HEAD + 2 * height + CHECKSUM;
  // A partial cell may leave out columns, and each says which it is.
  const stored = (bytes.length - cursor.at) / columnBytes;
  const hasGaps =
    Number.isInteger(stored) &&
    stored > 0 &&
    stored < width &&
    viewOf(bytes).getUint16(bytes.length - columnBytes + 4) >= stored;
  const isPartial = hasGaps || Number(identification.slice(289, 291)) > 0;
  const columns = isPartial ? Math.min(Math.max(Math.ceil(stored), Math.ceil(width / 100)), width) : width;
  requireBytes(bytes, cursor.at, columns * columnBytes, `its ${width}×${height} grid`);
  const data = new Float32Array(width * height).fill(VOID);
  let wrongSums = 0;
  for (let record = 0; record < columns; record++) {
    const column = cursor.take(columnBytes - CHECKSUM);
    const view = viewOf(column);
    const x = isPartial ? view.getUint16(4) : record;
    if (column[0] !== SENTINEL || x >= width) throw damaged(`column ${record} does not start where it should`);
    for (let y = 0; y < height; y++) data[(height - 1 - y) * width + x] = heightOf(view.getUint16(COLUMN_HEAD + 2 * y));
    wrongSums += +(column.reduce((sum, byte) => sum + byte, 0) !== cursor.number("uint32"));
  }
  if (wrongSums > 0)
    options.onNotice?.(`The checksums of ${wrongSums} of its ${width} columns are wrong, so it may be damaged.`, {
      code: "checksum-wrong",
    });

  const cellWidth = +header.slice(20, 24) / TENTHS_PER_DEGREE;
  const cellHeight = +header.slice(24, 28) / TENTHS_PER_DEGREE;
  const west = degreesOf(header.slice(4, 12)) - cellWidth / 2;
  const north = degreesOf(header.slice(12, 20)) + (height - 0.5) * cellHeight;
  const keys = keysForCode(identification.slice(144, 149) === "WGS72" ? WGS72_CODE : WGS84_CODE, "Geographic");
  return mapField(
    { width, height, data, noData: VOID, keys, placement: upright({ west, north, cellWidth, cellHeight }) },
    options,
  );
}

/** Digital Terrain Elevation Data, levels 0 to 2 (MIL-PRF-89020B). */
export const dted = {
  id: "dted",
  title: "DTED",
  extensions: [".dt0", ".dt1", ".dt2"],
  matches: (bytes: Uint8Array): boolean => /^UHL.\d/.test(latin1(bytes, headerStart(bytes), 5)),
  read,
} as const satisfies Format;
