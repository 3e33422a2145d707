import { Heightfield } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { pack } from "../binary/pack.js";
import { readRaster, writeRaster } from "../binary/raster.js";
import { damaged, type Format, FormatError, type ReadOptions, startsWith, type WriteOptions } from "../format.js";
import { finiteRange, noticeEdgeLost, noticePositionLost, noticeRounding } from "../heights/losses.js";
import { decodeHeights } from "../heights/stored-values.js";
import { inParts } from "../writers.js";

const SIGNATURE = "TERRAGENTERRAIN ";
const MOST = 32767;
const EARTH_RADIUS_KM = 6370;

/** A height is (base + sample × stretch / 65536) units, and the SCAL chunk gives the metres in a unit. */
function read(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const cursor = new Cursor(bytes, SIGNATURE.length);
  const counts = new Map<string, number>();
  let [x, y, z] = [30, 30, 30];
  for (let chunk; (chunk = cursor.text(4)) !== "ALTW";) {
    if (chunk === "SCAL") [x, y, z] = [cursor.number("float32"), cursor.number("float32"), cursor.number("float32")];
    else if (["SIZE", "XPTS", "YPTS", "CRAD", "CRVM"].includes(chunk))
      counts.set(chunk, cursor.number("uint32") & 0xffff);
    else throw damaged(`Terragen has no chunk ${JSON.stringify(chunk)}`);
  }
  if (!(x > 0 && y > 0 && Number.isFinite(x + y + z))) throw damaged(`its scale is ${x}, ${y}, ${z}`);
  const side = (counts.get("SIZE") ?? -1) + 1;
  const width = counts.get("XPTS") ?? side;
  const height = counts.get("YPTS") ?? side;
  const stretch = cursor.number("int16");
  const base = cursor.number("int16");
  const data = readRaster(bytes, { width, height, type: "int16", start: cursor.at, southFirst: true });
  for (let post = 0; post < data.length; post++) data[post] = (base + (data[post]! * stretch) / 65536) * z;
  decodeHeights(data, {}, options);
  return new Heightfield({ width, height, data, spacing: options.spacing ?? { x, y } });
}

function writeParts(field: Heightfield, options: WriteOptions = {}): Uint8Array[] {
  const { width, height, data, spacing } = field;
  const { onNotice } = options;
  const { min, max, noDataCount } = finiteRange(field, options);
  if (Math.max(width, height) > MOST)
    throw new FormatError(`Terragen holds at most ${MOST} posts along a side`, { code: "too-large" });
  // Terragen and GDAL take the unit of height to be the spacing.
  const unit = Math.fround(Math.max(spacing.y, (2 * Math.max(max, -min)) / (MOST - 2)));
  const base = Math.round((min + max) / 2 / unit);
  const stretch = Math.max(Math.ceil((Math.max(max / unit - base, base - min / unit) * 65536) / MOST), 1);
  const isTrueToScale = unit === Math.fround(spacing.y);
  if (!isTrueToScale)
    onNotice?.(`The land is too tall for its spacing, which becomes ${+unit.toPrecision(3)} m.`, {
      code: "spacing-changed",
    });
  else if (spacing.x !== spacing.y)
    onNotice?.("Its cells are not square, which Terragen itself ignores.", { code: "cells-not-square" });
  if (noDataCount > 0)
    onNotice?.(`${noDataCount} no-data posts are stored as the lowest ground.`, { code: "no-data-changed" });
  noticeRounding((stretch * unit) / 65536, options);
  noticePositionLost(field, options);
  noticeEdgeLost(field, options);
  const sampleOf = (value: number): number =>
    Math.round((((value === value ? value : min) / unit - base) * 65536) / stretch);
  return [
    pack(SIGNATURE, "SIZE", ["uint32", Math.min(width, height) - 1], "XPTS", ["uint32", width], "YPTS", [
      "uint32",
      height,
    ]),
    pack(
      "SCAL",
      ["float32", isTrueToScale ? spacing.x : unit, unit, unit],
      "CRAD",
      ["float32", EARTH_RADIUS_KM],
      "ALTW",
      ["int16", stretch, base],
    ),
    writeRaster(data, { width, height, type: "int16", southFirst: true }, sampleOf),
    pack(new Uint8Array(2 * (data.length % 2)), "EOF "),
  ];
}

/** Terragen's terrain file. */
export const terragen = {
  id: "terragen",
  title: "Terragen",
  extensions: [".ter"],
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE),
  read,
  mayLackPosition: true,
  needsRange: () => true,
  ...inParts(writeParts),
} as const satisfies Format;
