import { portable } from "@orogen/heightmap";

// Angles are in degrees throughout.

export const { exp, log, sinDegrees: sin, cosDegrees: cos, tanDegrees: tan, atan2Degrees: atan2 } = portable;

/** Radians in a degree. */
export const DEGREE = Math.PI / 180;

export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);
export const sinh = (x: number): number => (exp(x) - exp(-x)) / 2;
export const cosh = (x: number): number => (exp(x) + exp(-x)) / 2;
export const atanh = (x: number): number => log((1 + x) / (1 - x)) / 2;

/** It forgives a sine that rounding has taken past 1. */
export function asin(sine: number): number {
  return Math.abs(sine) > 1 + 1e-12 ? NaN : atan2(sine, Math.sqrt(Math.max(0, (1 - sine) * (1 + sine))));
}

/** From −180 to 180, both of which stay. */
export function wrapped(longitude: number): number {
  return Math.abs(longitude) <= 180 + 1e-9 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** Mercator's northing on the unit sphere. At the poles it is large, but finite. */
export function mercatorOf(latitude: number): number {
  return Math.sign(latitude) * log((1 + sin(Math.abs(latitude))) / Math.max(cos(latitude), 1e-40));
}

export const latitudeOfMercator = (northing: number): number => atan2(sinh(Math.max(-99, Math.min(99, northing))), 1);

/** Newton's method in one unknown, given the step that it would take from each value. */
export function settle(start: number, stepFrom: (value: number) => number): number {
  let value = start;
  for (let round = 0; round < 50; round++) {
    const step = stepFrom(value);
    value += step;
    if (!(Math.abs(step) > 1e-12)) break;
  }
  return value;
}

/** Anticlockwise. */
export function turned(x: number, y: number, by: number): [number, number] {
  return [x * cos(by) - y * sin(by), x * sin(by) + y * cos(by)];
}
