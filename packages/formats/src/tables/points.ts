import { crsOf, type GeoKeys, isGeographic } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { FormatError, type ReadOptions } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import { mapField } from "../maps/map-field.js";
import { upright } from "../maps/placement.js";
import { readPrj } from "../side-cars/prj.js";
import type { Table } from "./table.js";

/** How far rounding may have moved a point from its post, in cells. */
const SLACK = 0.2;
const MOST_POSTS_PER_POINT = 100;
const NOT_A_GRID = "Scattered points must be gridded first, as by gdal_grid";

interface Axis {
  readonly least: number;
  readonly count: number;
  /** `NaN` if there is one post. */
  readonly step: number;
}

/** The even steps that the coordinates lie on, though some are missing and all are rounded. */
function axisOf(coordinates: Set<number>): Axis {
  const sorted = Float64Array.from(coordinates).sort();
  const least = sorted[0]!;
  const span = sorted.at(-1)! - sorted[0]!;
  const gaps = sorted
    .subarray(1)
    .map((value, i) => value - sorted[i]!)
    .filter((gap) => gap > 1e-6 * span)
    .sort();
  // Not the least gap: one stray point should be named, and not make the grid finer.
  const usual = gaps[(gaps.length - 1) >> 1] ?? 1;
  const steps = gaps.reduce((sum, gap) => sum + (gap < (1 - SLACK) * usual ? gap / usual : Math.round(gap / usual)), 0);
  return { least, count: Math.round(steps) + 1, step: span / Math.round(steps) };
}

/** Calls `visit` for the current row and all that follow. */
function forEachPoint(table: Table, visit: (x: number, y: number, z: number) => void, isYFirst = false): void {
  const { cells, columns } = table;
  // R writes the names of its rows first, with no heading above them.
  const shift = +(cells.length - 1 === columns?.count && !Number.isNaN(cells.at(-1)) && columns.count > 2);
  const [x = +isYFirst, y = +!isYFirst, z = 2] = columns?.axes.map((cell) => cell + shift) ?? [];
  do visit(table.at(x), table.at(y), table.at(z));
  while (table.nextRow());
}

/** For columns with no names: whether the second can only be longitudes, and the first latitudes. */
function seemsLatitudeFirst(first: Axis, second: Axis, keys: GeoKeys): boolean {
  const farthest = ({ least, count, step }: Axis): number => Math.max(-least, least + (count - 1) * step);
  const isInDegrees = crsOf(keys) ? isGeographic(keys) : first.least !== 0 && Math.max(first.step, second.step) < 0.02;
  return isInDegrees && farthest(first) <= 90 && farthest(second) > 90.001 && farthest(second) <= 360;
}

/** Puts points on their grid. The text is read twice, which takes less memory than keeping them. */
export function readPoints(table: Table, options: ReadOptions): Heightfield {
  const xs = new Set<number>();
  const ys = new Set<number>();
  let points = 0;
  forEachPoint(table, (x, y) => {
    if (!Number.isFinite(x + y)) throw table.error("a point needs both x and y");
    if (xs.add(x).size + ys.add(y).size > 1e6) throw new FormatError(`its points are not on a grid. ${NOT_A_GRID}.`);
    points++;
  });
  const keys = readPrj(options);
  const axes = [axisOf(xs), axisOf(ys)] as const;
  const isYFirst = !table.columns && options.spacing === undefined && seemsLatitudeFirst(...axes, keys);
  const across = axes[+isYFirst]!;
  const down = axes[+!isYFirst]!;
  const width = across.count;
  const height = down.count;
  if (!(width * height <= MOST_POSTS_PER_POINT * points))
    throw new FormatError(`its ${points} points are not on a grid. ${NOT_A_GRID}.`);
  if (Math.max(xs.size, ys.size) === points && Math.min(xs.size, ys.size) > 1 && points > 4) {
    throw new FormatError(
      "no two of its points share a row or a column. If they are numbered, name the columns x, y and z in a header.",
    );
  }
  checkSize(width, height);
  const cellWidth = across.step || down.step || 1;
  const cellHeight = down.step || across.step || 1;

  const data = new Float32Array(width * height).fill(NaN);
  const isSet = new Uint8Array(width * height);
  let missing = data.length;
  table.rewind();
  const put = (x: number, y: number, z: number): void => {
    const column = (x - across.least) / cellWidth;
    const row = (y - down.least) / cellHeight;
    if (Math.abs(column - Math.round(column)) > SLACK || Math.abs(row - Math.round(row)) > SLACK) {
      throw table.error(
        `(${x}, ${y}) is off the ${+cellWidth.toPrecision(6)} by ${+cellHeight.toPrecision(6)} grid of the others. ${NOT_A_GRID}`,
      );
    }
    const post = (height - 1 - Math.round(row)) * width + Math.round(column);
    if (isSet[post] && !Object.is(data[post], Math.fround(z)))
      throw table.error(`(${x}, ${y}) has been given before, with another height`);
    missing -= 1 - isSet[post]!;
    isSet[post] = 1;
    data[post] = z;
  };
  forEachPoint(table, put, isYFirst);
  table.report(options);
  const { heightName = "" } = table.columns ?? {};
  if (heightName.includes("depth"))
    options.onNotice?.("Its depths are read as heights. The scale operator can turn them over.", { code: "depths" });
  const order = isYFirst ? "latitude, longitude and height" : "x, y and z";
  options.onNotice?.(
    `Its ${points} points${table.columns ? "" : `, taken as ${order},`} make a ${width}×${height} grid${missing > 0 ? `, of which ${missing} posts are missing and so no-data` : ""}.`,
    { code: "layout-guessed" },
  );
  const grid = {
    west: across.least - cellWidth / 2,
    north: down.least + (height - 0.5) * cellHeight,
    cellWidth,
    cellHeight,
  };
  return mapField({ width, height, data, placement: upright(grid), keys, unit: heightName }, options);
}
