import { type FieldKind, numberParameter, sizeParameter } from "@orogen/heightmap";
import * as v from "valibot";
import type { Reference } from "../recipe.js";

export const VERSION = 1;
const MAX_STEPS = 10_000;

export const WANTED_REFERENCE = 'must be the name of an earlier step, or { "step": NAME, "output": NAME }';

const mustBe = (wanted: string) => (issue: v.BaseIssue<unknown>) => `must be ${wanted}, not ${issue.received}`;

const text = (description: string): v.GenericSchema<string> =>
  v.pipe(v.string(mustBe("text")), v.nonEmpty("must not be empty"), v.description(description));

const number = v.pipe(v.number(mustBe("a number")), v.finite(mustBe("a number")));

const objectOf = (what: string): v.GenericSchema<Record<string, unknown>> =>
  v.custom(
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
    mustBe(`an object of ${what}`),
  );

const parameters = v.optional(objectOf("parameters"));

const name = v.optional(text("A name by which later steps and outputs can use the result"));
const disabled = v.optional(
  v.pipe(v.boolean(mustBe("true or false")), v.description("Skips it, and passes its input on")),
);

const nameOfStep = v.pipe(v.string(), v.nonEmpty("must not be empty"));

/** Also the schema of an input among a step's parameters. */
export const reference = (description: string): v.OptionalSchema<v.GenericSchema<Reference>, undefined> =>
  v.optional(
    v.pipe(
      v.union(
        [nameOfStep, v.strictObject({ step: nameOfStep, output: v.optional(nameOfStep) }, WANTED_REFERENCE)],
        WANTED_REFERENCE,
      ),
      v.description(description),
    ),
  );

const kind = (description: string): v.OptionalSchema<v.GenericSchema<FieldKind>, undefined> =>
  v.optional(
    v.pipe(v.picklist(["heights", "mask", "measure"], mustBe("heights, mask or measure")), v.description(description)),
  );

const range = v.optional(
  v.pipe(v.strictTuple([number, number], "must be [min, max]"), v.description("The values of black and of white")),
);

const list = (of: string): v.GenericSchema<unknown[]> =>
  v.pipe(
    v.array(v.unknown(), mustBe("a list")),
    v.minLength(1, `must have at least one ${of}`),
    v.maxLength(MAX_STEPS, (issue) => `has ${issue.received} ${of}s, past the limit of ${MAX_STEPS}`),
  );

export const BASE_SIZE = 2049;

/** The schemas of the settings at the top of a recipe, for a host that lets its users override them. */
export const recipeSettings = {
  size: sizeParameter({
    description: "For every generator: posts along each side, or width and height",
    inParts: true,
  }),
  baseSize: numberParameter({
    description: `In tiles: the size at which steps that need the whole map run; by default ${BASE_SIZE}`,
    unit: "posts",
    integer: true,
    min: 16,
    max: 16385,
  }),
  spacing: numberParameter({
    description: "For every generator: distance between posts",
    unit: "m",
    min: 0.001,
    max: 1e6,
  }),
  seed: numberParameter({
    description: "For every step that makes random choices",
    integer: true,
    min: -Number.MAX_SAFE_INTEGER,
    max: Number.MAX_SAFE_INTEGER,
  }),
};

export const recipeFields = {
  $schema: v.optional(text("For editors: the path of this schema")),
  version: v.literal(VERSION, (issue) =>
    typeof issue.input === "number" && issue.input > VERSION
      ? `is ${issue.received}, which needs a newer Orogen`
      : mustBe(`${VERSION}`)(issue),
  ),
  description: v.optional(text("What the recipe makes")),
  ...recipeSettings,
  variables: v.optional(v.pipe(objectOf("values"), v.description('Values by name, which "$name" then stands for'))),
  steps: list("step"),
  landscape: v.optional(v.pipe(objectOf("settings"), v.description("What lies and stands on the land"))),
  materials: v.optional(
    v.pipe(
      v.custom<unknown>(
        (value) => typeof value === "string" || (typeof value === "object" && value !== null && !Array.isArray(value)),
        mustBe("the name of a preset, or an object"),
      ),
      v.description("What covers the ground: a preset, and layers with their rules"),
    ),
  ),
  scatter: v.optional(
    v.pipe(v.array(v.unknown(), mustBe("a list")), v.description("Plants and rocks, with their rules")),
  ),
  outputs: list("output"),
};

export const useFields = {
  use: text("The id of a generator or operator"),
  with: parameters,
  input: reference("The step to work on, if not the one before"),
  mask: reference("A step whose values, from 0 to 1, limit the effect"),
  shapes: reference('The same as "shapes" in "with"'),
  seedOffset: numberParameter({
    description: "Is added to its seed, so that two like steps differ",
    integer: true,
    min: -1e9,
    max: 1e9,
  }),
  as: name,
  disabled,
};

export const readFields = {
  read: v.pipe(
    v.union(
      [text("A file"), v.pipe(v.array(text("A file")), v.minLength(1, "must not be empty"))],
      mustBe("text, or a list of files"),
    ),
    v.description("A file, relative to the recipe, or a list of files that are joined by their positions"),
  ),
  with: parameters,
  kind: kind("What its values mean; by default heights, or for vectors a mask"),
  as: name,
  disabled,
};

export const readSettingFields = {
  format: v.optional(text("The id of its format, if its content does not tell")),
  range,
  spacing: numberParameter({ description: "Distance between posts", unit: "m", min: 0.001, max: 1e6 }),
  noData: v.optional(v.pipe(number, v.description("A stored value that means no-data"))),
  channel: v.optional(
    v.pipe(
      v.union([v.string(), v.number()], mustBe("a name or a number")),
      v.description("The channel or band that holds the heights"),
    ),
  ),
  size: sizeParameter({ description: "Of a RAW file: posts along each side, or width and height" }),
  depth: v.optional(
    v.pipe(v.picklist([8, 16, 32], mustBe("8, 16 or 32")), v.description("Of a RAW file: bits in a sample")),
  ),
  endian: v.optional(v.pipe(v.picklist(["little", "big"], mustBe("little or big")), v.description("Of a RAW file"))),
  entry: v.optional(text("The file to read, in a zip that holds several")),
  lineWidth: numberParameter({ description: "Of a vector file's lines and points", unit: "m", min: 0, max: 1e5 }),
  feather: numberParameter({
    description: "How far a vector file's mask, or a piece of a mosaic, fades out",
    unit: "m",
    min: 0,
    max: 1e5,
  }),
  overview: numberParameter({
    description: "Of a GeoTIFF: which of its coarser copies to read",
    integer: true,
    min: 0,
    max: 64,
  }),
  northUp: v.optional(
    v.pipe(v.boolean(mustBe("true or false")), v.description("Resamples a rotated grid, which so keeps its position")),
  ),
};

export const outputFields = {
  file: text("A path within the output folder"),
  input: reference("The step to write, if not the last"),
  water: reference("The surface of lakes and rivers, if not the latest that was carved into its land"),
  kind: kind("In place of the kind that its step gives"),
  range,
  format: v.optional(text("The id of its format, if its extension does not tell")),
  engine: v.optional(text("Fits it to a game engine: unity, unreal or godot")),
  level: v.optional(text("Makes it a folder with a whole level for unreal, unity, godot or web")),
  view: v.optional(text("Draws this view as a PNG, in place of the heights")),
  with: parameters,
};
