import { countParameter, spanParameter } from "../definition/common-parameters.js";
import { landParameter } from "../definition/land-defaults.js";
import { defineOperator } from "../definition/operator.js";
import { seedParameter } from "../definition/parameters.js";
import { type Disc, discAt, forEachInDisc, longerSide } from "../field/discs.js";
import type { Heightfield } from "../field/heightfield.js";
import { smoothstep } from "../numeric/interpolation.js";
import { Random } from "../numeric/random.js";

/** Ejecta reach this many radii. */
const BLANKET = 3;

/** The rim's height above the old ground, as a share of the depth from rim to floor. */
const RIM = 0.2;

/** The depth of a fresh crater, as a share of its diameter. Large ones collapse, and few on the Moon are deeper than this many metres. */
const DEPTH = 0.2;
const DEEPEST = 3000;

/** A parabolic bowl, and ejecta that thin with the cube of the distance, in depths. `r` is in radii. */
function profile(r: number): number {
  const bowl = RIM - 1 + r * r;
  const outside = Math.max(r, 0.9);
  const ejecta = (RIM / (outside * outside * outside)) * (1 - smoothstep(2, BLANKET, r));
  return bowl + (ejecta - bowl) * smoothstep(0.9, 1.1, r);
}

function strike(field: Heightfield, crater: Disc, depth: number): void {
  const { data } = field;
  let total = 0;
  let count = 0;
  forEachInDisc(field, crater, (post) => {
    if (Number.isNaN(data[post])) return;
    total += data[post]!;
    count++;
  });
  forEachInDisc(field, { ...crater, radius: BLANKET * crater.radius }, (post, share) => {
    const r = share * BLANKET;
    // An impact wipes out most of what was there.
    const wiped = count > 0 ? 0.85 * (1 - smoothstep(0.4, 1.15, r)) * (total / count - data[post]!) : 0;
    data[post]! += wiped + depth * profile(r);
  });
}

/** Impact craters. As on the Moon, the number wider than a given size falls with the square of that size. */
export const craters = defineOperator({
  id: "craters",
  title: "Craters",
  description: "Strikes the land with impact craters, many small and a few large",
  category: "features",
  reach: "global",
  coarse: "change",
  parameters: {
    count: countParameter("How many", 150, 1e6),
    minRadius: spanParameter("The smallest radius", 0.012),
    maxRadius: spanParameter("The largest radius", 0.2),
    depth: landParameter({
      description: "Depth over diameter of a fresh crater; worn ones are shallower",
      min: 0,
      max: 1,
      usual: DEPTH,
      where: "where that would pass 3 km",
      follow: (land, { maxRadius }) => Math.min(DEPTH, DEEPEST / (2 * (maxRadius as number) * longerSide(land))),
    }),
    seed: seedParameter(),
  },
  check: ({ minRadius, maxRadius }) =>
    maxRadius < minRadius
      ? ["maxRadius", `must be at least the smallest radius (${minRadius}), not ${maxRadius}`]
      : undefined,
  run(field, { count, minRadius, maxRadius, depth, seed }, { mayOverwrite, progress }) {
    const result = mayOverwrite ? field : field.clone();
    const random = new Random(seed, "craters");
    const rarest = (minRadius * minRadius) / (maxRadius * maxRadius);
    for (let struck = 0; struck < count; struck++) {
      progress(struck / count);
      const crater = discAt(field, random.next(), random.next(), minRadius / Math.sqrt(random.between(rarest, 1)));
      strike(result, crater, 2 * crater.radius * depth * (0.4 + (0.6 * (struck + 1)) / count));
    }
    return result;
  },
});
