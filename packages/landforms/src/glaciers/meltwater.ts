import { fillBasins, type Heightfield } from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import { Courses, forEachNear } from "../land/courses.js";
import { mix, noiseOn } from "../land/fields.js";

/** Fills the shallow basins into flats, in place, and the deep ones by `most` metres. `across` is the distance from a glacier's middle, in radii. */
export function siltUp(
  land: Heightfield,
  heights: Float32Array,
  across: Float32Array,
  most: number,
  seaLevel: number,
): void {
  const filled = fillBasins(land.with({ data: heights }), {
    gradient: 0.004,
    ...(seaLevel > -Infinity && { seaLevel }),
  }).data;
  for (let post = 0; post < heights.length; post++)
    heights[post]! += Math.min(filled[post]! - heights[post]!, most) * smoothstep(1.6, 1.1, across[post]!);
}

/** Places along each step of a course. */
const PLACES = 3;

/** Streams have since cut narrow beds into the troughs, in place: deepest where they fall. `cut` is 1 in a trough. */
export function cutStreams(
  land: Heightfield,
  heights: Float32Array,
  cut: Float32Array,
  scale: number,
  seed: number,
): void {
  const courses = new Courses(land.with({ data: heights }), 45 * scale);
  const { coarse, order, receivers, areas } = courses;
  const falls = courses.evened(
    coarse.data.map((height, node) => Math.max(height - coarse.data[receivers[node]!]!, 0) / coarse.spacing.x),
    4,
  );
  const banks = noiseOn(land, seed, "stream banks", 260 * scale, 2);
  const [bendsEast, bendsSouth] = ["east", "south"].map((way) =>
    noiseOn(coarse, seed, `stream bends ${way}`, 330 * scale, 2, 0.7),
  );
  const gorges = noiseOn(coarse, seed, "stream gorges", 900 * scale, 2);
  const depths = new Float32Array(heights.length);
  for (const node of order) {
    const size = smoothstep(0.15, 2.5, areas[node]! / (1e6 * scale * scale));
    if (size === 0) continue;
    const gorge = smoothstep(-0.4, 0.6, gorges[node]!);
    const depth = scale * size * (2 + mix(5, 42, gorge) * smoothstep(0, 0.25, falls[node]!));
    const radius = scale * mix(45, 95, gorge);
    const from = courses.placeOf(node);
    const step = courses.stepFrom(node);
    for (let place = 0; place < PLACES; place++) {
      const share = place / PLACES;
      const bend = (bends: Float32Array): number => 55 * scale * mix(bends[node]!, bends[receivers[node]!]!, share);
      const centre = { x: from.x + share * step.x + bend(bendsEast!), y: from.y + share * step.y + bend(bendsSouth!) };
      forEachNear(land, centre, radius, (post, distance) => {
        depths[post] = Math.max(depths[post]!, depth * (1 - distance / radius));
      });
    }
  }
  for (let post = 0; post < heights.length; post++)
    heights[post]! -= cut[post]! * depths[post]! * (1 + 0.4 * banks[post]!);
}
