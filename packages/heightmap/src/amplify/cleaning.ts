import type { Heightfield } from "../field/heightfield.js";
import { deband } from "../filters/deband.js";
import { isStriped, withoutStripes } from "./stripes.js";

/** Whether a post is a corner of a level cell, as those of a lake are. */
export function isInFlat({ width, data }: Heightfield, post: number): boolean {
  const level = data[post];
  for (const across of [-1, 1]) {
    if (data[post + across] !== level) continue;
    for (const down of [-width, width])
      if (data[post + down] === level && data[post + down + across] === level) return true;
  }
  return false;
}

/** Land without the stripes of a reprojection, or the steps of whole metres. Both would be taken for ledges. */
export function cleaned(land: Heightfield): Heightfield {
  const unrounded = land.data.every(Number.isInteger) ? deband(land, { step: 1 }) : land;
  if (land.edge === "wrap" || !isStriped(unrounded)) return unrounded;
  const { data } = withoutStripes(unrounded);
  return land.with({ data: data.map((height, post) => (isInFlat(unrounded, post) ? unrounded.data[post]! : height)) });
}
