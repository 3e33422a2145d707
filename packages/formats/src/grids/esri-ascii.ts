import type { Heightfield } from "@orogen/heightmap";
import { type ByteSource, type Format, latin1, type ReadOptions, startOf, type WriteOptions } from "../format.js";
import { spareNoData } from "../heights/losses.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { writePrj } from "../maps/write-prj.js";
import { readPrj } from "../side-cars/prj.js";
import { headOf, plainText } from "../text/encoding.js";
import { Keywords } from "../text/keywords.js";
import { readTextValues, streamTextValues, type TextGrid } from "../text/read-values.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts } from "../writers.js";
import { cornerEntries, GRID_KEYWORDS, gridOf, hasSquareCells, headerText } from "./esri-header.js";

const HEADER_BYTES = 4096;

function headerOf(bytes: Uint8Array): Keywords {
  return new Keywords(latin1(bytes, 0, HEADER_BYTES), GRID_KEYWORDS, "its header");
}

function layoutOf(header: Keywords): TextGrid {
  return { start: header.end, width: header.required("ncols"), height: header.required("nrows") };
}

function fieldOf(header: Keywords, data: Float32Array, options: ReadOptions): Heightfield {
  const { width, height } = layoutOf(header);
  const grid = gridOf(header, height);
  const noData = header.number("nodata_value", "nodata");
  return mapField({ width, height, data, noData, placement: grid && upright(grid), keys: readPrj(options) }, options);
}

function read(file: Uint8Array, options: ReadOptions = {}): Heightfield {
  const bytes = plainText(file);
  const header = headerOf(bytes);
  return fieldOf(header, readTextValues(bytes, layoutOf(header), options), options);
}

function readSource(source: ByteSource, options: ReadOptions = {}): Heightfield | undefined {
  const head = startOf(source, HEADER_BYTES);
  if (plainText(head) !== head) return undefined;
  const header = headerOf(head);
  const data = streamTextValues(source, layoutOf(header));
  return data && fieldOf(header, data, options);
}

async function writeParts(field: Heightfield, options: WriteOptions = {}): Promise<Uint8Array[]> {
  const { width, height, data } = field;
  const noData = spareNoData(field);
  const grid = await writePrj(field, options);
  if (!hasSquareCells(grid))
    options.onNotice?.("Its cells are not square, so it has dx and dy, which GDAL reads but ArcGIS does not.", {
      code: "cells-not-square",
    });
  const text = new TextWriter();
  text.line(headerText({ ...cornerEntries(width, height, grid), NODATA_value: noData }));
  text.rows(data, width, (value) => (value === value ? shortFloat(value) : String(noData)));
  return text.parts();
}

/** Esri's ASCII grid, with its CRS in a .prj. */
export const esriAscii = {
  id: "asc",
  title: "Esri ASCII",
  extensions: [".asc"],
  matches: (bytes: Uint8Array): boolean => /^[\s"]*ncols["\s,;:=]+\d/im.test(headOf(bytes)),
  read,
  readSource,
  ...inParts(writeParts),
} as const satisfies Format;
