import { countParameter, reliefParameter, shareParameter, spanParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { forEachInDisc, longerSide } from "../field/discs.js";
import { normalize } from "../heights/normalize.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";

/** Random walkers that leave ridges behind them. They cross the borders, so it tiles. */
export const worms = defineGenerator({
  id: "worms",
  title: "Worms",
  description: "Tangled ridges from the trails of random walkers",
  category: "classic",
  reach: "global",
  parameters: {
    count: countParameter("How many worms", 24, 1e5),
    steps: countParameter("The steps of each, a quarter of its radius long", 150, 1e6),
    radius: spanParameter("Half the width of the widest worm", 0.12),
    turn: numberParameter({
      description: "The most that a worm turns in one step",
      unit: "degrees",
      min: 0,
      max: 180,
      default: 22,
    }),
    jumps: shareParameter("The chance, at each step, of a jump to anywhere", 0.004),
    mode: choiceParameter({
      description: "Whether trails pile up, or each sets a height of its own",
      choices: ["add", "set"],
      default: "add",
    }),
    relief: reliefParameter(1500),
  },
  run(field, { count, steps, radius: widest, turn, jumps, mode, relief, seed, spacing }, { progress }) {
    const random = new Random(seed, "worms");
    const land = field.with({ edge: "wrap" });
    const { width, height, data } = land;
    for (let worm = 0; worm < count; worm++) {
      progress(worm / count);
      const size = random.between(0.25, 1);
      const radius = Math.max(size * widest * longerSide(land), spacing);
      const stamp = (post: number, share: number): void => {
        const weight = (1 - share) * (1 - share);
        data[post]! += mode === "add" ? size * weight : (size - data[post]!) * weight;
      };
      let x = 0;
      let y = 0;
      let heading = random.between(0, 360);
      for (let step = 0; step < steps; step++) {
        if (step === 0 || random.next() < jumps) [x, y] = [random.between(0, width), random.between(0, height)];
        heading += random.between(-turn, turn);
        x += (portable.cosDegrees(heading) * radius) / (4 * spacing);
        y += (portable.sinDegrees(heading) * radius) / (4 * spacing);
        forEachInDisc(land, { x, y, radius }, stamp);
      }
    }
    return normalize(land, { max: relief, consume: true });
  },
});
