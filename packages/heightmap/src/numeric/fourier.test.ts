import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { InverseFourier, quickLength } from "./fourier.js";

it.each([1, 2, 3, 5, 16, 30, 45, 100])("a transform of %d values equals the direct sum", (length) => {
  const reals = Float32Array.from({ length }, (_, i) => Math.sin(i * i));
  const imaginaries = Float32Array.from({ length }, (_, i) => Math.cos(3 * i * i));
  const direct = (shift) =>
    Array.from({ length }, (_, k) =>
      reals.reduce((sum, real, i) => {
        const angle = (2 * Math.PI * i * k) / length - shift;
        return sum + real * Math.cos(angle) - imaginaries[i] * Math.sin(angle);
      }, 0),
    );
  const expected = [...direct(0), ...direct(Math.PI / 2)];
  new InverseFourier(length).transform(reals, imaginaries, 0, 1);
  expectClose([...reals, ...imaginaries], expected, 1e-5);
});

it("takes the nearest length with small factors", () => {
  expect([1, 7, 324, 1025, 1009].map(quickLength)).toEqual([1, 8, 324, 1024, 1000]);
});
