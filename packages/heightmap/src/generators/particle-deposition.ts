import { countParameter, reliefParameter, shareParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { Compass } from "../drainage/compass.js";
import { Heightfield } from "../field/heightfield.js";
import { smooth } from "../filters/smooth.js";
import { resample } from "../geometry/resample.js";
import { normalize } from "../heights/normalize.js";
import { Random, scramble } from "../numeric/random.js";

/** About a million fall in a second. */
const MOST_PARTICLES = 2e8;

/** Rolls a particle downhill, while some neighbour is more than one unit lower, and returns where it rests. */
function roll(data: Float32Array, compass: Compass, post: number, random: Random): number {
  for (let tried = 0, direction = random.uint32() & 7; tried < 8; tried++, direction = (direction + 3) & 7) {
    const next = compass.isBorder(post) ? compass.neighbour(post, direction) : post + compass.offsets[direction]!;
    // A diagonal is √2 long, so many of them hold two units. It makes the heaps round, not square.
    const holdsTwo = direction & 1 && scramble(post + next) >>> 24 < 170;
    if (data[next]! >= data[post]! - (holdsTwo ? 2 : 1)) continue;
    post = next;
    tried = -1;
    direction = random.uint32() & 7;
  }
  return post;
}

/** Mirrors the connected cap around a peak down through `line`. */
function collapse(data: Float32Array, compass: Compass, peak: number, line: number): void {
  for (const open = [peak]; open.length > 0;) {
    const post = open.pop()!;
    if (data[post]! <= line) continue;
    data[post] = 2 * line - data[post]!;
    for (let direction = 0; direction < 8; direction++) open.push(compass.neighbour(post, direction));
  }
}

/** Shankel's particle deposition: heaps of particles grow into volcanoes, whose tops then collapse. It tiles. */
export const particleDeposition = defineGenerator({
  id: "particle-deposition",
  title: "Particle deposition",
  description: "Volcanic cones and calderas from heaps of falling particles",
  category: "classic",
  reach: "global",
  parameters: {
    jumps: countParameter("How many peaks", 12, 1e5),
    peakWalk: countParameter("The drop point moves by a post after this many particles", 120, 1e9, 1),
    minParticles: countParameter("The fewest particles in one peak", 2000, 1e8),
    maxParticles: countParameter("The most particles in one peak", 45_000, 1e8),
    caldera: shareParameter("The share of each peak's height that is turned into a crater", 0.22),
    resolution: countParameter("Particles that fit along the longer side, whatever the size", 160, 4096, 1),
    smoothing: numberParameter({
      description: "Blurs the single particles",
      unit: "particles",
      min: 0,
      max: 100,
      default: 0.7,
    }),
    relief: reliefParameter(1800),
  },
  check({ jumps, minParticles, maxParticles }) {
    if (maxParticles < minParticles)
      return ["maxParticles", `must be at least the fewest (${minParticles}), not ${maxParticles}`];
    const most = Math.floor((2 * MOST_PARTICLES) / (minParticles + maxParticles));
    return jumps > most
      ? ["jumps", `must be at most ${most} with peaks of that many particles, not ${jumps}: more would take minutes`]
      : undefined;
  },
  run(
    field,
    { jumps, peakWalk, minParticles, maxParticles, caldera, resolution, smoothing, relief, seed },
    { progress },
  ) {
    const random = new Random(seed, "particle-deposition");
    const particlesAlong = (posts: number): number =>
      Math.ceil((posts * resolution) / Math.max(field.width, field.height));
    const land = new Heightfield({
      width: particlesAlong(field.width),
      height: particlesAlong(field.height),
      edge: "wrap",
    });
    const { data } = land;
    const compass = new Compass(land);
    for (let jump = 0; jump < jumps; jump++) {
      progress(jump / jumps);
      let vent = Math.floor(random.between(0, data.length));
      let peak = vent;
      const count = Math.floor(random.between(minParticles, maxParticles + 1));
      for (let particle = 1; particle <= count; particle++) {
        const rest = roll(data, compass, vent, random);
        if (++data[rest]! > data[peak]!) peak = rest;
        if (particle % peakWalk === 0) vent = compass.neighbour(vent, random.uint32() & 7);
      }
      collapse(data, compass, peak, data[peak]! * (1 - caldera));
    }
    const heights = resample(smooth(land, { radius: smoothing }), { size: [field.width, field.height] }).data;
    return normalize(field.with({ data: heights, edge: "wrap" }), { max: relief, consume: true });
  },
});
