const CELLS = 32;

/** A rectangle in the field's own metres. */
export interface Extent {
  readonly west: number;
  readonly north: number;
  readonly east: number;
  readonly south: number;
}

/**
 * Finds the items that may reach a place, in their order, by a coarse grid over the land. An item with no extents is
 * everywhere. So a pixel costs as much as the layers that lie there, and not as all of them.
 */
export function nearbyAmong<Item>(
  items: readonly { readonly item: Item; readonly extents?: readonly Extent[] }[],
  across: number,
  down: number,
): (x: number, z: number) => readonly Item[] {
  const cellOf = (metres: number, side: number): number =>
    Math.max(0, Math.min(CELLS - 1, Math.floor((CELLS * metres) / side) || 0));
  const cells = Array.from({ length: CELLS * CELLS }, (): Item[] => []);
  const everywhere = [{ west: 0, north: 0, east: Infinity, south: Infinity }];
  for (const { item, extents = everywhere } of items) {
    for (const { west, north, east, south } of extents) {
      for (let row = cellOf(north, down); row <= cellOf(south, down); row++) {
        for (let column = cellOf(west, across); column <= cellOf(east, across); column++) {
          const cell = cells[row * CELLS + column]!;
          if (cell.at(-1) !== item) cell.push(item);
        }
      }
    }
  }
  return (x, z) => cells[cellOf(z, down) * CELLS + cellOf(x, across)]!;
}
