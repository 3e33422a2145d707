import type { Heightfield } from "@orogen/heightmap";
import { type Format, FormatError, latin1, type ReadOptions, startsWith } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { commentMetadata, formatMetadata } from "../side-cars/metadata.js";
import { headOf, plainText } from "../text/encoding.js";
import { readTextValues } from "../text/read-values.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts } from "../writers.js";

const HEAD_BYTES = 1 << 16;

/** Real matrices are stored by row. Those of integers have `ndims`, and are stored by column. */
const MATRIX =
  /[#%] *type: *(?:global )?(?:float |u?int\d+ )?matrix\s+[#%] *(?:rows: *(\d+)\s+[#%] *columns: *(\d+)|ndims: *2\s+(\d+)\s+(\d+))(?=\s)/i;

function read(file: Uint8Array, options: ReadOptions = {}): Heightfield {
  const bytes = plainText(file);
  const head = latin1(bytes, 0, HEAD_BYTES);
  const found = MATRIX.exec(head);
  if (!found) throw new FormatError("it has no real matrix of two dimensions, or is truncated");
  const [width, height] = [Number(found[2] ?? found[4]), Number(found[1] ?? found[3])];
  const values = readTextValues(
    bytes,
    { start: found.index + found[0].length, width, height, isFollowed: true },
    options,
  );
  const data = found[1] ? values : values.map((_, post) => values[(post % width) * height + Math.floor(post / width)]!);
  return plainField({ width, height, data }, commentMetadata(head), options);
}

function writeParts(field: Heightfield): Uint8Array[] {
  const { width, height, data } = field;
  const text = new TextWriter();
  text.line(
    `# orogen ${formatMetadata(field)}\n# name: heights\n# type: matrix\n# rows: ${height}\n# columns: ${width}`,
  );
  text.rows(data, width, (value) => shortFloat(value).replace("Infinity", "Inf"));
  return text.parts();
}

/** The first matrix in Octave's text format, north row first. */
export const octave = {
  id: "octave",
  title: "Octave text",
  extensions: [".octave", ".oct"],
  matches: (bytes: Uint8Array): boolean =>
    /^[#%] *name:.*\s+[#%] *type:/im.test(headOf(bytes)) || startsWith(bytes, "# orogen {"),
  read,
  ...inParts(writeParts),
} as const satisfies Format;
