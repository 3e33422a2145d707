import { Random } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { gradedFit } from "./graded-fit.js";

it.each([1, 2, 3, 4, 5])("is no worse than the best of all profiles on a ladder of heights, number %s", (seed) => {
  const random = new Random(seed, "fit");
  const targets = Array.from({ length: 30 }, () => random.between(0, 20));
  const weights = targets.map(() => random.between(0.5, 4));
  const rungs = Array.from({ length: 201 }, (_, rung) => rung / 10);
  const least = targets.reduce(
    (costs, target, at) =>
      rungs.map(
        (z, rung) => weights[at] * (z - target) ** 2 + Math.min(...costs.slice(Math.max(rung - 10, 0), rung + 11)),
      ),
    rungs.map(() => 0),
  );
  const fit = gradedFit(targets, weights, () => 1);
  expect(Math.max(...fit.slice(1).map((z, at) => Math.abs(z - fit[at])))).toBeLessThan(1 + 1e-9);
  expect(fit.reduce((sum, z, at) => sum + weights[at] * (z - targets[at]) ** 2, 0)).toBeLessThanOrEqual(
    Math.min(...least),
  );
});
