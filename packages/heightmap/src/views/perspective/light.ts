import type { Rgb } from "../color-ramp.js";

/** Linear red, green and blue. */
export interface Light {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

export const light = (r: number, g: number, b: number): Light => ({ r, g, b });

const SUNLIGHT = light(2.3, 1.95, 1.5);
const SKYLIGHT = light(0.2, 0.29, 0.48);

export const mix = (from: Light, to: Light, share: number): Light =>
  light(from.r + (to.r - from.r) * share, from.g + (to.g - from.g) * share, from.b + (to.b - from.b) * share);

export const scaled = ({ r, g, b }: Light, factor: number): Light => light(r * factor, g * factor, b * factor);

/** What a colour of sRGB reflects, by a cubic fit of its curve. White is as bright as snow, so that it keeps its shading. */
export function reflectance([red, green, blue]: Rgb): Light {
  const linear = (value: number): number => 0.65 * value * (value * (0.3053 * value + 0.6822) + 0.0125);
  return light(linear(red / 255), linear(green / 255), linear(blue / 255));
}

/** `sun` and `sky` are the shares of their light that fall on it. */
export const lit = ({ r, g, b }: Light, sun: number, sky: number): Light =>
  light(
    r * (SUNLIGHT.r * sun + SKYLIGHT.r * sky),
    g * (SUNLIGHT.g * sun + SKYLIGHT.g * sky),
    b * (SUNLIGHT.b * sun + SKYLIGHT.b * sky),
  );

/** From 0 to 255. Highlights roll off as on film, and the square root stands in for sRGB's curve. */
export const exposed = (value: number): number =>
  255 * Math.sqrt((value * (1.6 * value + 0.22)) / (value * (1.55 * value + 0.6) + 0.3));
