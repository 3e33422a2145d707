import type { Grid } from "../field/grid.js";
import { filterLines } from "./lines.js";

/** A running mean over `radius` posts each way, and the next post with the weight `tail`, repeated `passes` times. */
export interface Blur {
  readonly radius: number;
  readonly tail: number;
  readonly passes: number;
}

export function boxBlur(radius: number): Blur {
  return { radius: Math.floor(radius), tail: radius % 1, passes: 1 };
}

/** Three extended boxes (Gwosdek and others 2011), which together have exactly this standard deviation. */
export function gaussianBlur(deviation: number): Blur {
  const variance = (deviation * deviation) / 3;
  const radius = Math.floor(Math.sqrt(3 * variance + 0.25) - 0.5);
  const tail =
    ((2 * radius + 1) * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) * (radius + 1) - variance));
  return { radius, tail, passes: 3 };
}

export function reachOf({ radius, passes }: Blur): number {
  return (radius + 1) * passes;
}

// Adding and removing this rounds a height to 2⁻²⁴ m. Sums of such are exact, so a running sum does not depend on where
// it started, and a part of a field blurs to the same bits as the whole.
const SNAP = 0x18000000;

function blurLine(line: Float64Array, { radius, tail }: Blur, scratch: Float64Array): void {
  for (let i = 0; i < line.length; i++) scratch[i] = line[i]! + SNAP - SNAP;
  const weight = 2 * (radius + tail) + 1;
  let sum = 0;
  for (let i = 0; i <= 2 * radius; i++) sum += scratch[i]!;
  for (let i = radius + 1; i < line.length - radius - 1; i++) {
    const behind = scratch[i - radius - 1]!;
    sum += scratch[i + radius]! - behind;
    // A value too large to snap has rounded the rest of the sum away.
    if (Math.abs(behind) > SNAP) {
      sum = 0;
      for (let near = i - radius; near <= i + radius; near++) sum += scratch[near]!;
    }
    line[i] = (sum + tail * (behind + scratch[i + radius + 1]!)) / weight;
  }
}

function blurWhole(grid: Grid, blurs: Readonly<Record<"rows" | "columns", Blur>>): void {
  for (const along of ["rows", "columns"] as const) {
    const blur = blurs[along];
    const scratch = new Float64Array(Math.max(grid.width, grid.height) + 2 * reachOf(blur));
    filterLines(grid, along, reachOf(blur), (line) => {
      for (let pass = 0; pass < blur.passes; pass++) blurLine(line, blur, scratch);
    });
  }
}

/** Blurs in place, in a time that does not depend on the radius. No-data stays, and has no weight. */
export function applyBlur(grid: Grid, rows: Blur, columns: Blur = rows): void {
  const { width, height, spacing, edge, data } = grid;
  if (!data.includes(NaN)) {
    blurWhole(grid, { rows, columns });
    return;
  }
  const isHole = new Uint8Array(data.length);
  const weights = new Float32Array(data.length);
  for (let post = 0; post < data.length; post++) {
    if (Number.isNaN(data[post])) {
      isHole[post] = 1;
      data[post] = 0;
    } else weights[post] = 1;
  }
  blurWhole(grid, { rows, columns });
  blurWhole({ width, height, spacing, edge, data: weights }, { rows, columns });
  for (let post = 0; post < data.length; post++) data[post] = isHole[post] ? NaN : data[post]! / weights[post]!;
}
