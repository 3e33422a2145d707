import { type FieldShape, Heightfield, type Rectangle } from "@orogen/heightmap";

export type Sized = Pick<Rectangle, "width" | "height">;

/** Values that cover a rectangle, row by row. */
export interface Patch<Values = Float32Array> {
  readonly frame: Rectangle;
  readonly data: Values;
}

export const areaOf = ({ width, height }: Sized): number => width * height;

export const allOf = ({ width, height }: Sized): Rectangle => ({ x: 0, y: 0, width, height });

export const isSameSize = (a: Sized, b: Sized): boolean => a.width === b.width && a.height === b.height;

export const sizeText = ({ width, height }: Sized): string => `${width}×${height}`;

function between(x: number, y: number, right: number, bottom: number): Rectangle {
  return { x, y, width: Math.max(right - x, 0), height: Math.max(bottom - y, 0) };
}

export function overlapOf(a: Rectangle, b: Rectangle): Rectangle {
  const right = Math.min(a.x + a.width, b.x + b.width);
  const bottom = Math.min(a.y + a.height, b.y + b.height);
  return between(Math.max(a.x, b.x), Math.max(a.y, b.y), right, bottom);
}

export function hullOf(a: Rectangle, b: Rectangle): Rectangle {
  const right = Math.max(a.x + a.width, b.x + b.width);
  const bottom = Math.max(a.y + a.height, b.y + b.height);
  return between(Math.min(a.x, b.x), Math.min(a.y, b.y), right, bottom);
}

/** It stops at the border of the land, so that an operator meets the same edge there. Land that wraps has none. */
export function withMargin({ x, y, width, height }: Rectangle, margin: number, land: FieldShape): Rectangle {
  const grown = between(x - margin, y - margin, x + width + margin, y + height + margin);
  return land.edge === "wrap" ? grown : overlapOf(grown, allOf(land));
}

/** Cuts a rectangle that reaches past the borders into pieces within the land, each with the place where it repeats. */
export function* repeatsOf(wanted: Rectangle, land: Sized): Iterable<{ within: Rectangle; at: Rectangle }> {
  const { width, height } = land;
  for (let y = height * Math.floor(wanted.y / height); y < wanted.y + wanted.height; y += height) {
    for (let x = width * Math.floor(wanted.x / width); x < wanted.x + wanted.width; x += width) {
      const at = overlapOf(wanted, { x, y, width, height });
      yield { at, within: { ...at, x: at.x - x, y: at.y - y } };
    }
  }
}

/** Copies where the two overlap, or only the posts of `where`. */
export function paste<Values extends Float32Array | Uint32Array>(
  from: Patch<Values>,
  to: Patch<Values>,
  where = overlapOf(from.frame, to.frame),
): void {
  const startIn = ({ frame }: Patch<Values>, row: number): number => (row - frame.y) * frame.width + where.x - frame.x;
  for (let row = where.y; row < where.y + where.height && where.width > 0; row++) {
    const start = startIn(from, row);
    to.data.set(from.data.subarray(start, start + where.width), startIn(to, row));
  }
}

export const emptyPatch = (frame: Rectangle): Patch => ({ frame, data: new Float32Array(areaOf(frame)) });

/** A copy of a rectangle, beyond the borders too. `find` gives a patch that holds a rectangle within the land. It may be made in `spare` memory. */
export function cut(
  wanted: Rectangle,
  land: Sized,
  find: (within: Rectangle) => Patch,
  spare?: ArrayBufferLike,
): Float32Array {
  const fits = spare !== undefined && spare.byteLength >= 4 * areaOf(wanted);
  const result = fits ? { frame: wanted, data: new Float32Array(spare, 0, areaOf(wanted)) } : emptyPatch(wanted);
  for (const { within, at } of repeatsOf(wanted, land)) {
    const { frame, data } = find(within);
    paste({ frame: { ...frame, x: frame.x + at.x - within.x, y: frame.y + at.y - within.y }, data }, result, at);
  }
  return result.data;
}

/** The same for a rectangle within a patch that is no longer needed. Fresh memory costs more than the copying does. */
export function cutInPlace({ frame, data }: Patch, wanted: Rectangle): Float32Array {
  for (let row = 0; row < wanted.height && !isSameSize(frame, wanted); row++) {
    const start = (wanted.y + row - frame.y) * frame.width + wanted.x - frame.x;
    data.copyWithin(row * wanted.width, start, start + wanted.width);
  }
  return data.subarray(0, areaOf(wanted));
}

/** A rectangle of the land as a field, in its place on the map. */
export function fieldAt(
  { spacing, edge, georeference: grid }: FieldShape,
  { x, y, width, height }: Rectangle,
  data?: Float32Array,
): Heightfield {
  const georeference = grid && {
    ...grid,
    west: grid.west + x * grid.cellWidth,
    north: grid.north - y * grid.cellHeight,
  };
  return new Heightfield({ width, height, spacing, edge, georeference, data });
}

export function shapeOf({ width, height, spacing, edge, georeference }: FieldShape): FieldShape {
  return { width, height, spacing, edge, georeference };
}

/** Squares that cover the land, row by row. Each also has the first `overlap` rows and columns of the next. */
export class Squares {
  readonly columns: number;
  readonly rows: number;
  readonly count: number;

  constructor(
    readonly land: Sized,
    readonly side: number,
    readonly overlap = 0,
  ) {
    const along = (posts: number): number => Math.max(Math.ceil((posts - overlap) / (side - overlap)), 1);
    this.columns = along(land.width);
    this.rows = along(land.height);
    this.count = this.columns * this.rows;
  }

  at(index: number): Rectangle {
    const { side, columns } = this;
    const step = this.side - this.overlap;
    return overlapOf(
      { x: (index % columns) * step, y: Math.floor(index / columns) * step, width: side, height: side },
      allOf(this.land),
    );
  }
}
