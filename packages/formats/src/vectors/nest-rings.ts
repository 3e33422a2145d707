import type { Position } from "@orogen/landscape";
import { boxOf, signedArea } from "./vectors.js";

export type Ring = readonly Position[];

function holds(ring: Ring, [x, y]: Position): boolean {
  return ring.reduce((isInside, [x0, y0], at) => {
    const [x1, y1] = ring[(at + 1) % ring.length]!;
    return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) ? !isInside : isInside;
  }, false);
}

/** A ring is a hole in the smallest ring around it, unless that is a hole. Writers cannot be trusted with their direction. */
export function nested(rings: readonly Ring[]): Ring[][] {
  if (rings.length === 1) return [[...rings]];
  const sorted = rings
    .map((ring) => ({ ring, box: boxOf([ring]), size: Math.abs(signedArea(ring)), holes: [] as Ring[], isHole: false }))
    .sort((a, b) => b.size - a.size);
  for (const [index, inner] of sorted.entries()) {
    // A hole may touch its outline, so some of its positions vote.
    const voters = [0, 1, 2, 3, 4].map((fifth) => inner.ring[Math.floor((fifth * inner.ring.length) / 5)]!);
    const outer = sorted.findLast(
      ({ ring, box }, at) =>
        at < index &&
        box.every((side, which) => (which < 2 ? side <= inner.box[which]! : side >= inner.box[which]!)) &&
        voters.filter((voter) => holds(ring, voter)).length > 2,
    );
    inner.isHole = outer?.isHole === false;
    if (inner.isHole) outer!.holes.push(inner.ring);
  }
  return sorted.filter(({ isHole }) => !isHole).map(({ ring, holes }) => [ring, ...holes]);
}
