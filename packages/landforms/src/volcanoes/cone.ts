import { type Heightfield, portable, Random } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear, offsetTo, type Place } from "../land/courses.js";
import { blurred, mix, noiseOn, softMax } from "../land/fields.js";
import { noiseAround, turnOf } from "../land/around.js";

/** For each form: its height in radii, and the share of that height at a distance in radii. */
export const FORMS = {
  // Flanks at the angle of repose ease into a long apron.
  cone: {
    height: 0.29,
    profile: (out: number): number => 1.05 * portable.exp(-2.5 * out * (1 + 0.25 * out)) - 0.05 - 0.04 * out,
  },
  shield: { height: 0.1, profile: (out: number): number => 1.12 / (1 + 5 * out * out) - 0.12 - 0.07 * out },
};

const SIDE_VENTS = 3;

/** In radii: where nothing is left of it. */
const REACH = 1.35;

/** The distance of each post from the summit in radii, made uneven so that the volcano is not round. */
function distancesOf(land: Heightfield, summit: Place, radius: number, seed: number): Float32Array {
  const lobes = noiseOn(land, seed, "volcano lobes", 0.7 * radius, 3);
  const distances = land.data.map(() => Infinity);
  forEachNear(land, summit, 1.2 * REACH * radius, (post, distance) => {
    distances[post] = (distance / radius) * (1 + 0.16 * clamp(lobes[post]!, -1.5, 1.5));
  });
  return distances;
}

/** What is left of older cones: ridges that run down the flanks, and domes over side vents. From about −1 to 1. */
function buttressesOf(land: Heightfield, summit: Place, radius: number, seed: number): Float32Array {
  const random = new Random(seed, "buttresses");
  const ridges = noiseAround(random, 60, 7, 0.52);
  const blocks = noiseOn(land, seed, "buttress blocks", 0.07 * radius, 5, 0.58);
  const bends = noiseOn(land, seed, "buttress bends", 0.3 * radius, 3);
  const relief = new Float32Array(land.data.length);
  forEachNear(land, summit, 1.2 * radius, (post, distance) => {
    const turn = turnOf(offsetTo(land, summit, post)) + 0.02 * bends[post]! + 0.003 * blocks[post]!;
    relief[post] =
      0.3 -
      1.6 * Math.abs(ridges(turn, (0.12 * distance) / radius)) * clamp(0.7 + 1.6 * ridges(turn, 0.4), 0.15, 1.5) +
      0.17 * blocks[post]! * smoothstep(-0.5, 0.4, bends[post]!);
  });
  for (let vent = 0; vent < SIDE_VENTS; vent++) {
    const bearing = random.between(0, 360);
    const out = radius * random.between(0.3, 0.75);
    const size = radius * random.between(0.035, 0.075);
    const place = {
      x: summit.x + out * portable.sinDegrees(bearing),
      y: summit.y - out * portable.cosDegrees(bearing),
    };
    forEachNear(land, place, size, (post, distance) => {
      const inside = Math.max(0.75 - distance / size + 0.25 * clamp(blocks[post]!, -1, 1), 0);
      relief[post]! += ((10 * size) / radius) * inside * (2 - inside);
    });
  }
  return relief;
}

/** The mean height of the land that the cone stands on. */
function baseOf({ data }: Heightfield, distances: Float32Array): number {
  let sum = 0;
  let weights = 0;
  for (let post = 0; post < data.length; post++) {
    const weight = Math.max(1.2 - distances[post]!, 1e-9);
    sum += weight * data[post]!;
    weights += weight;
  }
  return sum / weights;
}

export interface Cone {
  readonly summit: Place;
  readonly radius: number;
  readonly rise: number;
  readonly profile: (out: number) => number;
  readonly seed: number;
}

/** The land with the body of a volcano on it, where that lies, and the height that it stands on. */
export function buildCone(
  land: Heightfield,
  { summit, radius, rise, profile, seed }: Cone,
): { heights: Float32Array; cone: Float32Array; base: number } {
  const { data } = land;
  const distances = distancesOf(land, summit, radius, seed);
  const base = baseOf(land, distances);
  const broad = blurred(land, data, 0.2 * radius);
  const lumps = noiseOn(land, seed, "volcano lumps", 0.24 * radius, 4, 0.45);
  const buttresses = buttressesOf(land, summit, radius, seed);

  const cone = new Float32Array(data.length);
  const built = data.map((own, post) => {
    const out = distances[post]!;
    if (out >= REACH) return own;
    const level =
      mix(base, broad[post]!, smoothstep(0.3, 1, out)) +
      rise *
        (profile(out) +
          (0.025 * lumps[post]! + 0.075 * buttresses[post]! * smoothstep(0, 0.2, out)) * smoothstep(1.35, 0, out));
    const buried = mix(softMax(own, level, 0.04 * rise), own, smoothstep(0.95, REACH, out));
    cone[post] = smoothstep(0, 0.012 * rise, buried - own);
    return buried;
  });

  return { heights: built, cone, base };
}
