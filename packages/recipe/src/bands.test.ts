import { runBand, runRecipe } from "@orogen/recipe";
import { expect, it } from "vitest";
import { planOf } from "./testing/worlds.js";

it.each([false, true])("gives the same bytes with helpers as without, where tileable is %s", async (tileable) => {
  const steps = [
    { use: "noise", with: { tileable, octaves: 3 }, as: "land" },
    { use: "normalize", as: "weights" },
    { use: "roughen", input: "land", mask: "weights", with: { octaves: 1 } },
    { use: "erode-thermal", with: { steps: 2, angle: 3 } },
    { use: "mirror" },
  ];
  const plan = planOf({ size: [1500, 1401], steps });
  const shared = new Set();
  const run = (band) => (shared.add(band.use), runBand(structuredClone(band)));
  const [alone] = await runRecipe(plan);
  const [helped] = await runRecipe(plan, { helpers: { count: 3, run } });
  expect([...shared]).toEqual(["noise", "normalize", "roughen", "erode-thermal"]);
  expect({
    ...helped.field,
    data: Buffer.from(helped.field.data.buffer).equals(Buffer.from(alone.field.data.buffer)),
  }).toEqual({ ...alone.field, data: true });
});
