import { builtIns, categories, Heightfield, hillshade, noise, perspective } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, roughField } from "./testing/fields.js";

const georeference = { west: 5, north: 9, cellWidth: 10, cellHeight: 10, crs: { epsg: 32632 } };
const FIELDS = {
  "1×1": fieldOf(1, 1, () => 7),
  "2×N": roughField(2, 19, 1),
  "N×1, wrapping": roughField(19, 1, 2, { edge: "wrap" }),
  flat: fieldOf(9, 7, () => 3),
  "all no-data": fieldOf(5, 4, () => NaN),
  holed: roughField(23, 37, 3, { holes: 0.1, georeference }),
  "wrapping, with oblong cells": roughField(21, 18, 4, { edge: "wrap", spacing: { x: 3, y: 11 } }),
};

/** In place of examples that need a larger field. */
const FOR_TINY_FIELDS = { crop: {}, join: { overlap: 1 } };

// Kernels are shared, so a caller that uses them from a callback must not disturb the run.
const meddle = () => hillshade(noise({ size: 9, seed: 99, warp: 1 }), { azimuth: 10, exaggeration: 5 });

it("puts every step in a known category", () => {
  const steps = [...builtIns.generators, ...builtIns.operators];
  expect(steps.filter(({ category }) => !(category in categories)).map(({ id }) => id)).toEqual([]);
});

describe.each(builtIns.operators)("$id", (operator) => {
  it.each(Object.entries(FIELDS))("on a field that is %s", (_, field) => {
    const others = Object.keys(operator.inputs).map((name) => [
      name,
      roughField(field.width, field.height, 9, { spacing: field.spacing }),
    ]);
    const options = { ...(FOR_TINY_FIELDS[operator.id] ?? operator.example), ...Object.fromEntries(others) };
    const before = field.clone();
    const result = operator(field, options);
    expect(field).toEqual(before);
    expect(result.data.buffer).not.toBe(field.data.buffer);
    expect(result.data.some((value) => Math.abs(value) === Infinity)).toBe(false);
    expect(operator(field.clone(), { ...options, consume: true, onProgress: meddle })).toEqual(result);
    if (operator.masking === "none") return;
    if (Object.values(operator.ports.outputs)[0].kind === "mask")
      expect(result.data.some((share) => share < 0 || share > 1)).toBe(false);
    if (operator.id !== "fill-voids")
      expect(Array.from(result.data, Number.isNaN)).toEqual(Array.from(field.data, Number.isNaN));
    expect(result.with({ data: field.data })).toEqual(field);
  });
});

describe.each(builtIns.generators)("$id", (generator) => {
  it.each([[[1, 1]], [[2, 41]], [[70, 33]]])("fills %j posts, the same way twice", (size) => {
    const field = generator({ size, spacing: 25, seed: 5 });
    expect(field).toBeInstanceOf(Heightfield);
    expect([field.width, field.height, field.spacing]).toEqual([...size, { x: 25, y: 25 }]);
    expect(field.data.every(Number.isFinite)).toBe(true);
    expect(generator({ size, spacing: 25, seed: 5, onProgress: meddle })).toEqual(field);
  });

  it("differs by seed", () => {
    expect(generator({ size: 33, seed: 1 }).data).not.toEqual(generator({ size: 33, seed: 2 }).data);
  });

  it("refuses a size past the limit", () => {
    expect(() => generator({ size: 16386 })).toThrow("size 16386×16386 is past the limit");
  });
});

describe.each(builtIns.views.filter(({ id }) => id !== "perspective"))("$id", (view) => {
  it.each(Object.entries(FIELDS))("draws a field that is %s, clear where it has no data", (_, field) => {
    const { width, height, data } = view(field);
    expect([width, height]).toEqual([field.width, field.height]);
    // The alpha of a splat map is a weight.
    if (view.id === "splat") return;
    expect([...data].filter((_, at) => at % 4 === 3)).toEqual(
      Array.from(field.data, (z) => (Number.isNaN(z) ? 0 : 255)),
    );
  });
});

it.each(Object.entries(FIELDS))("perspective draws a field that is %s, with no black or clear pixel", (_, field) => {
  for (const seaLevel of [undefined, 20]) {
    const { width, height, data } = perspective(field, { size: [24, 16], seaLevel });
    expect([width, height]).toEqual([24, 16]);
    expect(data.every((value, at) => (at % 4 === 3 ? value === 255 : value > 0))).toBe(true);
  }
});
