import type { Ground } from "./ground.js";
import { meanSpacing, type Plane, type Planes } from "./kernel.js";
import { type Strengths, TUNING } from "./tuning.js";

/** Moves crests and valleys to and fro, in place, or those that run along the grid would stay dead straight. */
export function wanderCreases(planes: Planes, heights: Plane, shifts: readonly Plane[]): void {
  const fine = planes.blur(planes.copyOf(heights), 6);
  planes.run.addScaled(fine, heights, fine, -1);
  planes.run.shiftRelief(heights, fine, ...shifts);
  planes.release(fine);
}

/** Steepens the rock on either side of a great crest, and calms the detail there, in place. It gives how near a post is to one. */
export function raiseAretes(planes: Planes, heights: Plane, sizes: Plane, { aretes, aretesFrom }: Strengths): Plane {
  const crests = planes.take();
  const broad = planes.blur(planes.copyOf(heights), 2);
  planes.run.raiseAretes(
    heights,
    broad,
    sizes,
    crests,
    aretes,
    aretesFrom,
    TUNING.areteWidth,
    meanSpacing(planes.frame),
    TUNING.areteCalms,
    TUNING.areteTip,
  );
  planes.release(broad);
  return planes.blur(crests, 4);
}

/** Makes rounded crests and valleys sharp, in place. It reaches 11 posts. */
export function sharpenCreases(planes: Planes, { heights, roughness }: Ground, strength: number): void {
  const { run } = planes;
  const bending = [planes.take(), planes.take(), planes.take()] as const;
  run.bending(heights, ...bending);
  for (const plane of bending) planes.blur(plane, 2);
  const even = planes.take();
  run.evenAlong(even, heights, ...bending, TUNING.evenness);
  const creases = planes.take();
  run.findCreases(
    creases,
    even,
    ...bending,
    roughness,
    TUNING.roundBelow,
    TUNING.flank,
    strength * TUNING.crests,
    strength * TUNING.valleys,
  );
  run.addScaled(heights, even, creases, 1);
  run.addScaled(heights, heights, planes.blur(creases, 3), -TUNING.creasesLevelled);
  planes.release(...bending, even, creases);
}

/** Gathers steep slopes into cliffs, in place. It reaches 13 posts. */
export function raiseCliffs(
  planes: Planes,
  { heights, layering, roughness }: Ground,
  crests: Plane,
  strength: number,
): void {
  const { run } = planes;
  const { cliffsFrom, beddedCliffsSooner } = TUNING;
  const slopes = planes.take();
  let usual: Plane | undefined;
  for (let round = 0; round < 2; round++) {
    const before = planes.copyOf(heights);
    const smooth = planes.blur(planes.copyOf(heights), 2);
    run.measureSteepness(smooth, slopes);
    usual ??= planes.blur(planes.copyOf(slopes), 5);
    run.steepen(
      heights,
      before,
      smooth,
      slopes,
      usual,
      layering,
      roughness,
      crests,
      strength,
      cliffsFrom,
      beddedCliffsSooner,
    );
    planes.release(before, smooth);
  }
  planes.release(slopes, usual!);
}
