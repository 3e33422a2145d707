import * as heightmap from "@orogen/heightmap";
import { describeOddFields, oddFields } from "@orogen/tools/step-suites";
import { describe, expect, it } from "vitest";

const { builtIns, perspective } = heightmap;
const FIELDS = oddFields(heightmap);

/** In place of examples that need a larger field. */
const FOR_TINY_FIELDS = { crop: {}, join: { overlap: 1 } };

describeOddFields({ heightmap, ...builtIns, optionsFor: ({ id }) => FOR_TINY_FIELDS[id] });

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
