import { builtIns, defineOperator, definePorts } from "@orogen/heightmap";
import { edgesOf, parseRecipe, planRecipe, recipeJsonSchema } from "@orogen/recipe";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";

const carve = defineOperator({
  id: "carve",
  reach: 0,
  ports: definePorts({ inputs: { shapes: { kind: "shapes", description: "Lines" } } }),
  run: (field) => field,
});
const catalog = { ...builtIns, operators: [...builtIns.operators, carve] };
const START = [
  { use: "noise", as: "land" },
  { use: "erode", as: "worn" },
  { use: "shapes", with: { features: [] }, as: "road" },
];
const recipeOf = (steps, outputs = [{ file: "a.tif" }]) => ({ version: 1, steps: [...START, ...steps], outputs });
const plan = (...parts) => planRecipe(recipeOf(...parts), { catalog });

function failureOf(work) {
  try {
    return work();
  } catch ({ code, message }) {
    return [code, message];
  }
}

it.each([
  [
    [{ use: "smooth", mask: { step: "worn", output: "silt" } }],
    "unknown-port",
    'step 4 (smooth): "mask" names no output of step 2 (erode): "silt". It gives "height" (heights), "flow" (measure), "wear" (measure), "deposit" (measure).',
  ],
  [
    [{ use: "carve", with: { shape: "road" } }],
    "unknown-key",
    'step 4 (carve): "with.shape" is not known here. Did you mean "shapes"?',
  ],
  [
    [{ use: "carve", with: { shapes: "worn" } }],
    "wrong-kind",
    'step 4 (carve): "with.shapes" takes shapes, but step 2 (erode) gives heights. These would fit: "road".',
  ],
  [
    [{ use: "smooth", mask: "road" }],
    "wrong-kind",
    'takes a mask, but step 3 (shapes) gives shapes. These would fit: "land", "worn", { "step": "worn", "output": "flow" }',
  ],
  [[{ use: "smooth", input: "worn.wear" }], "unknown-step", 'write { "step": "worn", "output": "wear" }'],
  [[{ use: "carve" }], "bad-recipe", 'and is missing. These would fit: "road".'],
  [[{ use: "smooth", shapes: "road" }], "unknown-port", "smooth takes no shapes"],
  [
    [{ use: "combine", with: { other: "end" } }, { use: "smooth" }, { use: "invert", as: "end" }],
    "cycle",
    'step 4 (combine): "with.other" makes a cycle: it needs "end", that is step 6, which needs step 5, which needs step 4. These would fit: "land"',
  ],
  [
    [
      { use: "smooth", mask: "next" },
      { use: "noise", as: "next" },
    ],
    "later-step",
    '"next" is step 5. Move that before this one.',
  ],
  [
    [
      { use: "erode", disabled: true, as: "off" },
      { use: "smooth", mask: { step: "off", output: "wear" } },
    ],
    "unknown-port",
    "step 4, which is disabled",
  ],
  [
    [{ use: "smooth", mask: { step: "worn", port: "wear" } }],
    "bad-recipe",
    '"mask" must be the name of an earlier step, or { "step": NAME, "output": NAME }',
  ],
  [[{ use: "smooth", seedOffset: 1 }], "bad-recipe", "smooth makes no random choices"],
  [
    [{ use: "shapes", with: { features: [{ type: "Point" }] } }],
    "bad-parameter",
    '"with.features" has a wrong feature, number 1',
  ],
])("says what is wrong with %j", (steps, code, message) => {
  expect(failureOf(() => plan(steps))).toEqual([code, expect.stringContaining(message)]);
});

it("refuses a view of shapes", () => {
  expect(() => plan([], [{ file: "a.png", view: "shaded", input: "road" }])).toThrow(
    "takes heights, but step 3 (shapes) gives shapes",
  );
});

it("passes over steps that give shapes, and files that are taken as shapes, to find the land", () => {
  const { steps } = plan([
    { read: "a.shp", as: "a" },
    { read: "b.shp", as: "b" },
    { use: "carve", shapes: "a" },
    { use: "carve", with: { shapes: "b" } },
  ]);
  expect(edgesOf(steps[5])).toEqual({ "": { step: 1 }, shapes: { step: 3, output: "shapes" } });
});

it("adds a step's seed offset to whatever seed it has", () => {
  const steps = [
    { use: "noise", seedOffset: 2 },
    { use: "roughen", seedOffset: -1, with: { seed: 50 } },
  ];
  const seedsWith = (seed) =>
    planRecipe(recipeOf(steps), { seed })
      .steps.slice(3)
      .map(({ parameters }) => parameters.seed);
  expect([seedsWith(), seedsWith(10)]).toEqual([
    [3, 49],
    [12, 49],
  ]);
});

describe("variables", () => {
  const recipe = {
    version: 1,
    variables: { side: 9, basis: "simplex", wraps: false },
    size: ["$side", "${side}"],
    steps: [{ use: "noise", with: { basis: "$basis", tileable: "$wraps" } }],
    outputs: [{ file: "$basis-${side}x$$.tif" }],
  };

  it("stand for whole values and for parts of text, and can be set as text", () => {
    const { steps, outputs, text } = parseRecipe(JSON.stringify(recipe), { variables: { side: " 17", wraps: "true" } });
    expect(steps[0].parameters).toMatchObject({ size: [17, 17], basis: "simplex", tileable: true });
    expect([outputs[0].file, JSON.parse(text).variables]).toEqual([
      "simplex-17x$.tif",
      { side: 17, basis: "simplex", wraps: true },
    ]);
  });

  it("must be declared, and without any a dollar sign is plain text", () => {
    const outputs = [{ file: "$sid.tif" }];
    expect(() => planRecipe({ ...recipe, outputs })).toThrow(
      'output 1: "file" names no variable: "sid". Did you mean "side"?',
    );
    expect(plan([], outputs).outputs[0].file).toBe("$sid.tif");
  });

  it("pass the JSON Schema, as ports do", () => {
    const isValid = new Ajv({ strict: false, validateFormats: false }).compile(recipeJsonSchema(catalog));
    const ported = recipeOf([{ use: "carve", with: { shapes: "road" }, mask: { step: "worn", output: "wear" } }]);
    expect([isValid(recipe), isValid(ported), isValid({ ...recipe, size: "large" })]).toEqual([true, true, false]);
  });
});
