import type { FieldShape, Rectangle } from "@orogen/heightmap";
import { blocksUnder, clamp, MOST_PATCH_POSTS, overlapOf, type Patch } from "@orogen/heightmap/simulation";
import { type Mapping, scaleAt } from "./mapping.js";

/** A filter is stretched over at most this many posts of the source for one of the result. */
export const MOST_SCALE = 12;

/** Of the largest patch. */
const SIDE = 64;

/** How far interpolation may put a place from the true one, in posts of the source. */
const TOLERANCE = 0.01;

/** A patch, and the posts of the source that its filter can reach. They may lie beyond the land. */
export interface PatchOver extends Patch {
  readonly under: Rectangle;
}

/** As GDAL does, a grid that is only a little coarser gets the plain filter. Steps of 1/16 let neighbours share their weights. */
const stretched = (scale: number): number => (scale < 1.05 ? 1 : Math.min(Math.round(16 * scale) / 16, MOST_SCALE));

/** Along one axis: the first post that a patch can reach and their count, which is 0 if it is off the land. */
function reachOf(corners: Patch["corners"], axis: 0 | 1, scale: number, posts: number): [first: number, count: number] {
  const least = Math.min(corners[0][axis], corners[1][axis], corners[2][axis], corners[3][axis]);
  const most = Math.max(corners[0][axis], corners[1][axis], corners[2][axis], corners[3][axis]);
  if (!(most >= -0.5 && least < posts - 0.5)) return [0, 0];
  const first = Math.floor(clamp(least, -1, posts) - 2 * scale);
  return [first, Math.ceil(clamp(most, -1, posts) + 2 * scale) - first + 2];
}

function scaleWithin([first, east, south]: Patch["corners"], side: number): [x: number, y: number] {
  const along = (axis: 0 | 1): number => {
    const across = east[axis] - first[axis];
    const down = south[axis] - first[axis];
    return Math.sqrt(across * across + down * down) / side;
  };
  return [along(0), along(1)];
}

/** The mapping remembers its places for a row of squares or two, as neighbours share them. */
function remembering(mapping: Mapping): Mapping {
  const rows = new Map<number, Map<number, ReturnType<Mapping>>>();
  return (column, row) => {
    let known = rows.get(row);
    if (!known) {
      for (const other of rows.keys()) if (other < row - SIDE) rows.delete(other);
      rows.set(row, (known = new Map<number, ReturnType<Mapping>>()));
    }
    if (!known.has(column)) known.set(column, mapping(column, row));
    return known.get(column)!;
  };
}

/** The patches of a window that lie on the source. They are squares of a fixed lattice, and so the same for any window. */
export function* patchesIn(wanted: Rectangle, exact: Mapping, source: FieldShape): Iterable<PatchOver> {
  const mapping = remembering(exact);

  function isEven(x: number, y: number, side: number, [first, east, south, last]: Patch["corners"]): boolean {
    const half = side / 2;
    const isBetween = (place: ReturnType<Mapping>, a: typeof place, b: typeof place): boolean =>
      Math.abs(place[0] - (a[0] + b[0]) / 2) < TOLERANCE && Math.abs(place[1] - (a[1] + b[1]) / 2) < TOLERANCE;
    const top = mapping(x + half, y);
    const bottom = mapping(x + half, y + side);
    const middle = mapping(x + half, y + half);
    if ([first, east, south, last, top, bottom, middle].every(([u]) => Number.isNaN(u))) return true;
    const sides = isBetween(mapping(x, y + half), first, south) && isBetween(mapping(x + side, y + half), east, last);
    return sides && isBetween(top, first, east) && isBetween(bottom, south, last) && isBetween(middle, top, bottom);
  }

  function patchAt(x: number, y: number, side: number): PatchOver | undefined {
    const first = mapping(x, y);
    const corners: Patch["corners"] =
      side === 1
        ? [first, first, first, first]
        : [first, mapping(x + side, y), mapping(x, y + side), mapping(x + side, y + side)];
    if (side > 1 && !isEven(x, y, side, corners)) return undefined;
    const [scaleX, scaleY] = side === 1 ? scaleAt(mapping, x, y) : scaleWithin(corners, side);
    const scale = [stretched(scaleX), stretched(scaleY)] as const;
    const [left, width] = reachOf(corners, 0, scale[0], source.width);
    const [top, height] = reachOf(corners, 1, scale[1], source.height);
    const under = { x: left, y: top, width, height };
    return width * height > MOST_PATCH_POSTS ? undefined : { x, y, width: side, height: side, corners, scale, under };
  }

  const pending = blocksUnder(wanted, SIDE).reverse();
  for (let square; (square = pending.pop());) {
    const patch = patchAt(square.x, square.y, square.width);
    if (!patch) pending.push(...blocksUnder(overlapOf(square, wanted)!, square.width / 2));
    else if (patch.under.width * patch.under.height > 0) yield patch;
  }
}
