import { mountains, noise, Random } from "@orogen/heightmap";
import { createNoise2D } from "simplex-noise";
import type { Row } from "../measure.js";

const SIZE = 1024;
const OCTAVES = 8;
const SPACING = 30;
const WAVELENGTH = 4000;

const random = new Random(1);
const simplex = createNoise2D(() => random.next());

function peerFbm(): Float32Array {
  const heights = new Float32Array(SIZE * SIZE);
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      let sum = 0;
      for (let octave = 0, amplitude = 600, frequency = SPACING / WAVELENGTH; octave < OCTAVES; octave++) {
        sum += amplitude * simplex(x * frequency, y * frequency);
        amplitude /= 2;
        frequency *= 2;
      }
      heights[y * SIZE + x] = sum;
    }
  }
  return heights;
}

export const generatorRows: readonly Row[] = [
  ...(["gradient", "simplex"] as const).map((basis) => ({
    id: `fbm-${basis}`,
    workload: `fBm on ${basis} noise, 1024², 8 octaves`,
    target: 5,
    prepare: () => ({
      ours: () => noise({ size: SIZE, spacing: SPACING, wavelength: WAVELENGTH, octaves: OCTAVES, basis }),
      peers: { "simplex-noise": peerFbm },
    }),
  })),
  {
    id: "mountains",
    workload: "`mountains`, 1025² at 15 m",
    target: 1 / 9,
    prepare: () => ({
      ours: () => mountains({ size: 1025, spacing: 15, seed: 7 }),
      peers: { "the simplex-noise fBm": peerFbm },
    }),
  },
];
