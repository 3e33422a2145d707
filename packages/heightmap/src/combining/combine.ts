import { shareParameter } from "../definition/common-parameters.js";
import { defineOperator, needingInputs } from "../definition/operator.js";
import { choiceParameter, numberParameter } from "../definition/parameters.js";
import { mapHeights } from "../field/map-heights.js";
import { noticeIfMoved } from "../field/placement.js";
import { kindAfterArithmetic, kindOfBoth } from "../ports/kinds.js";

const MODES = {
  add: (a: number, b: number): number => a + b,
  subtract: (a: number, b: number): number => a - b,
  multiply: (a: number, b: number): number => a * b,
  min: Math.min,
  max: Math.max,
};
const factor = { min: -1e6, max: 1e6, default: 1 };

/** Combines two fields post by post. Where either has no-data, so has the result. */
export const combine = needingInputs(
  defineOperator({
    id: "combine",
    title: "Combine",
    description: "Adds, multiplies or blends two fields, or takes the higher or lower",
    category: "combining",
    reach: 0,
    sameGrid: true,
    inputs: { other: "The second field, of the same size" },
    resultKind: ({ factor, otherFactor }, input, { other }) =>
      kindAfterArithmetic(kindOfBoth(input, other), [factor, otherFactor]),
    parameters: {
      mode: choiceParameter({
        description: "What to do with the two",
        choices: ["add", "subtract", "multiply", "min", "max", "blend"],
        default: "add",
      }),
      factor: numberParameter({ description: "Multiplies the input first", ...factor }),
      otherFactor: numberParameter({ description: "Multiplies the second field first", ...factor }),
      amount: shareParameter("For blend: the second field's share", 0.5),
    },
    example: { mode: "max" },
    run(field, { other, mode, factor, otherFactor, amount }, context) {
      noticeIfMoved(field, other, 0, 0, context.notice);
      const merge = mode === "blend" ? (a: number, b: number): number => a * (1 - amount) + b * amount : MODES[mode];
      return mapHeights(field, context, (height, x, y) =>
        merge(factor * height, otherFactor * other.data[y * field.width + x]!),
      );
    },
  }),
);
