import { reliefParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { Heightfield } from "../field/heightfield.js";
import { resample } from "../geometry/resample.js";
import { normalize } from "../heights/normalize.js";
import { InverseFourier, quickLength } from "../numeric/fourier.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";

const PHASES = 1024;

/** Spectral synthesis (Saupe 1988): random phases, with power falling as frequency^(2D − 8). It tiles. */
export const spectral = defineGenerator({
  id: "spectral",
  title: "Spectral synthesis",
  description: "Tileable fractal land from waves with random phases",
  category: "classic",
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
    const width = quickLength(field.width);
    const height = quickLength(field.height);
    const waves = new Heightfield({ width, height, edge: "wrap" });
    const imaginaries = new Float32Array(width * height);
    const across = new InverseFourier(width);
    const down = new InverseFourier(height);
    const amplitudes = new Float64Array(width);
    const cosines = Float64Array.from({ length: PHASES }, (_, phase) => portable.cosDegrees((360 * phase) / PHASES));
    const longest = Math.max(field.width, field.height);
    for (let y = 0; y < height; y++) {
      progress((0.8 * y) / height);
      const v = (Math.min(y, height - y) * longest) / field.height;
      for (let x = 0; 2 * x <= width; x++) {
        const u = (x * longest) / field.width;
        amplitudes[x] = x + y === 0 ? 0 : portable.pow(u * u + v * v, (dimension - 4) / 2);
      }
      for (let x = 0; x < width; x++) {
        const amplitude = amplitudes[Math.min(x, width - x)]!;
        const phase = random.uint32() % PHASES;
        waves.data[y * width + x] = amplitude * cosines[phase]!;
        imaginaries[y * width + x] = amplitude * cosines[(phase + PHASES / 4) % PHASES]!;
      }
      across.transform(waves.data, imaginaries, y * width, 1);
    }
    for (let x = 0; x < width; x++) down.transform(waves.data, imaginaries, x, width);
    const { data } = resample(waves, { size: [field.width, field.height] });
    return normalize(field.with({ data, edge: "wrap" }), { max: relief, consume: true });
  },
});
