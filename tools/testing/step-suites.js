// What every generator and operator must stand, in whichever package it lives.
import { describe, expect, it } from "vitest";

/**
 * @typedef {object} Steps
 * @property {any} heightmap The heightmap module, which this package cannot depend on.
 * @property {any[]} generators
 * @property {any[]} operators
 * @property {(step: any, land: { width: number, height: number, spacing: any }) => object | undefined} [optionsFor]
 *   What a step needs in place of its example or its defaults, such as shapes that lie on the land.
 */

/** @type {(values: Float32Array) => number} */
const mean = (values) => values.reduce((sum, value) => sum + (value || 0), 0) / values.length;

/** @type {(step: any) => [string, any]} */
const named = (step) => [step.id, step];

/** @type {(field: any) => number} */
const reliefOf = (field) => field.range().max - field.range().min;

/** @type {(step: any) => string} */
const kindOf = ({ ports }) => Object.values(ports.outputs)[0].kind;

/** @type {(heightmap: any, width: number, height: number, seed: number, options?: any) => any} */
function roughField({ Heightfield, Random }, width, height, seed, { holes = 0, ...options } = {}) {
  const random = new Random(seed, "test");
  const data = new Float32Array(width * height).map(() => (random.next() < holes ? NaN : random.between(0, 100)));
  return new Heightfield({ width, height, spacing: 10, data, ...options });
}

/** @type {(heightmap: any) => Record<string, any>} */
export function oddFields(heightmap) {
  /** @type {(width: number, height: number, value: number) => any} */
  const level = (width, height, value) =>
    new heightmap.Heightfield({ width, height, spacing: 10, data: new Float32Array(width * height).fill(value) });
  const georeference = { west: 5, north: 9, cellWidth: 10, cellHeight: 10, crs: { epsg: 32632 } };
  return {
    "1×1": level(1, 1, 7),
    "2×N": roughField(heightmap, 2, 19, 1),
    "N×1, wrapping": roughField(heightmap, 19, 1, 2, { edge: "wrap" }),
    flat: level(9, 7, 3),
    "all no-data": level(5, 4, NaN),
    holed: roughField(heightmap, 23, 37, 3, { holes: 0.1, georeference }),
    "wrapping, with oblong cells": roughField(heightmap, 21, 18, 4, { edge: "wrap", spacing: { x: 3, y: 11 } }),
  };
}

/** @type {(steps: Steps) => void} */
export function describeOddFields({ heightmap, generators, operators, optionsFor }) {
  const { categories, Heightfield, hillshade, noise } = heightmap;
  // Kernels are shared, so a caller that uses them from a callback must not disturb the run.
  const meddle = () => hillshade(noise({ size: 9, seed: 99, warp: 1 }), { azimuth: 10, exaggeration: 5 });

  it("puts every step in a known category", () => {
    const steps = [...generators, ...operators];
    expect(steps.filter(({ category }) => !(category in categories)).map(({ id }) => id)).toEqual([]);
  });

  describe.each(operators.map(named))("%s", (_, operator) => {
    it.each(Object.entries(oddFields(heightmap)))("on a field that is %s", (_, field) => {
      const others = Object.keys(operator.inputs).map((name) => [
        name,
        roughField(heightmap, field.width, field.height, 9, { spacing: field.spacing }),
      ]);
      const options = { ...(optionsFor?.(operator, field) ?? operator.example), ...Object.fromEntries(others) };
      const before = field.clone();
      const outputs = operator.all(field, options);
      const [result] = Object.values(outputs);
      expect(field).toEqual(before);
      expect(operator(field.clone(), { ...options, consume: true, onProgress: meddle })).toEqual(result);
      for (const [name, { data }] of Object.entries(outputs).filter(([, value]) => value instanceof Heightfield)) {
        expect(data.buffer, name).not.toBe(field.data.buffer);
        expect(
          data.findIndex((/** @type {number} */ value) => Math.abs(value) === Infinity),
          name,
        ).toBe(-1);
        if (operator.masking !== "none" && operator.ports.outputs[name].kind === "mask")
          expect(
            data.findIndex((/** @type {number} */ share) => share < 0 || share > 1),
            name,
          ).toBe(-1);
      }
      if (operator.masking === "none") return;
      if (operator.id !== "fill-voids")
        expect(Array.from(result.data, Number.isNaN)).toEqual(Array.from(field.data, Number.isNaN));
      expect(result.with({ data: field.data })).toEqual(field);
    });
  });

  describe.each(generators.map(named))("%s", (_, generator) => {
    it.each([[[1, 1]], [[2, 41]], [[70, 33]]])("fills %j posts, the same way twice", (size) => {
      const field = generator({ size, spacing: 25, seed: 5 });
      expect(field).toBeInstanceOf(Heightfield);
      expect([field.width, field.height, field.spacing]).toEqual([...size, { x: 25, y: 25 }]);
      expect(field.data.every(Number.isFinite)).toBe(true);
      expect(generator({ size, spacing: 25, seed: 5, onProgress: meddle })).toEqual(field);
    });

    it.skipIf(generator.category === "fields")("differs by seed", () => {
      expect(generator({ size: 33, seed: 1 }).data).not.toEqual(generator({ size: 33, seed: 2 }).data);
    });

    it("refuses a size past the limit", () => {
      expect(() => generator({ size: 16386 })).toThrow("size 16386×16386 is past the limit");
    });
  });
}

