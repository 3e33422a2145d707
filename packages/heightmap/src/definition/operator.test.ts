import {
  defineOperator,
  fillBasins,
  mountains,
  noise,
  numberParameter,
  ParameterError,
  parametersJsonSchema,
  resample,
  slope,
} from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf } from "../testing/fields.js";

const raise = defineOperator({
  id: "raise",
  title: "Raise",
  description: "Adds to every height",
  reach: 0,
  parameters: { by: numberParameter({ description: "How much", unit: "m", min: 0, max: 100, default: 8 }) },
  run(field, { by }, { progress, mayOverwrite }) {
    for (const fraction of [0.5, 0.25, NaN, 7]) progress(fraction);
    const result = mayOverwrite ? field : field.clone();
    result.data.forEach((height, post) => (result.data[post] = height + by));
    return result;
  },
});
const row = (...heights) => fieldOf(heights.length, 1, (x) => heights[x]);

describe("validation", () => {
  it("fills in defaults", () => {
    expect([...raise(row(1)).data, ...raise(row(1), { by: undefined }).data]).toEqual([9, 9]);
  });

  it.each([
    [{ by: 101 }, "raise: by must be a number from 0 to 100 m, not 101"],
    [{ by: "2" }, 'raise: by must be a number from 0 to 100 m, not "2"'],
    [{ by: NaN }, "raise: by must be a number from 0 to 100 m, not NaN"],
    [{ bye: 1 }, "raise: bye is not a parameter; raise takes by"],
  ])("names the fault in %j", (options, message) => {
    expect(() => raise(row(1), options)).toThrow(ParameterError);
    expect(() => raise(row(1), options)).toThrow(message);
  });

  it("refuses what is not a field", () => {
    expect(() => raise({ by: 2 })).toThrow("raise: the input must be a Heightfield");
    expect(() => raise(row(1), 2)).toThrow("raise: parameters go in an object");
  });

  it("describes the parameters in JSON Schema", () => {
    expect(parametersJsonSchema(raise.parameters).properties).toEqual({
      by: { type: "number", minimum: 0, maximum: 100, default: 8, unit: "m", description: "How much" },
    });
  });
});

describe("masking", () => {
  it("blends by the weights, even when the input is given up", () => {
    const result = raise(row(1, 1, 1, 1, NaN), { mask: row(0, 0.25, 1, NaN, 0.5), consume: true });
    expect([...result.data]).toEqual([1, 3, 9, 1, NaN]);
  });

  it("fades a measure to zero and not to the heights", () => {
    const { data } = slope(row(500, 510, 520), { mask: row(0, 0.5, 1) });
    expect([...data]).toEqual([0, expect.closeTo(22.5), expect.closeTo(45)]);
  });

  it("clamps weights, and says so", () => {
    const notices = [];
    const result = raise(row(1, 1), { mask: row(-3, 255), onNotice: (notice) => notices.push(notice) });
    expect([[...result.data], notices]).toEqual([[1, 9], [expect.stringContaining("is clamped")]]);
  });

  it("says so if a mask lies elsewhere on the map", () => {
    const at = (west, crs) => row(1, 1).with({ georeference: { west, north: 0, cellWidth: 1, cellHeight: 1, crs } });
    const noticesWith = (mask, notices = []) => (
      raise(at(0, { epsg: 32632 }), { mask, onNotice: (text) => notices.push(text) }),
      notices
    );
    expect([at(0, { epsg: 32632 }), at(9), at(9, { epsg: 32632 })].map((mask) => noticesWith(mask))).toEqual([
      [],
      [],
      [expect.stringContaining("The mask lies elsewhere")],
    ]);
  });

  it("refuses a mask that cannot fit", () => {
    expect(() => raise(row(1, 1), { mask: row(1) })).toThrow("mask is 1×1, but the field is 2×1");
    expect(() => resample(row(1), { size: 2, mask: row(1) })).toThrow("resample changes the grid");
  });
});

describe("progress", () => {
  it("runs from 0 to 1 and never falls", () => {
    const fractions = [];
    raise(row(1), { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual([0, 0.5, 1]);
  });

  it("cancels by throwing", () => {
    const controller = new AbortController();
    controller.abort(new Error("stop"));
    expect(() => raise(row(1), { onProgress: () => controller.signal.throwIfAborted() })).toThrow("stop");
  });
});

it("refuses a part to a step that needs the whole land", () => {
  const field = noise({ size: 9 });
  const part = { x: 0, y: 0, width: 9, height: 9, whole: { width: 17, height: 17 } };
  expect(() => fillBasins(field, { part })).toThrow("part must be the whole land");
  expect(() => mountains({ size: 17, part })).toThrow("part must be the whole land");
  expect(fillBasins(field, { part: { ...part, whole: { width: 9, height: 9 } } })).toEqual(fillBasins(field));
});
