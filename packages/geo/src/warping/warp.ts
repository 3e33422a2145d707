import { type FieldShape, type FieldSource, type NoticeListener, type Rectangle, sourceOf } from "@orogen/heightmap";
import { allPosts, overlapOf, samplePatch } from "@orogen/heightmap/simulation";
import { type Mapping, mappingBetween, scaleAt } from "./mapping.js";
import { MOST_SCALE, patchesIn } from "./patches.js";
import { halved, type Land, periodOf, readAround, windowAround } from "./sources.js";

/** How heights are taken from between posts. */
export type Filtering = "nearest" | "bilinear" | "bicubic";

export const FILTERINGS = ["bicubic", "bilinear", "nearest"] as const;

/** How land is brought onto another grid. */
export interface WarpOptions {
  /** Default `bicubic`. Where the new grid is coarser, the filter is as much wider. */
  readonly method?: Filtering;
  readonly onNotice?: NoticeListener;
}

/** Beyond this many posts of the source for one of the result, an overview is read, or made. */
const COARSER_FROM = 4;

/** By how many posts a mapping shifts all of a grid, if it does nothing else. */
function shiftOf(
  mapping: Mapping,
  source: FieldShape,
  { width, height }: FieldShape,
): [x: number, y: number] | undefined {
  const [u, v] = mapping(Math.floor(width / 2), Math.floor(height / 2));
  const x = Math.round(u) - Math.floor(width / 2);
  const y = Math.round(v) - Math.floor(height / 2);
  const isShifted = (column: number, row: number): boolean => {
    const place = mapping(column - x, row - y);
    return Math.abs(place[0] - column) + Math.abs(place[1] - row) < 1e-3;
  };
  const isPlain = [0, 1, 2, 3].every((corner) =>
    isShifted((corner & 1) * (source.width - 1), (corner >> 1) * (source.height - 1)),
  );
  return isPlain && Math.abs(u - Math.round(u)) + Math.abs(v - Math.round(v)) < 1e-3 ? [x, y] : undefined;
}

/** The posts of the source that a window of the result can need. */
export function windowUnder(source: FieldShape, grid: FieldShape, wanted: Rectangle): Rectangle {
  const windows = Array.from(patchesIn(wanted, mappingBetween(grid, source), source), ({ under }) => under);
  if (windows.length === 0) return { x: 0, y: 0, width: 1, height: 1 };
  const { x, y, width, height } = windowAround(windows);
  // The filter may work on land that has been halved several times.
  const margin = Math.ceil((2 * MOST_SCALE + 4) * Math.max((2 * coarsenessOf(source, grid)) / COARSER_FROM, 1));
  const window = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
  const isAround = periodOf(source) !== undefined && (window.x < 0 || window.x + window.width > source.width);
  return overlapOf(isAround ? { ...window, x: 0, width: source.width } : window, allPosts(source))!;
}

/** Land on a grid, by any mapping from that grid's posts to its own. */
export function warpedBy(source: FieldSource, grid: FieldShape, mapping: Mapping, method: Filtering): FieldSource {
  const land = source.shape;
  const period = periodOf(land);
  function read(wanted: Rectangle): Float32Array {
    const target = { window: wanted, values: new Float32Array(wanted.width * wanted.height).fill(NaN) };
    for (const patch of patchesIn(wanted, mapping, land)) {
      const under = { land, window: patch.under, values: readAround(source, patch.under, period) };
      samplePatch(patch, overlapOf(patch, wanted)!, under, target, method);
    }
    return target.values;
  }
  return { shape: grid, read };
}

/** How many posts of some land lie between two of a grid, where the two meet. */
export function coarsenessOf(source: FieldShape, grid: FieldShape): number {
  return 1 / Math.max(...scaleAt(mappingBetween(source, grid), (source.width - 1) / 2, (source.height - 1) / 2));
}

/** The coarsest overview of some land that has all the detail which a grid can hold, or else the land itself. */
export const enoughFor = (source: FieldSource, grid: FieldShape): FieldSource =>
  source.overviews?.findLast((overview) => coarsenessOf(overview.shape, grid) >= 0.99) ?? source;

/**
 * Land on another grid, by its position. It is read from the source as it is asked for, and each post is the same in any window.
 *
 * @example
 * ```ts
 * const aligned = fieldOf(warped(survey, dem));
 * ```
 */
export function warped(land: Land, grid: FieldShape, { method = "bicubic", onNotice }: WarpOptions = {}): FieldSource {
  const { width, height, spacing, edge, georeference } = grid;
  const shape = { width, height, spacing, edge, georeference };
  if (!FILTERINGS.includes(method))
    throw new RangeError(`the method must be one of ${FILTERINGS.join(", ")}, not "${method}"`);
  let source = sourceOf(land);
  const shift = shiftOf(mappingBetween(shape, source.shape, onNotice), source.shape, shape);
  if (shift && periodOf(shape) === undefined) {
    const whole = source;
    return {
      shape,
      read: (window) =>
        readAround(whole, { ...window, x: window.x + shift[0], y: window.y + shift[1] }, periodOf(whole.shape)),
    };
  }
  if (method !== "nearest") {
    source = enoughFor(source, shape);
    while (coarsenessOf(source.shape, shape) > COARSER_FROM && source.shape.width * source.shape.height > 1)
      source = halved(source);
  }
  return warpedBy(source, shape, mappingBetween(shape, source.shape), method);
}
