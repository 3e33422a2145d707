import * as heightmap from "@orogen/heightmap";
import { landforms } from "@orogen/landforms";
import { describeDefaults, describeOddFields } from "@orogen/tools/step-suites";
import { expect, it } from "vitest";
import { changeOf, correlation } from "./testing/lands.js";
import { feature } from "./testing/sketches.js";

const { mapFrameOf, mountains, resample } = heightmap;

/** A shape that lies on the land, of the form that a step takes. */
function shapesFor(id, land) {
  const at = (east, south) =>
    mapFrameOf(land).toMap(east * (land.width - 1) + 0.1 * (east - 0.5), south * (land.height - 1));
  return [
    id.includes("-r")
      ? feature("LineString", [at(0.2, 0.3), at(0.5, 0.6), at(0.8, 0.5)])
      : feature("Point", at(0.5, 0.5)),
  ];
}

const steps = {
  heightmap,
  ...landforms,
  optionsFor({ id, category }, land) {
    if (category === "earthworks") return { shapes: shapesFor(id, land) };
    return id === "coast" ? { seaLevel: 0.2 * land.range().max || 0 } : undefined;
  },
};
const processes = landforms.operators.filter(({ category }) => category === "landforms");

describeOddFields(steps);
describeDefaults({ ...steps, active: processes.map(({ id }) => id) });

const fine = mountains({ size: 513, spacing: 15, seed: 6, scale: 8000 });
const coarse = resample(fine, { size: 257 });

it.each(processes.map((step) => [step.id, step]))("%s makes the same change at 30 m and at 15 m", (_, step) => {
  const [a, b] = [fine, coarse].map((land) => {
    const change = changeOf(land, step(land, steps.optionsFor(step, fine)));
    return resample(change, { size: 65 }).data;
  });
  expect(correlation(a, b)).toBeGreaterThan(0.85);
});
