import {
  featuresProblem,
  Heightfield,
  type HeightfieldOptions,
  isFieldKind,
  type Picture,
  type PortKind,
  type PortValue,
} from "@orogen/heightmap";
import { createLandscape, type Landscape, type LandscapeSettings } from "@orogen/landscape";

// A message loses classes, and a plugin may send anything. These check what came, and make it whole again.

const shown = (value: unknown): string =>
  value === null || value === undefined ? "nothing" : Array.isArray(value) ? "a list" : `a plain ${typeof value}`;

export function reviveField(value: unknown): Heightfield {
  const { width, height, spacing, data, edge, georeference } = (value ?? {}) as Partial<HeightfieldOptions>;
  if (!(data instanceof Float32Array))
    throw new TypeError(`it is ${shown(value)} with no Float32Array of data, and not a Heightfield`);
  if (georeference) {
    const { west, north, cellWidth, cellHeight } = georeference;
    if (![west, north, cellWidth, cellHeight].every(Number.isFinite) || !(cellWidth > 0 && cellHeight > 0))
      throw new RangeError("its georeference needs west, north, and a positive cellWidth and cellHeight");
  }
  return new Heightfield({ width: width!, height: height!, spacing, data, edge, georeference });
}

/** For what a plugin has made. */
export function soundField(value: unknown): Heightfield {
  const field = reviveField(value);
  const { min, max } = field.range();
  if (min === -Infinity || max === Infinity) throw new RangeError("it has infinite heights");
  return field;
}

/** The same for an output of any kind. */
export function soundValue(value: unknown, kind: PortKind): PortValue {
  if (isFieldKind(kind)) return soundField(value);
  if (kind === "shapes") {
    const problem = featuresProblem(value);
    if (problem) throw new TypeError(`it ${problem}`);
    return value as PortValue;
  }
  const { width = 0, height = 0, data } = (value ?? {}) as Partial<Picture>;
  if (!(data instanceof Uint8ClampedArray && width > 0 && data.length === 4 * width * height))
    throw new TypeError(
      "it needs a width, a height, and as its data a Uint8ClampedArray with four bytes for each pixel",
    );
  return { width, height, data };
}

export function reviveLandscape(value: unknown, fieldOf = reviveField): Landscape {
  const { field, water, ...settings } = (value ?? {}) as LandscapeSettings;
  if (!field) throw new TypeError(`it is ${shown(value)} with no field, and not a Landscape`);
  return createLandscape(fieldOf(field), { ...settings, ...(water && { water: fieldOf(water) }) });
}
