import { horizontalUnit, isGeographic, keysOf } from "@orogen/geo/keys";
import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import type { Format, WriteOptions } from "../format.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts, ownParameters } from "../writers.js";
import { meshOf, meshParameters } from "./surface.js";
import { writeTuples } from "./tuples.js";

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof meshParameters> = {},
): Uint8Array[] {
  const { height, spacing, georeference } = field;
  const keys = keysOf(field);
  // Degrees and feet would not fit heights in metres.
  const map = isGeographic(keys) || horizontalUnit(keys) !== 1 ? undefined : georeference;
  const { positions, indices } = meshOf(
    field,
    ownParameters("dxf", meshParameters, options),
    options,
    map !== undefined,
  );
  const local = {
    west: -spacing.x / 2,
    north: (height - 0.5) * spacing.y,
    cellWidth: spacing.x,
    cellHeight: spacing.y,
  };
  const { west, north, cellWidth, cellHeight } = map ?? local;
  const corner = (vertex: number, number: number): string => {
    const x = west + (Math.round(positions[3 * vertex]! / spacing.x) + 0.5) * cellWidth;
    const y = north - (Math.round(positions[3 * vertex + 2]! / spacing.y) + 0.5) * cellHeight;
    return `1${number}\n${+x.toPrecision(13)}\n2${number}\n${+y.toPrecision(13)}\n3${number}\n${shortFloat(positions[3 * vertex + 1]!)}`;
  };
  const text = new TextWriter();
  text.line("0\nSECTION\n2\nENTITIES");
  // A face has four corners, so a triangle repeats its last.
  writeTuples(
    text,
    indices,
    3,
    (corners) => `0\n3DFACE\n8\nTERRAIN\n${[...corners, corners[2]!].map(corner).join("\n")}`,
  );
  text.line("0\nENDSEC\n0\nEOF");
  return text.parts();
}

/** AutoCAD's 3D faces, with z up. Land on a map in metres keeps its coordinates. */
export const dxf = {
  id: "dxf",
  title: "DXF",
  extensions: [".dxf"],
  parameters: meshParameters,
  ...inParts(writeParts),
} as const satisfies Format;
