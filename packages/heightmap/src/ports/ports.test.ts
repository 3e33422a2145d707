import {
  clamp,
  combine,
  computeFacts,
  defineGenerator,
  defineOperator,
  definePorts,
  erode,
  normalize,
  numberParameter,
  scale,
  slope,
  smooth,
} from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, largestDifference } from "../testing/fields.js";

const port = (kind, more) => ({ kind, description: "", ...more });
const point = (coordinates, properties) => ({ type: "Feature", properties, geometry: { type: "Point", coordinates } });

/** Raises the post under each point, and gives the marks as a mask. */
const pegs = defineOperator({
  id: "pegs",
  reach: 0,
  parameters: { rise: numberParameter({ description: "", min: 0, max: 50, default: 5 }) },
  ports: definePorts({
    inputs: { shapes: port("shapes"), weight: port("mask", { optional: true }) },
    outputs: { height: port("heights"), marks: port("mask") },
  }),
  run(field, { shapes, weight }, { wants, parametersFor, map }) {
    const height = field.clone();
    const marks = wants("marks") ? field.with({ data: undefined }) : undefined;
    for (const shape of shapes) {
      const [x, y] = map.toPosts(shape.geometry.coordinates);
      height.set(x, y, parametersFor(shape).rise * (weight?.get(x, y) ?? 1));
      marks?.set(x, y, 1);
    }
    return { height, marks };
  },
});

const flat = fieldOf(5, 4, () => 0);

it("counts shapes from the south-west post, or on the map, and lets their properties override parameters", () => {
  const raised = pegs(flat, { rise: 7, shapes: [point([0, 0]), point([40, 30], { rise: 9, name: "a" })] });
  expect([raised.get(0, 3), raised.get(4, 0)]).toEqual([7, 9]);
  const placed = flat.with({ georeference: { west: 1000, north: 500, cellWidth: 2, cellHeight: 2 } });
  expect(pegs(placed, { shapes: { type: "FeatureCollection", features: [point([1003, 495])] } }).get(1, 2)).toBe(5);
  expect(() => pegs(flat, { shapes: [point([0, 0], { rise: 99, name: "Hill" })] })).toThrow(
    /rise must be .* not 99.*Hill/,
  );
});

it("makes only the outputs that are asked for, and masks each in its way", () => {
  const options = { shapes: [point([10, 10])], mask: fieldOf(5, 4, () => 0.5) };
  expect(Object.keys(pegs.all(flat, options, []))).toEqual(["height"]);
  const { height, marks } = pegs.all(flat, options);
  expect([height.get(1, 2), marks.get(1, 2)]).toEqual([2.5, 0.5]);
  expect(() => pegs.all(flat, options, ["mark"])).toThrow('has no "mark"; pegs gives height, marks');
});

it("clamps a mask input, with a notice", () => {
  const codes = [];
  const options = {
    shapes: [point([0, 0])],
    weight: fieldOf(5, 4, () => 3),
    onNotice: (_, { code }) => codes.push(code),
  };
  expect([pegs(flat, options).get(0, 3), codes]).toEqual([5, ["mask-clamped"]]);
});

describe("a generator's input", () => {
  const copy = defineGenerator({
    id: "copy",
    reach: 0,
    ports: definePorts({ inputs: { guide: port("heights", { optional: true }) } }),
    run: (field, { guide }) => guide ?? field,
  });

  it("is fitted to its grid, with a notice if that stretches it", () => {
    const codes = [];
    const options = { guide: fieldOf(5, 4, (x, y) => 8 * x + 4 * y), onNotice: (_, { code }) => codes.push(code) };
    const fitted = copy({ ...options, size: [9, 7], spacing: 5 });
    expect(largestDifference(fitted.data, fieldOf(9, 7, (x, y) => 4 * x + 2 * y).data)).toBeLessThan(1e-5);
    expect([fitted.spacing.x, codes]).toEqual([5, []]);
    copy({ ...options, size: [9, 7], spacing: 50 });
    expect(codes).toEqual(["stretched"]);
  });

  it("may be left out", () => expect(copy({ size: 2 }).range().max).toBe(0));
});

it("refuses to stretch a field that lies elsewhere on the map", () => {
  const at = (west) => ({ georeference: { west, north: 0, cellWidth: 10, cellHeight: 10, crs: { epsg: 32632 } } });
  const weight = fieldOf(9, 9, () => 1, at(7000));
  expect(() => pegs(flat.with(at(0)), { shapes: [], weight })).toThrow("weight has 9×9 posts, and covers other ground");
});

it.each([
  [undefined, "shapes must be a list of GeoJSON features"],
  [[{ type: "Point", coordinates: [1, 2] }], 'number 1: it needs a "geometry"'],
  [[point([0, 0]), point([1, "2"])], 'number 2: the "coordinates" of a Point are like [x, y]'],
])("says what is wrong with the shapes %j", (shapes, message) => {
  expect(() => pegs(flat, { shapes })).toThrow(message);
});

it.each([
  [{ inputs: { a: port("height") } }, 'the port "a" needs a kind'],
  [{ inputs: { mask: port("mask") } }, 'cannot be named "mask"'],
  [{ outputs: { lines: port("shapes"), height: port("heights") } }, "must be a field if any is"],
  [{ outputs: { height: port("heights") } }, 'must return an object that has its output "height"'],
])("refuses the ports %j", (ports, message) => {
  expect(() => defineOperator({ id: "bad", reach: 0, ports: definePorts(ports), run: (field) => field })(flat)).toThrow(
    message,
  );
});

it.each([
  [smooth, {}, "mask", undefined, "mask"],
  [erode, {}, "mask", undefined, "heights"],
  [slope, {}, "heights", undefined, "measure"],
  [scale, { factor: -1, offset: 1 }, "mask", undefined, "mask"],
  [scale, { factor: 500 }, "mask", undefined, "measure"],
  [normalize, {}, "heights", undefined, "heights"],
  [normalize, {}, "measure", undefined, "mask"],
  [clamp, { min: 26 }, "mask", undefined, "measure"],
  [combine, {}, "mask", "mask", "mask"],
  [combine, {}, "mask", "heights", "heights"],
  [combine, {}, "measure", "mask", "measure"],
])("the kind of a result: %#", async (operator, given, input, other, kind) => {
  const facts = await computeFacts(operator, { parameters: operator.parse(given), input, others: { other } });
  expect(facts.kind).toBe(kind);
});

it("says how to declare ports", () => {
  expect(() => defineOperator({ id: "bare", reach: 0, ports: { inputs: {} } })).toThrow("must be made by definePorts");
});
