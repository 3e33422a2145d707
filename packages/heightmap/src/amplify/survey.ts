import type { Ground } from "./ground.js";
import { meanSpacing, type Plane, type Planes } from "./kernel.js";
import { TUNING } from "./tuning.js";

/** How many posts it reaches. */
export const SURVEY_REACH = 20;

type Given = Pick<Ground, "heights" | "folds" | "hardness" | "rain" | "areas" | "beds" | "ways">;

/** In real land, the size of the fourth derivative foretells the strength of the next three octaves within a factor of 1.6. */
function roughnessOf(planes: Planes, heights: Plane, curvature: Plane, spacing: number): Plane {
  const { run } = planes;
  const near = planes.take();
  run.laplacian(curvature, near);
  run.magnitude(near, near);
  const wide = planes.blur(planes.copyOf(planes.blur(near, 1)), 9);
  const hollow = planes.blur(planes.copyOf(curvature), 1);
  const bent = planes.take();
  run.magnitude(curvature, bent);
  planes.blur(bent, 6);
  const roughness = planes.take();
  const { roughnessOfSlope, roughnessOfCliffs, hollowsSmoother, mostAboveAround } = TUNING;
  run.expectRoughness(
    roughness,
    heights,
    near,
    wide,
    hollow,
    bent,
    1 / spacing,
    roughnessOfSlope,
    roughnessOfCliffs,
    hollowsSmoother,
    mostAboveAround,
  );
  planes.release(near, wide, hollow, bent);
  return roughness;
}

/** Reads from coarse land how rough it is, which way its grain runs, and whether it is bedded. */
export function survey(planes: Planes, given: Given): Ground {
  const { run, frame } = planes;
  const { heights, hardness } = given;
  const spacing = meanSpacing(frame);
  const curvature = planes.take();
  run.laplacian(heights, curvature);
  const roughness = roughnessOf(planes, heights, curvature, spacing);

  const bending = [planes.take(), planes.take(), planes.take()] as const;
  run.bending(curvature, ...bending);
  for (const plane of bending) planes.blur(plane, 5);
  const broad = planes.blur(planes.copyOf(heights), 2);
  const layering = planes.take();
  run.compareGrain(layering, broad, ...bending, 0.07 * spacing);
  run.expectLayering(planes.blur(layering, 10), hardness, TUNING.beddedFrom, TUNING.beddedTo);

  const [grainCosine, grainSine, energy] = bending;
  run.discountLines(roughness, grainCosine, grainSine, TUNING.linesExplain);
  planes.release(curvature, broad, energy);
  const untouched = { cover: planes.filled(0), wear: planes.filled(0), deposit: planes.filled(0) };
  return { ...given, roughness, layering, grainCosine, grainSine, ...untouched };
}
