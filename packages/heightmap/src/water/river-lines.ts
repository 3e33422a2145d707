import { heightParameter, shareParameter } from "../definition/common-parameters.js";
import { numberParameter, type ParameterInput, type ParameterValues, seedParameter } from "../definition/parameters.js";
import { checkField, parseParameters } from "../definition/validation.js";
import type { Drainage } from "../drainage/drainage.js";
import type { Heightfield } from "../field/heightfield.js";
import { Random } from "../numeric/random.js";
import { drain } from "./flooding.js";

/** A stretch of river from a source or a junction to the next junction or an outlet. */
export interface River {
  /** x and y of each point, in posts, downstream. On a field that wraps, they run on past the border. */
  readonly points: Float64Array;
  /** The km² that drain through each point. */
  readonly areas: Float64Array;
  /** Strahler's: 1 at a source, and one more below where two of the highest order meet. */
  readonly order: number;
}

export const courseParameters = {
  minArea: numberParameter({
    description: "A river starts where this much drains through",
    unit: "km²",
    min: 0,
    max: 1e9,
    default: 1,
  }),
  seaLevel: heightParameter("Rivers end at this height"),
  wander: shareParameter("How far rivers stray from the steepest way; at 0 they follow flow, whatever the seed", 0.6),
  seed: seedParameter(),
};

export function routeRivers(
  field: Heightfield,
  { seaLevel, wander, seed }: ParameterValues<typeof courseParameters>,
): Drainage {
  return drain(field, { seaLevel, wander, seed: wander > 0 ? new Random(seed, "rivers").uint32() : undefined });
}

/** The river network as lines. With the same options, they follow the beds that `rivers` carves. */
export function riverLines(field: Heightfield, options: ParameterInput<typeof courseParameters> = {}): River[] {
  checkField("riverLines", "the input", field);
  const course = parseParameters("riverLines", courseParameters, options);
  const { width, height, spacing } = field;
  const { receivers, areas, order } = routeRivers(field, course);
  const km2 = (post: number): number => (areas[post]! * spacing.x * spacing.y) / 1e6;
  const isRiver = (post: number): boolean => receivers[post] !== post && km2(post) >= course.minArea;
  const inflows = new Uint8Array(areas.length);
  const orders = new Uint8Array(areas.length);
  const highestInflows = new Uint8Array(areas.length);
  for (const post of order) {
    if (!isRiver(post)) continue;
    const receiver = receivers[post]!;
    const own = (orders[post] ||= 1);
    inflows[receiver]!++;
    orders[receiver] = Math.max(orders[receiver]!, own === highestInflows[receiver] ? own + 1 : own);
    highestInflows[receiver] = Math.max(highestInflows[receiver]!, own);
  }

  const nearest = (value: number, previous: number, period: number): number =>
    Math.abs(value - previous) > 1 ? value + period * Math.round((previous - value) / period) : value;
  const lines: River[] = [];
  for (let start = 0; start < areas.length; start++) {
    if (!isRiver(start) || inflows[start] === 1) continue;
    const posts = [start];
    do posts.push(receivers[posts.at(-1)!]!);
    while (inflows[posts.at(-1)!] === 1 && isRiver(posts.at(-1)!));
    const points = Float64Array.from(posts.flatMap((post) => [post % width, Math.floor(post / width)]));
    for (let i = 2; i < points.length; i++) points[i] = nearest(points[i]!, points[i - 2]!, i % 2 ? height : width);
    lines.push({ points, areas: Float64Array.from(posts, km2), order: orders[start]! });
  }
  return lines;
}
