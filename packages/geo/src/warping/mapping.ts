import type { FieldShape, NoticeListener } from "@orogen/heightmap";
import { checkPlaced, converterFrom, frameOf, isSameCrs, middleOf, nearTo, turnOf } from "./places.js";

/** From a post of one grid to its place among the posts of another, or `NaN`. */
export type Mapping = (column: number, row: number) => readonly [u: number, v: number];

/** Both must have a CRS, or neither. */
export function mappingBetween(target: FieldShape, source: FieldShape, onNotice?: NoticeListener): Mapping {
  const from = frameOf(target);
  const to = frameOf(source);
  const middle = middleOf(source);
  const turn = turnOf(source.georeference?.crs);
  let convert = (position: readonly [number, number]): readonly [number, number] => position;
  if (!isSameCrs(source.georeference?.crs, target.georeference?.crs, middle)) {
    checkPlaced(source);
    checkPlaced(target, "the other land");
    const { forward, inverse } = converterFrom(source, target.georeference.crs, onNotice);
    const targetTurn = turnOf(target.georeference.crs);
    const slack = 2 * (target.georeference.cellWidth + target.georeference.cellHeight);
    // Far from its own area, a projection may fold back onto the land.
    convert = (position) => {
      const own = inverse(position);
      const [x, y] = forward(own);
      const isPole = targetTurn < Infinity && Math.abs(y) > targetTurn / 4 - slack;
      return isPole || Math.abs(nearTo(x, position[0], targetTurn) - position[0]) + Math.abs(y - position[1]) < slack
        ? own
        : [NaN, NaN];
    };
  }
  return (column, row) => {
    const [x, y] = convert(from.toMap(column, row));
    return to.toPosts([nearTo(x, middle[0], turn), y]);
  };
}

/** How many posts of the source lie between two of the target, along each of the source's axes. */
export function scaleAt(mapping: Mapping, column: number, row: number): [x: number, y: number] {
  const own = mapping(column, row);
  const beside = [mapping(column + 1, row), mapping(column - 1, row)];
  const aboveAndBelow = [mapping(column, row + 1), mapping(column, row - 1)];
  const along = (axis: 0 | 1): number => {
    // One side may lie across a seam of the map.
    const step = (pair: typeof beside): number => Math.min(...pair.map((place) => Math.abs(place[axis] - own[axis])));
    const across = step(beside);
    const down = step(aboveAndBelow);
    return Math.sqrt(across * across + down * down) || 1;
  };
  return [along(0), along(1)];
}
