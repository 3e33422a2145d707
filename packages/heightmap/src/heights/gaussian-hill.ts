import { centerParameters, spanParameter } from "../definition/common-parameters.js";
import { landParameter } from "../definition/land-defaults.js";
import { defineOperator } from "../definition/operator.js";
import { discAt, forEachInDisc } from "../field/discs.js";
import { portable } from "../numeric/portable-math.js";

/** Standard deviations beyond which the bell is below what float32 shows. */
const TAIL = 6;

/** Adds a bell-shaped hill. */
export const gaussianHill = defineOperator({
  id: "gaussian-hill",
  title: "Gaussian hill",
  description: "Adds a bell-shaped hill, or a hollow",
  category: "features",
  reach: 0,
  parameters: {
    ...centerParameters(),
    radius: spanParameter("The standard deviation", 0.15),
    height: landParameter({
      description: "How much it adds at its centre",
      unit: "m",
      min: -1e6,
      max: 1e6,
      usual: 1000,
    }),
  },
  example: { x: 0.25, y: 0.3, radius: 0.1, height: 1800 },
  run(field, { x, y, radius, height }, { mayOverwrite, part }) {
    const result = mayOverwrite ? field : field.clone();
    const disc = discAt({ ...part.whole, spacing: field.spacing }, x, y, TAIL * radius);
    forEachInDisc(field, { ...disc, part }, (post, share) => {
      result.data[post]! += height * portable.exp(-0.5 * TAIL * TAIL * share * share);
    });
    return result;
  },
});
