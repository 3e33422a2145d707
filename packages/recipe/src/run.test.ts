import { combine, erode, erodeThermal, noise, normalize, shadedRelief, slope } from "@orogen/heightmap";
import { planRecipe, runRecipe } from "@orogen/recipe";
import { expect, it } from "vitest";

const settings = { size: [40, 30], spacing: 20, seed: 7 };
const plan = (steps, outputs = [{ file: "a.tif" }]) => planRecipe({ version: 1, ...settings, steps, outputs });

it("gives what the same calls give", async () => {
  const steps = [
    { use: "noise", as: "land" },
    { use: "slope", as: "steep" },
    { use: "normalize", as: "weights" },
    { use: "erode", input: "land", mask: "weights", with: { steps: 3 } },
    { use: "erode-thermal" },
  ];
  const outputs = [
    { file: "a.tif" },
    { file: "b.tif", input: "steep" },
    { file: "c.png", input: "land", view: "shaded" },
  ];
  const [last, steep, preview] = await runRecipe(plan(steps, outputs));

  const land = noise(settings);
  expect(last.field).toEqual(erodeThermal(erode(land, { steps: 3, seed: 7, mask: normalize(slope(land)) })));
  expect(steep.field).toEqual(slope(land));
  expect(preview.picture).toEqual(shadedRelief(land));
});

it("reads through the host, leaves its field alone, and labels what it reports", async () => {
  const source = noise(settings);
  const reports = [];
  const [result] = await runRecipe(plan([{ read: "maps\\dem.png", with: { spacing: 2 } }, { use: "normalize" }]), {
    read(file, { spacing, onNotice }) {
      onNotice(`${file} at ${spacing} m`);
      return source;
    },
    onNotice: (notice) => reports.push(notice),
    onProgress: ({ label, fraction }) => reports.push(`${label} ${fraction}`),
  });
  expect([result.field, source]).toEqual([normalize(source), noise(settings)]);
  expect(reports.slice(1)).toEqual([
    "step 1 (maps\\dem.png): maps/dem.png at 2 m",
    "step 2 (normalize) 0",
    "step 2 (normalize) 1",
  ]);
});

it("gives an operator its second field by name", async () => {
  const steps = [
    { use: "noise", as: "land" },
    { use: "slope" },
    { use: "combine", with: { other: "land", mode: "max" } },
  ];
  const [{ field }] = await runRecipe(plan(steps));
  expect(field).toEqual(combine(slope(noise(settings)), { other: noise(settings), mode: "max" }));
  expect(() => plan(steps.with(2, { use: "combine" }))).toThrow('"with.other" must be the name of an earlier step');
});

it("names the step that fails", async () => {
  const steps = [
    { use: "noise", with: { size: 5 }, as: "small" },
    { use: "noise" },
    { use: "join", with: { other: "small" } },
  ];
  await expect(runRecipe(plan(steps))).rejects.toMatchObject({
    message: "step 3 (join): other must have the input's height of 30, not 5",
    path: ["steps", 2],
  });
  await expect(runRecipe(plan([{ read: "a.tif" }]))).rejects.toThrow("give runRecipe a read function");
});

it("passes a cancellation on unchanged", async () => {
  const signal = AbortSignal.abort();
  await expect(runRecipe(plan([{ use: "noise" }]), { onProgress: () => signal.throwIfAborted() })).rejects.toBe(
    signal.reason,
  );
});

it("passes a disabled step's input on, also under its name", async () => {
  const steps = [
    { use: "noise", as: "land" },
    { use: "invert" },
    { use: "gone", input: "land", as: "off", disabled: true },
    { use: "scale" },
  ];
  const outputs = [{ file: "a.tif" }, { file: "b.tif", input: "off" }, { file: "c.tif", input: "land" }];
  const [last, off, land] = await runRecipe(plan(steps, outputs));
  expect([last.field, off.field]).toEqual([land.field, land.field]);
  expect(() => plan([{ use: "noise", disabled: true }, { use: "invert" }])).toThrow("needs land to work on");
});

it("says that a picture lacks the landscape, unless the host draws it", async () => {
  const outputs = [{ file: "a.tif" }, { file: "a.png", view: "shaded" }];
  const plan = planRecipe({ version: 1, size: 9, steps: [{ use: "noise" }], landscape: { seaLevel: 9 }, outputs });
  const notices = [];
  await runRecipe(plan, { onNotice: (notice) => notices.push(notice), draw: ({ field }) => shadedRelief(field) });
  await runRecipe(plan, { onNotice: (notice) => notices.push(notice) });
  expect(notices).toHaveLength(1);
  expect(JSON.stringify(notices)).toContain("give runRecipe a draw function");
});
