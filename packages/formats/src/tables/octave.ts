import type { Heightfield } from "@orogen/heightmap";
import { type Format, FormatError, latin1, type ReadOptions, startsWith } from "../format.js";
import { plainField } from "../heights/plain-field.js";
import { commentMetadata, formatMetadata } from "../side-cars/metadata.js";
import { headOf, plainText } from "../text/encoding.js";
import { readTextValues, type TextGrid } from "../text/read-values.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts } from "../writers.js";

const HASH = 35;
const HEAD_BYTES = 1 << 16;

/** Real matrices are stored by row. Those of integers have `ndims`, and are stored by column. */
const MATRIX =
  /^# *type: *(?:global )?(?:float |u?int\d+ )?matrix\s+# *(?:rows: *(\d+)\s+# *columns: *(\d+)|ndims: *2\s+(\d+)\s+(\d+))(?=\s)/i;

interface Matrix extends TextGrid {
  readonly byColumn: boolean;
}

function listMatrices(bytes: Uint8Array): Matrix[] {
  const matrices: Matrix[] = [];
  for (let at = bytes.indexOf(HASH); at >= 0; at = bytes.indexOf(HASH, at + 1)) {
    const [whole, rows, columns, otherRows, otherColumns] = MATRIX.exec(latin1(bytes, at, 200)) ?? [];
    if (whole)
      matrices.push({
        start: at + whole.length,
        width: Number(columns ?? otherColumns),
        height: Number(rows ?? otherRows),
        byColumn: !rows,
      });
  }
  return matrices;
}

function read(file: Uint8Array, options: ReadOptions = {}): Heightfield {
  const bytes = plainText(file);
  const [largest, ...others] = listMatrices(bytes).sort((a, b) => b.width * b.height - a.width * a.height);
  if (!largest)
    throw new FormatError("it has no real matrix of two dimensions, or is truncated", { code: "truncated" });
  const { width, height, byColumn } = largest;
  if (others.length > 0)
    options.onNotice?.(`Of its ${others.length + 1} matrices the largest, of ${width}×${height}, is read.`, {
      code: "matrix-chosen",
    });
  const values = readTextValues(bytes, { ...largest, isFollowed: true }, options);
  const data = byColumn ? values.map((_, post) => values[(post % width) * height + Math.floor(post / width)]!) : values;
  return plainField({ width, height, data }, commentMetadata(latin1(bytes, 0, HEAD_BYTES)), options);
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

/** The largest matrix in Octave's text format, north row first. */
export const octave = {
  id: "octave",
  title: "Octave text",
  extensions: [".octave", ".oct"],
  mayLackPosition: true,
  matches: (bytes: Uint8Array): boolean =>
    /^# *name:.*\s+# *type:/im.test(headOf(bytes)) || startsWith(bytes, "# orogen {"),
  read,
  ...inParts(writeParts),
} as const satisfies Format;
