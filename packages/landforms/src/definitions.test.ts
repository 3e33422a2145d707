import * as heightmap from "@orogen/heightmap";
import { landforms } from "@orogen/landforms";
import { describeDefaults, describeOddFields } from "@orogen/tools/step-suites";
import { expect, it } from "vitest";
import { changeOf, correlation } from "./testing/lands.js";

const { mountains, resample } = heightmap;

const steps = {
  heightmap,
  generators: [],
  operators: landforms,
  optionsFor: ({ id }, land) => (id === "coast" ? { seaLevel: 0.2 * land.range().max || 0 } : undefined),
};

describeOddFields(steps);
describeDefaults({ ...steps, active: landforms.map(({ id }) => id) });

const fine = mountains({ size: 513, spacing: 15, seed: 6, scale: 8000 });
const coarse = resample(fine, { size: 257 });

it.each(landforms.map((step) => [step.id, step]))("%s makes the same change at 30 m and at 15 m", (_, step) => {
  const [a, b] = [fine, coarse].map((land) => {
    const change = changeOf(land, step(land, steps.optionsFor(step, fine)));
    return resample(change, { size: 65 }).data;
  });
  expect(correlation(a, b)).toBeGreaterThan(0.85);
});
