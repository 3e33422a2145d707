import { countParameter, reliefParameter, shareParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { firFilter } from "../filters/fir-filter.js";
import { normalize } from "../heights/normalize.js";
import { Random } from "../numeric/random.js";
import { addFault, randomLine } from "./fault-lines.js";

/** Shankel's fault formation: each fault is smaller than the last, and the FIR filter wears the land between them. */
export const faultFractal = defineGenerator({
  id: "fault-fractal",
  title: "Fault fractal",
  description: "Ever smaller faults, worn down between one and the next",
  category: "classic",
  reach: "global",
  parameters: {
    count: countParameter("How many faults", 300, 1e5),
    lastRise: shareParameter("The rise that the faults shrink towards, as a share of the first", 0.02),
    filter: shareParameter("The strength of the FIR filter after each fault", 0.04),
    relief: reliefParameter(2200),
  },
  run(field, { count, lastRise, filter, relief, seed }, { progress }) {
    const random = new Random(seed, "fault-fractal");
    let land = field;
    for (let cut = 0; cut < count; cut++) {
      progress(cut / count);
      const rise = 1 - ((1 - lastRise) * cut) / count;
      addFault(land, randomLine(land, random), 0, (distance) => (distance > 0 ? rise : 0));
      land = firFilter(land, { strength: filter, consume: true });
    }
    return normalize(land, { max: relief, consume: true });
  },
});
