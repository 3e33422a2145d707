import { planRecipe, RecipeError, recipeJsonSchema } from "@orogen/recipe";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";

const recipe = (changes) => ({
  version: 1,
  steps: [{ use: "noise", as: "land" }],
  outputs: [{ file: "a.tif" }],
  ...changes,
});
const withStep = (step) => recipe({ steps: [{ use: "noise", as: "land" }, step] });
const withOutput = (output) => recipe({ outputs: [{ file: "a.tif" }, output] });

/** Faults that the JSON Schema can see too. */
const FAULTS_OF_SHAPE = [
  [[], "a recipe must be an object"],
  [recipe({ version: undefined }), '"version" must be 1'],
  [recipe({ version: 2, tiles: 4 }), '"version" is 2, which needs a newer Orogen'],
  [{ version: 1, step: [] }, '"step" is not known here. Did you mean "steps"?'],
  [recipe({ steps: [] }), '"steps" must have at least one step'],
  [recipe({ steps: Array(10_001).fill({ use: "noise" }) }), "has 10001 steps, past the limit of 10000"],
  [recipe({ seed: 1.5 }), '"seed" must be a whole number'],
  [recipe({ size: "big" }), '"size" must be a whole number of at least 1, or a width and a height'],
  [withStep("erode"), "step 2 must be an object"],
  [withStep({}), 'step 2: "use" is missing'],
  [withStep({ use: "erod" }), 'step 2 (erod): "use" names no generator or operator: "erod". Did you mean "erode"?'],
  [
    withStep({ use: "erode", with: { steps: 0 } }),
    'step 2 (erode): "with.steps" must be a whole number from 1 to 10000, not 0',
  ],
  [withStep({ use: "erode", with: { strenght: 1 } }), '"with.strenght" is not known here. Did you mean "strength"?'],
  [withStep({ use: "erode", steps: 5 }), '"steps" is a parameter, and belongs in "with"'],
  [withStep({ use: "erode", with: [] }), '"with" must be an object of parameters'],
  [withStep({ use: "erode", read: "a.tif" }), '"read" cannot be in one step with "use"'],
  [withStep({ read: "a.png", with: { range: [1] } }), 'step 2 (a.png): "with.range" must be'],
  [
    withOutput({ file: "b.png", view: "shade" }),
    'output 2 (b.png): "view" names no view: "shade". Did you mean "shaded"?',
  ],
  [
    withOutput({ file: "b.png", view: "shaded", with: { azimuth: 400 } }),
    '"with.azimuth" must be a number from 0 to 360',
  ],
];

const ESCAPES = ["../b.tif", "a/../../b.tif", "/b.tif", "C:\\b.tif", "..\\b.tif", "\\\\host\\b.tif", "b\0.tif"];
const FAULTS_OF_MEANING = [
  [recipe({ size: 20_000 }), '"size" 20000×20000 is past the limit'],
  [recipe({ steps: [{ use: "erode" }] }), "needs land to work on"],
  [withStep({ use: "slope", input: "lnad" }), '"input" names no earlier step: "lnad". Did you mean "land"?'],
  [
    withStep({ use: "slope", mask: "self", as: "self" }),
    '"mask" makes a cycle: "self" is this very step. These would fit: "land".',
  ],
  [withStep({ use: "slope", input: "constructor" }), '"input" names no earlier step'],
  [withStep({ use: "slope", as: "land" }), '"as" repeats the name "land" of step 1'],
  [withStep({ use: "noise", mask: "land" }), '"mask" is for operators'],
  [withStep({ use: "resample" }), '"with.size" is required'],
  [withStep({ use: "resample", with: { size: 3 }, mask: "land" }), "resample changes the grid"],
  [withStep({ use: "mountains", with: { scale: 10 } }), '"with.scale" must span 16 posts'],
  [withOutput({ file: "./A.tif" }), '"file" is also written by output 1'],
  [withOutput({ file: "b/" }), "must name a file"],
  [withOutput({ file: "b.tif", view: "shaded" }), "must end in .png"],
  ...ESCAPES.map((file) => [withOutput({ file }), "must stay inside the output folder"]),
];

it.each([...FAULTS_OF_SHAPE, ...FAULTS_OF_MEANING].map(([value, message]) => [message, value]))(
  "says: %s",
  (message, value) => {
    expect(() => planRecipe(value)).toThrow(RecipeError);
    expect(() => planRecipe(value)).toThrow(message);
  },
);

it("gives the path of the field at fault", () => {
  const faulty = withStep({ use: "erode", with: { steps: 0 } });
  expect(() => planRecipe(faulty)).toThrow(expect.objectContaining({ path: ["steps", 1, "with", "steps"] }));
});

it("takes a step's own setting first, then the caller's, then the recipe's", () => {
  const steps = [{ use: "noise", with: { size: 9 } }, { use: "erode" }];
  const [first, second] = planRecipe(recipe({ size: 17, spacing: 5, seed: 3, steps }), { size: 33, seed: 4 }).steps;
  expect([first.parameters, second.parameters]).toMatchObject([{ size: 9, spacing: 5, seed: 4 }, { seed: 4 }]);
});

describe("the JSON Schema", () => {
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(recipeJsonSchema());

  it("accepts a recipe that uses every field", () => {
    const steps = [
      { read: "a.png", with: { range: [0, 1], spacing: 2, noData: 0, format: "png" }, as: "mask" },
      { use: "noise", with: { basis: "cellular", tileable: true }, as: "land" },
      { use: "erode", input: "land", mask: "mask" },
    ];
    const outputs = [
      { file: "a.bin", format: "geotiff", input: "land" },
      { file: "b.png", view: "shaded", with: { seaLevel: 0 } },
    ];
    const full = recipe({
      $schema: "schema.json",
      description: "All",
      size: [3, 4],
      spacing: 1,
      seed: 2,
      steps,
      outputs,
    });
    expect([isValid(full), planRecipe(full).steps.length]).toEqual([true, 3]);
  });

  it("refuses what validation refuses", () => {
    expect(FAULTS_OF_SHAPE.filter(([value]) => isValid(value))).toEqual([]);
  });
});
