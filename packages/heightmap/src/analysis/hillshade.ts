import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { runStencil } from "../kernels/stencil.js";
import { portable } from "../numeric/portable-math.js";
import { gradientKernel } from "./gradient-kernel.js";

/** The cosine between the ground's normal and the sun, from 0 to 1. `gdaldem hillshade` stores 1 + 254 times this. */
export const hillshade = defineOperator({
  id: "hillshade",
  title: "Hillshade",
  description: "Direct sunlight on the ground, from 0 to 1",
  category: "analysis",
  reach: 1,
  masking: "multiply",
  output: { kind: "mask" },
  parameters: {
    azimuth: numberParameter({
      description: "Direction of the sun, clockwise from north",
      unit: "degrees",
      min: 0,
      max: 360,
      default: 315,
    }),
    altitude: numberParameter({
      description: "Height of the sun above the horizon",
      unit: "degrees",
      min: 0,
      max: 90,
      default: 45,
    }),
    exaggeration: numberParameter({ description: "Multiplies the heights first", min: 0, max: 1e6, default: 1 }),
  },
  run(field, { azimuth, altitude, exaggeration }, { progress, mayOverwrite }) {
    const { exports: kernel, floats } = gradientKernel();
    const { sinDegrees, cosDegrees } = portable;
    const level = cosDegrees(altitude);
    const data = mayOverwrite ? field.data : new Float32Array(field.data.length);
    runStencil(field, data, floats, (fraction) => {
      progress(fraction);
      kernel.setScale(exaggeration / field.spacing.x, exaggeration / field.spacing.y);
      kernel.setSun(level * sinDegrees(azimuth), -level * cosDegrees(azimuth), sinDegrees(altitude));
      return kernel.hillshadeRow;
    });
    return field.with({ data });
  },
});