/**
 * With no parameters, every step must give sane land, however close or far apart its posts are. The operators in `active` must
 * also change it, or say why not.
 * @type {(steps: Steps & { active: string[] }) => void}
 */
export function describeDefaults({ heightmap, generators, operators, optionsFor, active }) {
  const { mountains, noise, resample, slope } = heightmap;
  /** @type {(field: any) => number} */
  const meanSlope = (field) => mean(slope(field).data);
  const scene = mountains({ size: 129, spacing: 120, seed: 2 });

  describe.each([0.5, 2, 30, 1000])("at %s m", (spacing) => {
    // Generators are made for maps of about 15 km, and keep their heights on a smaller one unless its posts are close.
    const size = spacing === 30 ? [513, 65] : 65;

    for (const generator of generators.filter(({ category }) => category !== "fields"))
      it(`${generator.id} makes land that could stand`, () => {
        const land = generator({ size, spacing, seed: 3 });
        expect(meanSlope(land)).toBeLessThan(40);
        expect(reliefOf(land)).toBeLessThan(9000);
        expect(reliefOf(land)).toBeGreaterThan(0.0005 * 64 * spacing);
      });

    const side = spacing === 30 ? 257 : 129;
    const relief = Math.min(0.1 * side * spacing, 3000);
    const factor = relief / reliefOf(scene);
    const data = resample(scene, { size: side }).data.map((/** @type {number} */ z) => z * factor);
    const land = scene.with({ width: side, height: side, spacing, data });
    const other = land.with({
      data: noise({ size: side, spacing: 1, wavelength: side / 2, amplitude: relief / 4, octaves: 2 }).data,
    });

    it.each(operators.filter((step) => kindOf(step) === "heights").map(named))(
      "%s does not ruin the land",
      (id, operator) => {
        const inputs = Object.fromEntries(Object.keys(operator.inputs).map((name) => [name, other]));
        let hasSpoken = false;
        const result = operator(land, {
          ...optionsFor?.(operator, land),
          ...inputs,
          onNotice: () => (hasSpoken = true),
        });
        expect(meanSlope(result)).toBeLessThan(2 * meanSlope(land) + 5);
        expect(reliefOf(result)).toBeLessThan(2.5 * relief);
        /** @type {Float32Array} */
        const changes = data.map((/** @type {number} */ z, /** @type {number} */ post) =>
          Math.abs(result.data[post] - z),
        );
        if (active.includes(id) && !hasSpoken) expect(changes.some((change) => change > 0.001 * relief)).toBe(true);
        // A push of a quarter of the map would leave nothing of it.
        if (id === "warp") expect(mean(changes)).toBeLessThan(0.15 * relief);
      },
    );
  });
}
