import { heightParameter } from "../definition/common-parameters.js";
import { numberParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import { applyMaterials } from "../materials/apply-materials.js";
import { packWeights } from "../materials/pack-weights.js";

/** Weights for an engine's four terrain layers. They add up to 255 in every pixel; no-data is all of the first. */
export const splatMap = defineView({
  id: "splat",
  title: "Splat map",
  description: "Weights of lowland (red), upland (green), rock (blue) and snow (alpha)",
  reach: 1,
  needsRange: true,
  parameters: {
    upland: heightParameter("Where lowland gives way to upland; by default 15% up the range"),
    snowLine: heightParameter("Where snow begins; by default 70% up the range"),
    rockSlope: numberParameter({
      description: "Steeper ground is rock",
      unit: "degrees",
      min: 0,
      max: 90,
      default: 32,
    }),
    blend: numberParameter({
      description: "Height over which layers mix; by default 10% of the range",
      unit: "m",
      min: 0.001,
      max: 1e5,
    }),
  },
  run(field, parameters, { range }) {
    const whole = range();
    const min = whole.min || 0;
    const relief = whole.max - min || 1;
    const { upland = min + 0.15 * relief, snowLine = min + 0.7 * relief, blend = 0.1 * relief, rockSlope } = parameters;
    const above = (line: number): object => ({ height: { min: line, fade: blend }, raggedness: 0 });
    const layers = [
      { name: "lowland" },
      { name: "upland", ...above(upland) },
      { name: "snow", ...above(snowLine) },
      { name: "rock", slope: { min: rockSlope, fade: 10 }, raggedness: 0 },
    ];
    const [low, high, snow, rock] = applyMaterials(field, { layers }).weights;
    return packWeights(field, [low, high, rock, snow]);
  },
});
