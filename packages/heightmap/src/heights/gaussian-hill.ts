import { centerParameters, heightParameter, lessOnSmallMaps, spanParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { discAt, forEachInDisc } from "../field/discs.js";
import { miniatureScale } from "../field/miniature.js";
import { portable } from "../numeric/portable-math.js";

const HEIGHT = 1000;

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
    height: heightParameter(lessOnSmallMaps("How much it adds at its centre", HEIGHT)),
  },
  example: { x: 0.25, y: 0.3, radius: 0.1, height: 1800 },
  run(field, { x, y, radius, height: given }, { mayOverwrite, part }) {
    const land = { ...part.whole, spacing: field.spacing };
    const height = given ?? HEIGHT * miniatureScale(land);
    const result = mayOverwrite ? field : field.clone();
    const disc = discAt(land, x, y, TAIL * radius);
    forEachInDisc(field, { ...disc, part }, (post, share) => {
      result.data[post]! += height * portable.exp(-0.5 * TAIL * TAIL * share * share);
    });
    return result;
  },
});
