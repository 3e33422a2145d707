import type { Rectangle } from "../field/rectangle.js";
import { smoothstep } from "../numeric/interpolation.js";
import { BREACH_RADIUS, breachPits } from "./breach.js";
import type { Ground } from "./ground.js";
import type { Frame, Planes } from "./kernel.js";

/** How many posts downstream a post's own water is counted. Larger streams are known from the coarser octaves. */
const FLOW_WALK = 16;

/** In posts of the result: how far finishing reaches, to give these outputs. */
export function finishReach(isShrunk: boolean, outputs: readonly string[]): number {
  return 2 + (isShrunk ? 2 * BREACH_RADIUS : 0) + (outputs.includes("flow") ? FLOW_WALK : 0);
}

/** Catmull-Rom's weights for the four posts around each place. A place is `step` old posts from the last. */
function tapsAlong(start: number, count: number, step: number, origin: number): { first: number; weights: number[] }[] {
  return Array.from({ length: count }, (_, index) => {
    const place = (start + index) * step;
    const t = place - Math.floor(place);
    const weights = [t * (t * (2 - t) - 1), t * t * (3 * t - 5) + 2, t * (t * (4 - 3 * t) + 1), t * t * (t - 1)];
    return { first: Math.floor(place) - 1 - origin, weights: weights.map((weight) => weight / 2) };
  });
}

/** For a factor that is no power of two: brings the last octave to the grid that was asked for, whose posts are `step` apart. */
export function shrinkTo(planes: Planes, ground: Ground, to: Frame, step: number): void {
  const from = planes.frame;
  const columns = tapsAlong(to.x, to.width, step, from.x);
  const rows = tapsAlong(to.y, to.height, step, from.y);
  const nearest = ({ first, weights }: (typeof rows)[number]): number => first + (weights[2]! > weights[1]! ? 2 : 1);
  for (const name of ["heights", "wear", "deposit", "cover", "hardness", "rain", "areas", "roughness"] as const) {
    const old = planes.valuesOf(ground[name]).slice();
    const values = planes.valuesOf(ground[name], to);
    const scale = name === "areas" ? 1 / (step * step) : 1;
    let post = 0;
    for (const row of rows) {
      for (const column of columns) {
        const centre = old[nearest(row) * from.width + nearest(column)]!;
        let change = 0;
        let least = 0;
        for (let tap = 0; tap < 16 && name === "heights"; tap++) {
          const other = old[(row.first + (tap >> 2)) * from.width + column.first + (tap & 3)]!;
          change += (other - centre) * row.weights[tap >> 2]! * column.weights[tap & 3]!;
          // The cubic would dip below a flat, beside its shore.
          if (tap === 5 || tap === 6 || tap === 9 || tap === 10) least = Math.min(least, other - centre);
        }
        values[post++] = scale * centre + Math.max(change, least);
      }
    }
  }
  planes.frame = to;
  const roughness = planes.valuesOf(ground.roughness);
  breachPits(planes.valuesOf(ground.heights), to, (post) => (roughness[post]! + 0.01) * to.spacing.x);
}

/** In m². */
function flowOf(planes: Planes, ground: Ground): Float32Array {
  const { width, spacing } = planes.frame;
  const [heights, rain, known] = [ground.heights, ground.rain, ground.areas].map((plane) => planes.valuesOf(plane));
  const diagonal = Math.sqrt(spacing.x * spacing.x + spacing.y * spacing.y);
  const offsets = [1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width];
  const distances = offsets.map((_, way) => (way < 2 ? spacing.x : way < 4 ? spacing.y : diagonal));
  const steps = new Int32Array(heights!.length);
  for (let post = width + 1; post < steps.length - width - 1; post++) {
    for (let way = 0, steepest = 0; way < 8; way++) {
      const slope = (heights![post]! - heights![post + offsets[way]!]!) / distances[way]!;
      if (!(slope > steepest)) continue;
      steepest = slope;
      steps[post] = offsets[way]!;
    }
  }
  const own = rain!.slice();
  const inherited = known!.slice();
  for (let source = 0; source < steps.length; source++) {
    for (let count = 0, post = source; count < FLOW_WALK && steps[post] !== 0; count++) {
      post += steps[post]!;
      own[post]! += rain![source]!;
      if (known![source]! > inherited[post]!) inherited[post] = known![source]!;
    }
  }
  return own.map((posts, post) => Math.max(posts, inherited[post]!) * spacing.x * spacing.y);
}

/** Soil does not stay on steep ground, nor on much of what is hard, unless it is debris. */
function rockOf(planes: Planes, ground: Ground): Float32Array {
  const slopes = planes.take();
  planes.run.measureSteepness(ground.heights, slopes);
  const [cover, hardness] = [ground.cover, ground.hardness].map((plane) => planes.valuesOf(plane));
  const rock = planes
    .valuesOf(slopes)
    .map((slope, post) => smoothstep(0.65, 1.05, slope * (1 + 0.6 * hardness![post]!) * (1 - 0.3 * cover![post]!)));
  planes.release(slopes);
  return rock;
}

/** The values of an output over the whole frame. */
export function outputOf(planes: Planes, ground: Ground, name: string): Float32Array {
  if (name === "flow") return flowOf(planes, ground);
  if (name === "rock") return rockOf(planes, ground);
  return planes.valuesOf(name === "wear" ? ground.wear : name === "deposit" ? ground.deposit : ground.heights);
}

export const grown = ({ x, y, width, height }: Rectangle, by: number): Rectangle => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});
