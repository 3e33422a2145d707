import { noise, portable, type Random } from "@orogen/heightmap";
import type { Place } from "./courses.js";

/** The direction of an offset, in turns from 0 to 1. */
export const turnOf = ({ x, y }: Place): number => portable.atan2Degrees(y, x) / 360 + 0.5;

/** Noise from about −1 to 1 around a centre, which meets itself after a turn. Its second argument runs outwards, in the same units. */
export function noiseAround(
  random: Random,
  degrees: number,
  octaves: number,
  gain: number,
): (turn: number, out: number) => number {
  const waves = { wavelength: 2 * degrees, octaves, gain, amplitude: 1.5, tileable: true };
  const field = noise({ size: [720, 360], spacing: 1, seed: random.uint32(), ...waves });
  return (turn, out) => field.sample(720 * turn, 720 * out);
}
