import { gullies, type Heightfield, portable, Random } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear } from "../land/courses.js";
import { blurred, noiseOn, steepnessOf } from "../land/fields.js";

/** In each km² at full size. */
const JOINTS = 1.6;
const MOST_JOINTS = 20_000;

/** In metres: straight furrows in two sets that cross, where the ice has plucked out shattered rock. */
function jointsOf(land: Heightfield, scale: number, seed: number): Float32Array {
  const { width, height, spacing } = land;
  const furrows = new Float32Array(land.data.length);
  const cell = Math.max(spacing.x, spacing.y);
  if (cell > 150 * scale) return furrows;
  const random = new Random(seed, "glacier joints");
  const strike = random.between(0, 180);
  const sideX = (width - 1) * spacing.x;
  const sideY = (height - 1) * spacing.y;
  const count = Math.min((JOINTS * sideX * sideY) / (1e6 * scale * scale), MOST_JOINTS);
  for (let joint = 0; joint < count; joint++) {
    const x = sideX * random.next();
    const y = sideY * random.next();
    const bearing = strike + (random.next() < 0.6 ? 0 : 65) + random.between(-14, 14);
    const size = random.next();
    const halfLength = scale * (250 + 1400 * size * size);
    const radius = scale * (45 + 50 * size);
    for (let along = -halfLength; along < halfLength; along += 0.3 * radius) {
      const depth = 0.26 * radius * smoothstep(halfLength, 0.4 * halfLength, Math.abs(along));
      const place = { x: x + along * portable.sinDegrees(bearing), y: y - along * portable.cosDegrees(bearing) };
      forEachNear(land, place, radius, (post, distance) => {
        const inside = 1 - distance / radius;
        furrows[post] = Math.max(furrows[post]!, depth * inside * Math.sqrt(inside));
      });
    }
  }
  return furrows;
}

/** In metres: the knobs and furrows that ice leaves of bare rock. */
export function knobsOf(land: Heightfield, scale: number, seed: number): Float32Array {
  const swells = noiseOn(land, seed, "glacier knobs", 700 * scale, 5, 0.66);
  const outcrops = noiseOn(land, seed, "glacier outcrops", 2600 * scale, 2);
  const joints = jointsOf(land, scale, seed);
  return swells.map(
    (swell, post) => clamp(1 + 1.8 * outcrops[post]!, 0.15, 1.6) * (36 * scale * swell - joints[post]!),
  );
}

/** Frost undercuts the crests between troughs, in place, and breaks them into towers and notches. `cut` is 1 in a trough. */
export function sharpenCrests(
  land: Heightfield,
  heights: Float32Array,
  cut: Float32Array,
  scale: number,
  seed: number,
): void {
  const broad = blurred(land, heights, 150 * scale);
  const near = blurred(land, heights, 55 * scale);
  const isBetween = blurred(land, cut, 120 * scale);
  const towers = noiseOn(land, seed, "glacier towers", 420 * scale, 4, 0.62);
  for (let post = 0; post < heights.length; post++) {
    const isCrest = smoothstep(0, 40 * scale, heights[post]! - broad[post]!) * smoothstep(0.4, 0.8, isBetween[post]!);
    const edge = Math.max(heights[post]! - near[post]!, 0);
    heights[post]! += isCrest * (0.9 * edge + 32 * scale * (0.5 + towers[post]!));
  }
}

/** Avalanches cut chutes down the steep walls, in place. `cut` is 1 in a trough. */
export function cutChutes(
  land: Heightfield,
  heights: Float32Array,
  cut: Float32Array,
  scale: number,
  seed: number,
): void {
  const walls = land.with({ data: blurred(land, heights, 70 * scale) });
  const steepness = steepnessOf(walls);
  const chutes = gullies(walls, { wavelength: 520 * scale, depth: 0.13, octaves: 2, seed });
  for (let post = 0; post < heights.length; post++)
    heights[post]! += cut[post]! * smoothstep(0.4, 0.7, steepness[post]!) * (chutes.data[post]! - walls.data[post]!);
}
