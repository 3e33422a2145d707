import { defineOperator } from "../definition/operator.js";
import { numberParameter, rowsParameter } from "../definition/parameters.js";
import { brushParameters, dabOnPart } from "./brush.js";

const { kind, amount, strength, hardness, level, seed } = brushParameters;

/** A stroke of a brush as a step. Its places are shares of the land, so it suits any resolution. */
export const sculpt = defineOperator({
  id: "sculpt",
  title: "Sculpt",
  description: "Dabs a brush along a stroke",
  category: "features",
  reach({ kind, level, dabs }) {
    // With no level, each dab flattens to the height at its centre, which the dabs before it have changed.
    if (kind === "flatten" && level === undefined) return "global";
    return kind === "smooth" ? dabs.length : 0;
  },
  example: {
    amount: 300,
    radius: 1200,
    dabs: [
      [0.3, 0.7],
      [0.35, 0.62],
      [0.42, 0.56],
      [0.5, 0.52],
      [0.58, 0.5],
    ],
  },
  parameters: {
    kind,
    radius: numberParameter({ description: "Of the brush", unit: "m", min: 0.001, max: 1e7, default: 500 }),
    amount,
    strength,
    hardness,
    level,
    seed,
    dabs: rowsParameter({
      description: "Rows of x and y, from 0 in the north-west to 1 in the south-east",
      default: [[0.5, 0.5]],
      problem: (rows) =>
        rows.every((row) => row.length === 2 && row.every((share) => Math.abs(share) <= 10))
          ? undefined
          : "must be rows of x and y, each about 0 to 1",
    }),
  },
  run(field, { dabs, ...brush }, { progress, mayOverwrite, part }) {
    const result = mayOverwrite ? field : field.clone();
    for (const [index, [x, y]] of dabs.entries()) {
      progress(index / dabs.length);
      dabOnPart(result, { ...brush, x: x! * (part.whole.width - 1), y: y! * (part.whole.height - 1) }, part);
    }
    return result;
  },
});
