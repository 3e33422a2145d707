import { type Heightfield, Random } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear, offsetTo, type Place } from "../land/courses.js";
import { noiseOn, softMax } from "../land/fields.js";
import { noiseAround, turnOf } from "../land/around.js";

export interface Crater {
  readonly centre: Place;
  readonly radius: number;
  /** The heights of its rim and its floor. */
  readonly rim: number;
  readonly floor: number;
  readonly seed: number;
}

const WALL_SLOPE = 1.25;
const SCREE_SLOPE = 0.6;

/** Opens a crater in place: walls of ribs and chutes, scree below them, and a dome on the floor. It gives where it has cut. */
export function openCrater(land: Heightfield, heights: Float32Array, crater: Crater): Float32Array {
  const { centre, radius, rim, floor, seed } = crater;
  const depth = rim - floor;
  const random = new Random(seed, "crater");
  const bays = noiseAround(random, 120, 4, 0.55);
  const ribs = noiseAround(random, 22, 4, 0.6);
  const blocks = noiseOn(land, seed, "crater blocks", 0.3 * radius, 4, 0.6);
  const vent = { x: random.between(-0.3, 0.3) * radius, y: random.between(-0.3, 0.3) * radius };
  const ventOut = Math.sqrt(vent.x * vent.x + vent.y * vent.y);
  const mask = new Float32Array(heights.length);
  forEachNear(land, centre, 2.3 * radius, (post, distance) => {
    const { x, y } = offsetTo(land, centre, post);
    const turn = turnOf({ x, y }) + 0.012 * blocks[post]!;
    const bay = bays(turn, 0);
    const rib = Math.abs(ribs(turn, (0.06 * distance) / radius)) * clamp(1 + 2 * bays(turn, 0.25), 0.6, 2);
    // The vent has blasted further out on its own side, and left the rim lower there.
    const blast = smoothstep(0.45, 1, (x * vent.x + y * vent.y) / (distance * ventOut + 1e-9));
    const fromRim = distance - radius * (0.94 + 0.36 * bay + 0.5 * blast);
    const wall = rim + WALL_SLOPE * (fromRim + radius * (0.24 * rib - 0.06 + 0.025 * blocks[post]!));
    // Scree heaps up highest below the chutes.
    const heap = rim - depth * (0.42 + 0.6 * bays(turn, 0.12) + 0.12 * rib) + SCREE_SLOPE * fromRim;
    const fromVent = Math.sqrt((x - vent.x) * (x - vent.x) + (y - vent.y) * (y - vent.y)) / radius;
    const swell = smoothstep(0.42, 0.05, fromVent + 0.2 * blocks[post]!);
    const dome =
      floor + Math.min(0.1 * radius, 0.4 * depth) * (swell + (0.06 + 0.5 * Math.sqrt(swell)) * blocks[post]!);
    const level = Math.max(wall, softMax(heap, dome, 0.3 * depth));
    const cut = Math.max(heights[post]! - level, 0) * smoothstep(2.3 * radius, 1.9 * radius, distance);
    heights[post]! -= cut;
    mask[post] = clamp(cut / (0.03 * depth), 0, 1);
  });
  return mask;
}
