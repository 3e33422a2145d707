import { countParameter, reliefParameter, spanParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { forEachInDisc, longerSide } from "../field/discs.js";
import { normalize } from "../heights/normalize.js";
import { Random } from "../numeric/random.js";

/** Each hill adds max(0, r² − d²). Hills also stand beyond the border, so that the land does not sag towards it. */
export const hills = defineGenerator({
  id: "hills",
  title: "Hills",
  description: "Rolling land from many round hills",
  category: "classic",
  reach: "global",
  parameters: {
    count: countParameter("How many; each one reaches the map", 1500, 1e6),
    minRadius: spanParameter("The smallest radius", 0.02),
    maxRadius: spanParameter("The largest radius", 0.12),
    relief: reliefParameter(),
  },
  check: ({ minRadius, maxRadius }) =>
    maxRadius < minRadius
      ? ["maxRadius", `must be at least the smallest radius (${minRadius}), not ${maxRadius}`]
      : undefined,
  run(field, { count, minRadius, maxRadius, relief, seed, spacing }, { progress }) {
    const random = new Random(seed, "hills");
    const { width, height, data } = field;
    for (let hill = 0; hill < count;) {
      const size = random.between(minRadius, maxRadius);
      const radius = size * longerSide(field);
      const reach = radius / spacing;
      const [x, y] = [random.between(-reach, width - 1 + reach), random.between(-reach, height - 1 + reach)];
      const [east, south] = [Math.max(-x, x - width + 1, 0), Math.max(-y, y - height + 1, 0)];
      if (east * east + south * south >= reach * reach) continue;
      forEachInDisc(field, { x, y, radius }, (post, share) => (data[post]! += size * size * (1 - share * share)));
      progress(++hill / count);
    }
    return normalize(field, { max: relief, consume: true });
  },
});
