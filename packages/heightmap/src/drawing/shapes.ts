import { checkField } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";

/** A column and a row. */
type Post = readonly [x: number, y: number];

/** The height in metres that a shape is drawn with, and whether it is set or added. */
export interface Pen {
  /** In metres. */
  readonly height: number;
  /** Whether the height replaces the land's or is added to it. Default `set`. */
  readonly mode?: "set" | "add";
}

const LIMIT = 1e6;

function checkWhole(...numbers: number[]): void {
  if (numbers.every((value) => Number.isInteger(value) && Math.abs(value) <= LIMIT)) return;
  throw new RangeError(`drawing takes whole numbers of posts within ±${LIMIT}, not ${numbers.join(", ")}`);
}

function checkPen(id: string, field: Heightfield, pen: Pen | undefined): void {
  checkField(id, "the input", field);
  if (typeof pen?.height !== "number") throw new TypeError(`${id}: the pen needs a height in metres`);
  if (![undefined, "set", "add"].includes(pen.mode)) throw new RangeError(`${id}: the pen's mode must be set or add`);
}

/** Outside the field, a shape continues on a field that wraps, and is otherwise cut off. */
function plot(field: Heightfield, x: number, y: number, { height: value, mode = "set" }: Pen): void {
  const { width, height, edge, data } = field;
  if (edge !== "wrap" && (x < 0 || y < 0 || x >= width || y >= height)) return;
  const post = (((y % height) + height) % height) * width + (((x % width) + width) % width);
  data[post] = mode === "add" ? data[post]! + value : value;
}

/** Draws a line in place, one post for each step along its longer axis, both ends included. */
export function drawLine(field: Heightfield, from: Post, to: Post, pen: Pen): void {
  const [fromX, fromY] = from;
  const [toX, toY] = to;
  checkPen("drawLine", field, pen);
  checkWhole(fromX, fromY, toX, toY);
  const steps = Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY));
  for (let step = 0; step <= steps; step++) {
    plot(
      field,
      fromX + Math.round(((toX - fromX) * step) / steps || 0),
      fromY + Math.round(((toY - fromY) * step) / steps || 0),
      pen,
    );
  }
}

/** Draws the outline of a circle in place, one post thick. No post is drawn twice, unless it wraps onto itself. */
export function drawCircle(field: Heightfield, center: Post, radius: number, pen: Pen): void {
  const [centerX, centerY] = center;
  checkPen("drawCircle", field, pen);
  checkWhole(centerX, centerY, radius);
  if (radius < 0) throw new RangeError(`a radius must be 0 or more, not ${radius}`);
  for (let short = 0; short <= radius; short++) {
    const long = Math.round(Math.sqrt(radius * radius - short * short));
    if (long < short) break;
    for (const [x, y] of long === short ? [[long, long] as const] : [[long, short] as const, [short, long] as const]) {
      for (const east of new Set([x, -x]))
        for (const south of new Set([y, -y])) plot(field, centerX + east, centerY + south, pen);
    }
  }
}

/** The mean of the eight posts around one, and of that post too if asked. It follows the edge mode, and skips no-data. */
export function neighborhoodAverage(
  field: Heightfield,
  post: Post,
  options: { readonly includeCenter?: boolean } = {},
): number {
  const [x, y] = post;
  const { includeCenter = false } = options;
  let total = 0;
  let count = 0;
  for (let index = 0; index < 9; index++) {
    const height = field.get(x + (index % 3) - 1, y + Math.floor(index / 3) - 1);
    if (Number.isNaN(height) || (index === 4 && !includeCenter)) continue;
    total += height;
    count++;
  }
  return total / count;
}
