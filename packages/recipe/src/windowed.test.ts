import { crop, fieldOf, noise, resample, sourceOf } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { regriddedBy } from "./index.js";

it.each(["clamp", "wrap", "opposite"])("gives by windows what a step gives whole, with the edge %s", (edge) => {
  const land = noise({ size: [60, 40], wavelength: 300 }).with({ edge });
  const steps = [
    [resample, { size: [95, 70] }],
    [resample, { size: [17, 11] }],
    [crop, { x: 30, y: 5, size: [30, 20] }],
  ];
  for (const [definition, given] of steps) {
    const source = regriddedBy(sourceOf(land), { definition, parameters: definition.parse(given) });
    expect(fieldOf(source)).toEqual(definition(land, given));
  }
});
