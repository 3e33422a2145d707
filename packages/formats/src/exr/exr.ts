import type { Heightfield } from "@orogen/heightmap";
import { type Field, pack } from "../binary/pack.js";
import { writeRaster } from "../binary/raster.js";
import { compress } from "../compression/compress.js";
import { concatenate } from "../compression/concatenate.js";
import { type Format, startsWith, type WriteOptions } from "../format.js";
import { type Levels, planFloats } from "../heights/levels.js";
import { formatMetadata } from "../side-cars/metadata.js";
import { inParts } from "../writers.js";
import { shuffle } from "./byte-packing.js";
import { rowsPerBlock, ZIP } from "./compressions.js";
import { PixelType, SIGNATURE } from "./header.js";
import { readExr } from "./read.js";

/** In the order of the alphabet, as EXR demands. Godot's Terrain3D takes colour, and not grey. */
const CHANNELS = ["B", "G", "R"];

function attribute(name: string, type: string, ...fields: Field[]): Uint8Array {
  const value = pack(...fields);
  return pack(`${name}\0${type}\0`, ["int32", value.length], value);
}

function headerOf(field: Heightfield, { storage }: Levels): Uint8Array {
  const window: Field = ["int32", 0, 0, field.width - 1, field.height - 1];
  return pack(
    ["uint8", ...SIGNATURE, 2, 0, 0, 0],
    attribute(
      "channels",
      "chlist",
      ...CHANNELS.map((name) => pack(`${name}\0`, ["int32", PixelType.Float, 0, 1, 1])),
      "\0",
    ),
    attribute("compression", "compression", ["uint8", ZIP]),
    attribute("dataWindow", "box2i", window),
    attribute("displayWindow", "box2i", window),
    attribute("lineOrder", "lineOrder", ["uint8", 0]),
    attribute("orogen", "string", formatMetadata(field, storage)),
    attribute("pixelAspectRatio", "float", ["float32", 1]),
    attribute("screenWindowCenter", "v2f", ["float32", 0, 0]),
    attribute("screenWindowWidth", "float", ["float32", 1]),
    "\0",
  );
}

function blockOf({ width, height, data }: Heightfield, top: number, { levelOf }: Levels): Uint8Array {
  const lines: Uint8Array[] = [];
  for (let y = top; y < Math.min(top + rowsPerBlock(ZIP), height); y++) {
    const line = writeRaster(data.subarray(y * width), { width, height: 1, type: "float32" }, levelOf);
    lines.push(...CHANNELS.map(() => line));
  }
  const plain = concatenate(lines);
  const packed = compress(shuffle(plain));
  const stored = packed.length < plain.length ? packed : plain;
  return pack(["int32", top, stored.length], stored);
}

function writeParts(field: Heightfield, options: WriteOptions = {}): Uint8Array[] {
  const levels = planFloats(field, options);
  const header = headerOf(field, levels);
  const rows = rowsPerBlock(ZIP);
  const blocks = Array.from({ length: Math.ceil(field.height / rows) }, (_, block) =>
    blockOf(field, block * rows, levels),
  );
  let end = header.length + 8 * blocks.length;
  const table = blocks.map(({ length }) => pack(["uint32", (end += length) - length, 0]));
  return [header, concatenate(table), ...blocks];
}

/** OpenEXR in rows or tiles. It is written as float metres in all three colours, losslessly compressed. */
export const exr = {
  id: "exr",
  title: "OpenEXR",
  extensions: [".exr"],
  hasChannels: true,
  isImage: true,
  mayLackPosition: true,
  matches: (bytes: Uint8Array): boolean => startsWith(bytes, SIGNATURE),
  read: readExr,
  ...inParts(writeParts),
} as const satisfies Format;
