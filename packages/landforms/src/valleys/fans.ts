import { type Heightfield, portable } from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import { type Courses, forEachNear } from "../land/courses.js";
import { blurred, mix, scaleOf, steepnessOf } from "../land/fields.js";
import type { Station } from "./meanders.js";

export interface Fans {
  readonly courses: Courses;
  /** How much each post belongs to a floor. */
  readonly floor: Float32Array;
  readonly river: readonly Station[];
  /** In m²: streams that drain more have floors of their own. */
  readonly leastArea: number;
  readonly amount: number;
}

const TOE_SLOPE = 0.2;

/** Heaps a fan, in place, wherever a side stream comes out on a floor. It gives how thick they lie. */
export function heapFans(
  land: Heightfield,
  heights: Float32Array,
  { courses, floor, river, leastArea, amount }: Fans,
): Float32Array {
  const { order, receivers, areas } = courses;
  const scale = scaleOf(land);
  const at = (values: Heightfield, node: number): number => {
    const { x, y } = courses.placeOf(node);
    return values.sample(x / land.spacing.x, y / land.spacing.y);
  };
  const floors = land.with({ data: floor });
  const ground = land.with({ data: heights.slice() });
  const hills = land.with({ data: blurred(land, steepnessOf(land, heights), 120 * scale) });
  const hasFan = new Uint8Array(order.length);
  for (const node of order) {
    const receiver = receivers[node]!;
    const isMouth =
      !hasFan[node] && at(floors, receiver) > 0.5 && areas[node]! > leastArea / 12 && areas[node]! < leastArea;
    if (isMouth || hasFan[node]) hasFan[receiver] = 1;
    if (!isMouth || amount === 0) continue;
    // Larger streams build longer and gentler fans.
    const km2 = areas[node]! / (1e6 * scale * scale);
    // A stream that comes across a plain brings no load.
    const load = smoothstep(0.04, 0.16, at(hills, node));
    const radius = 480 * scale * portable.pow(km2, 0.35) * Math.sqrt(amount);
    const rise = load * radius * 0.085 * portable.pow(km2, -0.15) * Math.sqrt(amount);
    const foot = at(ground, receiver);
    forEachNear(land, courses.placeOf(node), 1.5 * radius, (post, distance) => {
      const out = distance / radius;
      const cone = foot + rise * (1 - out) * (1 - 0.3 * out);
      if (cone > heights[post]!)
        heights[post] = Math.max(heights[post]!, mix(cone, ground.data[post]!, smoothstep(1, 1.5, out)));
    });
  }
  // The river wears back the fans that reach it.
  for (const bend of river.filter((_, index) => index % 3 === 0))
    forEachNear(land, bend, 250 * scale, (post, distance) => {
      const bank = bend.level + TOE_SLOPE * Math.max(distance - bend.width, 0);
      heights[post] = Math.max(Math.min(heights[post]!, bank), ground.data[post]!);
    });
  return heights.map((height, post) => height - ground.data[post]!);
}
