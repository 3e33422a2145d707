import type { Heightfield } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { Earthwork, keepFalling } from "../earthworks/earthwork.js";
import { blurred, noiseOn } from "../land/fields.js";
import { clipped } from "../sketch/paths.js";
import type { Plan } from "./plan.js";
import type { Course, RiverPlan } from "./river-plan.js";

/** In the end the sea rises by this much, and so enters the valleys. It rises less where the land is low. */
function drowningOf({ layout, uplift, breadth }: Plan, coast: Float32Array): Float32Array {
  const most = Math.min(110, 0.09 * breadth);
  return blurred(layout.grid, uplift, 400).map(
    (rate, post) => most * Math.min(rate, 0.5) * smoothstep(1500, 200, coast[post]!),
  );
}

function flood(heights: Float32Array, { layout, wishes }: Plan, coast: Float32Array, drowning: Float32Array): void {
  const banks = noiseOn(layout.grid, wishes.seed, "sea bed", 2500, 4);
  const depths = coast.map((inland, post) => {
    const out = Math.max(-inland, 0);
    return ((0.09 * out) / (1 + out / 3500)) * clamp(1 + 0.6 * banks[post]!, 0.3, 2) + drowning[post]!;
  });
  const here = layout.onFrame(depths, layout.frame);
  for (let post = 0; post < heights.length; post++) heights[post]! -= here[post]!;
}

/** Turns the model's heights into the real ones, in place, and gives the rivers as they run on the map. */
export function finish(land: Heightfield, plan: Plan, rivers: RiverPlan): Course[] {
  const { layout, wishes, coast, datum } = plan;
  const { data, width, height, spacing } = land;
  const inland = coast && layout.onFrame(coast, layout.frame);
  // Only the shore may reach below the sea.
  for (let post = 0; inland && post < data.length; post++)
    if (inland[post]! > 0) data[post] = Math.max(data[post]!, 0.001 * inland[post]!);
  const drowning = coast && drowningOf(plan, coast);
  if (coast && drowning) flood(data, plan, coast, drowning);
  const isFree =
    plan.crests.length === 0 && !plan.base && !plan.plateaus && !rivers.courses.some(({ hasHeights }) => hasHeights);
  // A small island is lower, unless it is told otherwise.
  const stretch = isFree ? Math.max(land.range().max, wishes.isReliefGiven ? 1 : 1200) / wishes.relief : plan.stretch;
  // However the land is stretched upwards, the sea keeps its depth.
  const shoaling = Math.min(stretch / layout.scale, 1);
  for (let post = 0; coast && post < data.length; post++) if (data[post]! < 0) data[post]! *= shoaling;
  const modelled = plan.base && layout.onFrame(plan.base, layout.frame);
  const free =
    modelled &&
    layout.onFrame(
      plan.rising.map((share, post) => Math.max(share, plan.sinking[post]!)),
      layout.frame,
    );
  for (let post = 0; post < data.length; post++) {
    if (!modelled || !free) {
      data[post] = datum + data[post]! / stretch;
      continue;
    }
    // The base keeps its own detail, until it is deeply buried or worn.
    const own = wishes.base!.data[post]!;
    const change = (data[post]! - modelled[post]!) * smoothstep(0, 0.3, free[post]!);
    const detail = own - (datum + modelled[post]! / stretch);
    data[post] = own + change / stretch - detail * smoothstep(0, 40, Math.abs(change));
  }

  const corner = { x: (width - 1) * spacing.x, y: (height - 1) * spacing.y };
  const courses = rivers.courses.flatMap(({ shape, line }) => {
    const real = line.map((place) => {
      const sunk = drowning ? layout.at(drowning, place) : 0;
      return { ...layout.toMap(place), z: datum + (place.z - sunk) / stretch };
    });
    for (let index = 1; index < real.length; index++)
      real[index]!.z = Math.min(real[index]!.z, real[index - 1]!.z - 0.02 / stretch);
    return clipped(real, { x: 0, y: 0 }, corner).map((piece) => ({ shape, line: withEnds(piece) }));
  });
  if (courses.length === 0) return courses;
  // A channel with low banks, which keeps the water on its course on this very grid.
  const half = 8 / layout.scale + spacing.x;
  const bank = 1.5 / stretch;
  const lines = courses.map(({ line }) =>
    line.map((place) => ({ ...place, z: place.z + bank, half, cut: 0.9, fill: 0.15 })),
  );
  const work = new Earthwork(land, lines);
  work.forEach((post, { z, distance, ground }) => {
    const level = distance < half ? z - bank * (1 - distance / half) : ground;
    data[post] = coast && z < bank ? Math.min(data[post]!, level) : level;
  });
  for (const { line } of courses) keepFalling(land, line);
  return courses;
}

/** Where a course is cut at the border, it has the height of the place beside. */
const withEnds = (line: Course["line"]): Course["line"] =>
  line.map((place, index) =>
    Number.isNaN(place.z) ? { ...place, z: (line[index - 1] ?? line[index + 1]!).z || 0 } : place,
  );
