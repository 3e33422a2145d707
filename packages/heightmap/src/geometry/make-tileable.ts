import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { filterLines } from "../filters/lines.js";
import { smoothstep } from "../numeric/interpolation.js";

/** Blends each margin with the mirror image of the opposite one, so that opposite borders become equal and level. */
export const makeTileable = defineOperator({
  id: "make-tileable",
  title: "Make tileable",
  description: "Blends opposite margins, so that copies join without a seam",
  category: "geometry",
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    margin: numberParameter({
      description: "Width of the blend, as a share of each side",
      min: 0.001,
      max: 0.5,
      default: 0.15,
    }),
  },
  run(field, { margin }, { mayOverwrite }) {
    const result = mayOverwrite ? field : field.clone();
    for (const along of ["rows", "columns"] as const) {
      filterLines(result, along, 0, (line) => {
        for (let near = 0, far = line.length - 1; near < margin * line.length && near < far; near++, far--) {
          const gap = line[far]! - line[near]!;
          if (Number.isNaN(gap)) continue;
          const middle = (line[near]! + line[far]!) / 2;
          const kept = (gap / 2) * smoothstep(0, margin * line.length, near);
          line[near] = middle - kept;
          line[far] = middle + kept;
        }
      });
    }
    return result.with({ edge: "wrap" });
  },
});
