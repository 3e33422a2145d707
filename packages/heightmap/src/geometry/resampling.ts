import { sidesOf, type Size } from "../definition/parameters.js";
import type { Regridding } from "../definition/part.js";
import { ParameterError } from "../definition/validation.js";
import type { Georeference } from "../field/georeference.js";
import type { FieldShape } from "../field/heightfield.js";
import { worldSizeProblem } from "../field/limits.js";
import type { FieldKind } from "../ports/ports.js";
import { alignAxis, type Axis, type Method, planTaps, spanOf, type Taps } from "./resample-taps.js";

/** Filters a row of new posts from a line of old ones. No-data taps take the nearest post's height. */
function filterLine(line: Float32Array, { count, indices, weights, nearest }: Taps, row: Float32Array): void {
  for (let post = 0; post < row.length; post++) {
    const centre = line[nearest[post]!]!;
    let sum = centre;
    for (let tap = post * count, end = tap + count; tap < end; tap++) {
      const difference = line[indices[tap]!]! - centre;
      if (difference === difference) sum += difference * weights[tap]!;
    }
    row[post] = sum;
  }
}

/** The same down every column at once, which reads memory in order. */
function filterRow(
  data: Float32Array,
  { count, indices, weights, nearest }: Taps,
  row: number,
  sums: Float64Array,
): void {
  const width = sums.length;
  const centres = data.subarray(nearest[row]! * width, (nearest[row]! + 1) * width);
  sums.set(centres);
  for (let tap = row * count, end = tap + count; tap < end; tap++) {
    const start = indices[tap]! * width;
    const weight = weights[tap]!;
    for (let x = 0; x < width; x++) {
      const difference = data[start + x]! - centres[x]!;
      if (difference === difference) sums[x]! += difference * weight;
    }
  }
}

/** Brings new posts back within 0 to 1 where the old ones around them are. So a sum of masks keeps its larger values. */
function cutOvershoot(
  row: Float32Array,
  y: number,
  source: Float32Array,
  width: number,
  across: Taps,
  down: Taps,
): void {
  const tapsOf = ({ count, indices }: Taps, post: number): Int32Array =>
    indices.subarray(post * count, (post + 1) * count);
  const isOutside = (value: number): boolean => value < 0 || value > 1;
  const oldRows = tapsOf(down, y);
  for (let x = 0; x < row.length; x++) {
    if (!isOutside(row[x]!)) continue;
    const oldColumns = tapsOf(across, x);
    if (!oldRows.some((oldY) => oldColumns.some((oldX) => isOutside(source[oldY * width + oldX]!))))
      row[x] = row[x]! < 0 ? 0 : 1;
  }
}

function sizeForSpacing({ width, height, spacing, edge }: FieldShape, wanted: number): [number, number] {
  const fence = edge === "wrap" ? 0 : 1;
  const posts = (count: number, step: number): number =>
    Math.max(Math.round(((count - fence) * step) / wanted) + fence, 1);
  const size: [number, number] = [posts(width, spacing.x), posts(height, spacing.y)];
  const problem = worldSizeProblem(...size);
  if (problem) throw new ParameterError("resample", "spacing", `is too fine: ${problem}`);
  return size;
}

function follow(georeference: Georeference, across: Axis, down: Axis): Georeference {
  const { west, north, cellWidth, cellHeight } = georeference;
  return {
    ...georeference,
    west: west + cellWidth * (across.start + (1 - across.step) / 2),
    north: north - cellHeight * (down.start + (1 - down.step) / 2),
    cellWidth: cellWidth * across.step,
    cellHeight: cellHeight * down.step,
  };
}

export function resampling(
  land: FieldShape,
  { size, spacing, method }: { size?: Size; spacing?: number; method: Method },
  kind?: FieldKind,
): Regridding {
  const { edge, georeference } = land;
  const [width, height] = size === undefined ? sizeForSpacing(land, spacing!) : sidesOf(size);
  const across = alignAxis(land.width, width, edge, method);
  const down = alignAxis(land.height, height, edge, method);
  return {
    shape: {
      width,
      height,
      edge,
      spacing: { x: land.spacing.x * across.step, y: land.spacing.y * down.step },
      georeference: georeference && follow(georeference, across, down),
    },
    sourceOf(wanted) {
      const [x, columns] = spanOf(across, wanted.x, wanted.width);
      const [y, rows] = spanOf(down, wanted.y, wanted.height);
      return { x, y, width: columns, height: rows };
    },
    fill(wanted, source, from, progress) {
      const columnTaps = planTaps(across, wanted.x, wanted.width, from.x);
      const rowTaps = planTaps(down, wanted.y, wanted.height, from.y);
      const data = new Float32Array(wanted.width * wanted.height);
      const sums = new Float64Array(from.width);
      const line = new Float32Array(from.width);
      for (let y = 0; y < wanted.height; y++) {
        progress?.(y / wanted.height);
        filterRow(source, rowTaps, y, sums);
        line.set(sums);
        const row = data.subarray(y * wanted.width, (y + 1) * wanted.width);
        filterLine(line, columnTaps, row);
        if (kind === "mask") cutOvershoot(row, y, source, from.width, columnTaps, rowTaps);
      }
      return data;
    },
  };
}
