import { reliefParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { Heightfield } from "../field/heightfield.js";
import { resample } from "../geometry/resample.js";
import { normalize } from "../heights/normalize.js";
import { InverseFourier } from "../numeric/fourier.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";

/** The power of two nearest to a number of posts. */
function powerNear(posts: number): number {
  let power = 1;
  while (power * Math.SQRT2 < posts) power *= 2;
  return power;
}

/** Spectral synthesis (Saupe 1988): random phases, with power falling as frequency^(2D − 8). It tiles. */
export const spectral = defineGenerator({
  id: "spectral",
  title: "Spectral synthesis",
  description: "Tileable fractal land from waves with random phases",
  reach: "global",
  parameters: {
    dimension: numberParameter({
      description: "The fractal dimension D: higher is rougher",
      min: 1.5,
      max: 3,
      default: 2.1,
    }),
    relief: reliefParameter(2400),
  },
  run(field, { dimension, relief, seed }, { progress }) {
    const random = new Random(seed, "spectral");
    const [width, height] = [powerNear(field.width), powerNear(field.height)];
    const waves = new Heightfield({ width, height, edge: "wrap" });
    const imaginaries = new Float32Array(width * height);
    const [across, down] = [new InverseFourier(width), new InverseFourier(height)];
    const longest = Math.max(field.width, field.height);
    for (let y = 0; y < height; y++) {
      progress((0.8 * y) / height);
      const v = (Math.min(y, height - y) * longest) / field.height;
      for (let x = y === 0 ? 1 : 0; x < width; x++) {
        const u = (Math.min(x, width - x) * longest) / field.width;
        const amplitude = portable.pow(u * u + v * v, (dimension - 4) / 2);
        const phase = random.between(0, 360);
        waves.data[y * width + x] = amplitude * portable.cosDegrees(phase);
        imaginaries[y * width + x] = amplitude * portable.sinDegrees(phase);
      }
      across.transform(waves.data, imaginaries, y * width, 1);
    }
    for (let x = 0; x < width; x++) down.transform(waves.data, imaginaries, x, width);
    const { data } = resample(waves, { size: [field.width, field.height] });
    return normalize(field.with({ data, edge: "wrap" }), { max: relief, consume: true });
  },
});
