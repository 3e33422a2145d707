import { Drainage, sweepStencil } from "@orogen/heightmap/simulation";
import { expect, it } from "vitest";
import { largestDifference, roughField } from "../testing/fields.js";

it.each(["clamp", "wrap"])("accumulates weights as a walk down from every post does, with the edge %s", (edge) => {
  const drainage = new Drainage(roughField(31, 23, 1, { holes: 0.02, edge }));
  const rain = roughField(31, 23, 2, { holes: 0.1 }).data;
  expect(() => drainage.accumulate(rain)).toThrow("call route first");
  drainage.route({ wander: 0.5 });
  const expected = new Float64Array(rain.length);
  for (const [start, weight] of rain.entries()) {
    for (let post = start, last; post !== last; last = post, post = drainage.receivers[post])
      expected[post] += weight || 0;
  }
  expect(largestDifference(drainage.accumulate(rain), expected)).toBeLessThan(1e-9);
});

it.each([
  ["clamp", undefined],
  ["wrap", undefined],
  ["wrap", new Float32Array(800)],
])("sweeps two planes in place as a plain loop over copies does: %s %#", (edge, memory) => {
  const first = roughField(45, 37, 1, { edge });
  const second = roughField(45, 37, 2, { edge });
  const at = (field, x, y) => (edge === "clamp" && (x < 0 || y < 0 || x > 44 || y > 36) ? NaN : field.get(x, y));
  const plainly = (valueAt) => first.data.map((_, post) => valueAt(post % 45, Math.floor(post / 45)));
  const expected = [
    plainly((x, y) => at(first, x - 1, y - 1) - at(second, x + 1, y)),
    plainly((x, y) => at(first, x, y + 1) + x * y),
  ];
  const planes = [first.data, second.data];
  sweepStencil({ grid: first, inputs: planes, outputs: planes, memory }, (run) => {
    const { memory, inputs, outputs, stride, count, x, y } = run;
    for (let i = 0; i < count; i++) {
      memory[outputs[0] + i] = memory[inputs[0] + i - stride - 1] - memory[inputs[1] + i + 1];
      memory[outputs[1] + i] = memory[inputs[0] + i + stride] + (x + i) * y;
    }
  });
  expect(planes).toEqual(expected);
});
