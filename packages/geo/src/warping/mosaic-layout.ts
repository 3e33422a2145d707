import {
  type Bounds,
  type FieldShape,
  type Georeference,
  type NoticeListener,
  OrogenError,
  type Rectangle,
} from "@orogen/heightmap";
import { boundsIn, boundsOf, gridOf } from "./grids.js";
import { checkPlaced, type PlacedGrid, turnOf } from "./places.js";
import { windowAround } from "./sources.js";

/** Pieces whose spacings differ by less than this are as good as each other. */
const ALIKE = 1.05;

/** A mosaic of more posts than this must not be almost empty. */
const LARGE = 1e8;

/** Where the pieces of a mosaic lie. */
export interface MosaicLayout {
  readonly shape: FieldShape;
  /** From the bottom up: the index of each piece, its window of the mosaic, and the grid of that. */
  readonly pieces: readonly { readonly index: number; readonly window: Rectangle; readonly grid: FieldShape }[];
}

/** Generated land is written there, which is no position. */
function isAtOrigin(shape: FieldShape): boolean {
  const { west, south } = boundsOf(shape);
  return Math.abs(west) + Math.abs(south) < 1e-6 * shape.spacing.x;
}

/** Pieces of one local grid need no CRS. */
function checkPieces(shapes: readonly FieldShape[], names: readonly string[]): void {
  if (shapes.length === 0) throw new RangeError("a mosaic needs at least one piece of land");
  const needsCrs = shapes.some(({ georeference }) => georeference?.crs);
  const allAtOrigin = shapes.length > 1 && shapes.every((shape) => shape.georeference && isAtOrigin(shape));
  for (const [index, shape] of shapes.entries())
    if (needsCrs || allAtOrigin || !shape.georeference) checkPlaced(shape, names[index] ?? `piece ${index + 1}`);
}

/** 0 for the finest pieces. It goes by the height of a row, which in degrees is the same at any latitude. */
function ranksOf(shapes: readonly FieldShape[]): number[] {
  const finest = shapes.reduce((least, { spacing }) => Math.min(least, spacing.y), Infinity);
  return shapes.map(({ spacing }) => {
    let rank = 0;
    for (let limit = finest * ALIKE; spacing.y > limit; limit *= ALIKE) rank++;
    return rank;
  });
}

/** Among grids that are equally fine, the first is the mosaic's own, in whatever order they are given. */
function byPreference(a: Georeference, b: Georeference): number {
  const shape = a.cellWidth / a.cellHeight - b.cellWidth / b.cellHeight;
  return Math.abs(shape) > 1e-6 ? shape : a.west - b.west || b.north - a.north || a.cellHeight - b.cellHeight;
}

/** The same boxes, moved by whole turns of the globe so that they lie closest together. */
function gathered(boxes: readonly Bounds[], turn: number): readonly Bounds[] {
  if (turn === Infinity) return boxes;
  const from = (start: number): Bounds[] =>
    boxes.map((box) => {
      const shift = -turn * Math.floor((box.west - start) / turn + 1e-9);
      return { ...box, west: box.west + shift, east: box.east + shift };
    });
  const starts = [...new Set(boxes.map(({ west }) => west))].sort((a, b) => a - b);
  const spans = starts.map((start) => from(start).reduce((most, { east }) => Math.max(most, east - start), 0));
  const least = spans.reduce((a, b) => Math.min(a, b));
  return from(starts[spans.findIndex((span) => span < least + turn * 1e-6)]!);
}

function windowOf({ west, east, north, south }: Bounds, grid: Georeference): Rectangle {
  const column = (x: number): number => Math.round((x - grid.west) / grid.cellWidth);
  const row = (y: number): number => Math.round((grid.north - y) / grid.cellHeight);
  const x = column(west);
  const y = row(north);
  return { x, y, width: Math.max(column(east) - x, 1), height: Math.max(row(south) - y, 1) };
}

function wholeOf(windows: readonly Rectangle[]): Rectangle {
  const { x, y, width, height } = windowAround(windows);
  const covered = windows.reduce((sum, own) => sum + own.width * own.height, 0);
  if (width * height < LARGE || covered > (width * height) / 200) return { x, y, width, height };
  const problem = `the pieces lie far apart: they would fill under 1% of a mosaic of ${width}×${height} posts. Check their positions.`;
  throw new OrogenError(problem, { code: "too-large" });
}

export function layOutMosaic(
  shapes: readonly FieldShape[],
  names: readonly string[],
  onNotice?: NoticeListener,
): MosaicLayout {
  checkPieces(shapes, names);
  const ranks = ranksOf(shapes);
  const finest = shapes.filter((_, index) => ranks[index] === 0);
  const model = finest.sort((a, b) => byPreference(a.georeference!, b.georeference!))[0]!;
  const lattice = model.georeference!;
  const { crs } = lattice;
  const boxes = shapes.map((shape) => (crs ? boundsIn(shape as PlacedGrid, crs, onNotice) : boundsOf(shape)));
  const windows = gathered(boxes, turnOf(crs)).map((box) => windowOf(box, lattice));
  const whole = wholeOf(windows);
  const gridAt = ({ x, y, width, height }: Rectangle): FieldShape =>
    gridOf(width, height, {
      ...lattice,
      west: lattice.west + x * lattice.cellWidth,
      north: lattice.north - y * lattice.cellHeight,
    });
  const pieces = windows.map((own, index) => ({
    index,
    window: { ...own, x: own.x - whole.x, y: own.y - whole.y },
    grid: gridAt(own),
  }));
  return {
    shape: { ...gridAt(whole), ...(!crs && { spacing: model.spacing }) },
    pieces: pieces.sort((a, b) => ranks[b.index]! - ranks[a.index]!),
  };
}
