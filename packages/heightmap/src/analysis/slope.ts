import { defineOperator } from "../definition/operator.js";
import { runStencil } from "../kernels/stencil.js";
import { gradientKernel } from "./gradient-kernel.js";

/** The steepness at each post in degrees, by Horn's method. At borders and beside no-data the slope is continued. */
export const slope = defineOperator({
  id: "slope",
  title: "Slope",
  description: "Steepness in degrees, from 0 to 90",
  category: "analysis",
  reach: 1,
  masking: "multiply",
  output: { kind: "measure", unit: "degrees" },
  parameters: {},
  run(field, _parameters, { progress, mayOverwrite }) {
    const { exports: kernel, floats } = gradientKernel();
    const data = mayOverwrite ? field.data : new Float32Array(field.data.length);
    runStencil(field, data, floats, (fraction) => {
      progress(fraction);
      kernel.setScale(1 / field.spacing.x, 1 / field.spacing.y);
      return kernel.slopeRow;
    });
    return field.with({ data });
  },
});
