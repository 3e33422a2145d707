import { countParameter, reliefParameter, spanParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { choiceParameter } from "../definition/parameters.js";
import { normalize } from "../heights/normalize.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";
import { addFault, randomCircle, randomLine } from "./fault-lines.js";

/** The lift across a fault, for t from −1 to 1. Beyond that it is −1 or 1. */
const PROFILES = {
  step: (t: number): number => (t < 0 ? -1 : 1),
  linear: (t: number): number => t,
  cosine: (t: number): number => -portable.cosDegrees(90 * (t + 1)),
  sine: (t: number): number => t + portable.sinDegrees(180 * t),
};

/** Cuts the land along random lines or circles, and each time raises one side and lowers the other. */
export const fault = defineGenerator({
  id: "fault",
  title: "Faults",
  description: "Land from many random faults",
  category: "classic",
  reach: "global",
  parameters: {
    count: countParameter("How many faults", 400, 1e5),
    shape: choiceParameter({ description: "The course of a fault", choices: ["line", "circle"], default: "circle" }),
    profile: choiceParameter({
      description: "Across a fault: a cliff, a ramp, a rounded ramp, or one with a ridge and a trench",
      choices: ["step", "linear", "cosine", "sine"],
      default: "cosine",
    }),
    width: spanParameter("Half the width of a profile", 0.015),
    relief: reliefParameter(),
  },
  run(field, { count, shape, profile, width, relief, seed }, { progress }) {
    const random = new Random(seed, "fault");
    const posts = width * Math.max(field.width, field.height);
    const across = PROFILES[profile];
    const lift = (distance: number): number =>
      distance >= posts ? 1 : distance <= -posts ? -1 : across(distance / posts);
    for (let cut = 0; cut < count; cut++) {
      progress(cut / count);
      addFault(field, (shape === "line" ? randomLine : randomCircle)(field, random), posts, lift);
    }
    return normalize(field, { max: relief, consume: true });
  },
});
