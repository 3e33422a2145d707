/** Where the slope of a function changes. Both values lack what has been added to all knots since. */
interface Knot {
  readonly place: number;
  readonly slopeBeyond: number;
}

/**
 * The heights that are nearest to `targets` by weighted least squares, among those whose neighbours differ by at most a given rise. So
 * what is cut from any stretch equals what is filled in it.
 *
 * It goes along once, and keeps the least cost so far as a function of the last height. That function's derivative is a broken
 * line, held as knots on each side of its root. The way back then takes each root, or the nearest height that the next allows.
 */
export function gradedFit(
  targets: readonly number[],
  weights: readonly number[],
  riseAfter: (index: number) => number,
): number[] {
  const sides: Record<number, Knot[]> = { [-1]: [], 1: [] };
  const roots: number[] = [];
  let root = targets[0]!;
  let spread = 0;
  let added = 0;
  for (const [index, target] of targets.entries()) {
    let slope = weights[index]!;
    let value = slope * (root - target);
    added += slope;
    const way = value > 0 ? -1 : 1;
    for (let knot = sides[way]!.at(-1); knot; knot = sides[way]!.at(-1)) {
      const place = knot.place + way * spread;
      const there = value + slope * (place - root);
      if (there * way >= 0) break;
      sides[way]!.pop();
      sides[-way]!.push({ place: place + way * spread, slopeBeyond: slope - added });
      root = place;
      value = there;
      slope = knot.slopeBeyond + added;
    }
    root -= value / slope;
    roots.push(root);
    for (const side of [-1, 1]) sides[side]!.push({ place: root - side * spread, slopeBeyond: slope - added });
    spread += riseAfter(index);
  }
  for (let index = roots.length - 2; index >= 0; index--)
    roots[index] = Math.min(
      Math.max(roots[index]!, roots[index + 1]! - riseAfter(index)),
      roots[index + 1]! + riseAfter(index),
    );
  return roots;
}
