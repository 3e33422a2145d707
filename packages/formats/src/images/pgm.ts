import { booleanParameter, type Heightfield, type ParameterInput } from "@orogen/heightmap";
import { readRaster, writeRaster } from "../binary/raster.js";
import { damaged, type Format, FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { askedChannel, decodeTriples, RGB } from "../heights/channels.js";
import { planLevels } from "../heights/levels.js";
import { plainField } from "../heights/plain-field.js";
import { checkSize } from "../heights/stored-values.js";
import { commentMetadata, formatMetadata } from "../side-cars/metadata.js";
import { writeWorldFile } from "../side-cars/world-file.js";
import { decodeText, headOf, plainText } from "../text/encoding.js";
import { readTextValues } from "../text/read-values.js";
import { Scanner } from "../text/scanner.js";
import { TextWriter } from "../text/text-writer.js";
import { inParts, ownParameters } from "../writers.js";

const WHITE = 65535;
/** A line may have 70 characters. */
const PER_LINE = 11;

const parameters = { ascii: booleanParameter({ description: "Write the numbers as text", default: false }) };

function read(file: Uint8Array, options: ReadOptions = {}): Heightfield {
  const bytes = plainText(file);
  const kind = bytes[1]! - 48;
  const scanner = new Scanner(bytes, 2);
  const header = new Float64Array(3);
  if (scanner.fill(header) < 3) throw new FormatError("the file is truncated within its header", { code: "truncated" });
  const [width = 0, height = 0, white = 0] = header;
  checkSize(width, height);
  if (!(Number.isInteger(white) && white >= 1 && white <= WHITE)) throw damaged(`white cannot be ${white}`);
  const channels = kind % 3 === 0 ? 3 : 1;
  const start = scanner.at + 1;
  const samples =
    kind < 5
      ? readTextValues(bytes, { start, width, height, channels }, options)
      : readRaster(bytes, {
          start,
          width: width * channels,
          height,
          type: white > 255 ? "uint16" : "uint8",
          bigEndian: true,
        });
  if (channels === 1) askedChannel(RGB, options);
  const data = channels === 1 ? samples : decodeTriples(samples, options);
  return plainField({ width, height, data, white }, commentMetadata(decodeText(bytes.subarray(0, start))), options);
}

function writeParts(field: Heightfield, options: WriteOptions & ParameterInput<typeof parameters> = {}): Uint8Array[] {
  const { width, height, data } = field;
  const { ascii } = ownParameters("pgm", parameters, options);
  const { storage, levelOf } = planLevels(field, WHITE, options);
  writeWorldFile(field, options, ".wld");
  const text = new TextWriter();
  text.line(`${ascii ? "P2" : "P5"}\n# orogen ${formatMetadata(field, storage)}\n${width} ${height}\n${WHITE}`);
  if (!ascii) return [...text.parts(), writeRaster(data, { width, height, type: "uint16", bigEndian: true }, levelOf)];
  text.rows(data, PER_LINE, (value) => String(levelOf(value)));
  return text.parts();
}

/** Netpbm's grey maps, and its colour ones by luminance. It is written in 16 bits, with a comment that reads it back in metres. */
export const pgm = {
  id: "pgm",
  title: "PGM",
  extensions: [".pgm", ".pnm"],
  hasChannels: true,
  matches: (bytes: Uint8Array): boolean => /^P[2356]\s+[#\d]/.test(headOf(bytes)),
  parameters,
  read,
  isImage: true,
  mayLackPosition: true,
  needsRange: () => true,
  ...inParts(writeParts),
} as const satisfies Format;
