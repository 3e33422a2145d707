/** Linear red, green and blue. */
export interface Light {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

export const light = (r: number, g: number, b: number): Light => ({ r, g, b });

export const mix = (from: Light, to: Light, share: number): Light =>
  light(from.r + (to.r - from.r) * share, from.g + (to.g - from.g) * share, from.b + (to.b - from.b) * share);

export const scaled = ({ r, g, b }: Light, factor: number): Light => light(r * factor, g * factor, b * factor);

/** From 0 to 255. Highlights roll off as on film, and the square root stands in for sRGB's curve. */
export const exposed = (value: number): number =>
  255 * Math.sqrt((value * (1.6 * value + 0.22)) / (value * (1.55 * value + 0.6) + 0.3));
