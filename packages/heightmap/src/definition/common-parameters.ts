import { landParameter } from "./land-defaults.js";
import { numberParameter, type Parameter } from "./parameters.js";

/** A height in metres. Without a default it may be left out. */
export function heightParameter(description: string): Parameter<number, undefined>;
export function heightParameter(description: string, fallback: number): Parameter<number>;
export function heightParameter(description: string, fallback?: number): Parameter<number, number | undefined> {
  const options = { description, unit: "m", min: -1e6, max: 1e6 };
  return fallback === undefined ? numberParameter(options) : numberParameter({ ...options, default: fallback });
}

/** A length on the ground, which may be left out. */
export function distanceParameter(description: string, min = 0.001): Parameter<number, undefined> {
  return numberParameter({ description, unit: "m", min, max: 1e6 });
}

/** A number from 0 to 1. */
export function shareParameter(description: string, fallback: number): Parameter<number> {
  return numberParameter({ description, min: 0, max: 1, default: fallback });
}

/** A length that is relative to the field, so that it holds at any size. */
export function spanParameter(what: string, fallback: number): Parameter<number> {
  return numberParameter({
    description: `${what}, as a share of the longer side`,
    min: 0.0001,
    max: 4,
    default: fallback,
  });
}

export function countParameter(description: string, fallback: number, max: number, min = 0): Parameter<number> {
  return numberParameter({ description, integer: true, min, max, default: fallback });
}

/** For a generator whose heights are stretched to run from 0 up to this. */
export function reliefParameter(
  usual = 1200,
  description = "Height of the highest post above the lowest",
): Parameter<number> {
  return landParameter({ description, unit: "m", min: 0, max: 1e5, usual });
}

export function centerParameters(): { x: Parameter<number>; y: Parameter<number> } {
  return {
    x: shareParameter("The centre, from 0 in the west to 1 in the east", 0.5),
    y: shareParameter("The centre, from 0 in the north to 1 in the south", 0.5),
  };
}
