import {
  builtIns,
  type Catalog,
  ParameterError,
  parseParameters,
  type Size,
  sizeProblem,
  suggest,
} from "@orogen/heightmap";
import { labelOf } from "./errors.js";
import { Place } from "./place.js";
import type { Plan, PlannedOutput, PlannedStep } from "./plan.js";
import {
  BASE_SIZE,
  outputFields,
  readFields,
  readSettingFields,
  recipeFields,
  recipeSettings,
  useFields,
} from "./shape.js";

interface Settings {
  readonly size?: Size;
  readonly spacing?: number;
  readonly seed?: number;
}

/** `size`, `baseSize`, `spacing` and `seed` replace those at the top of the recipe. */
export interface PlanOptions extends Settings {
  /** The definitions that the recipe may use. Default `builtIns`. */
  readonly catalog?: Catalog;
  readonly baseSize?: number;
  /** The plan is for a `World`, whose land may be larger than fits in memory. */
  readonly tiled?: boolean;
}

const fieldOf = (value: unknown, key: string): unknown => (value as Record<string, unknown> | null | undefined)?.[key];

/** Takes a recipe's steps in order and then its outputs, and resolves the names between them. */
class Planner {
  readonly steps: PlannedStep[] = [];
  readonly outputs: PlannedOutput[] = [];
  readonly #stepsByName = new Map<string, number>();
  readonly #numbers = new Map<string, number>();
  /** The planned step that the next one reads by default, or −1. */
  #last = -1;
  readonly #outputsByFile = new Map<string, string>();

  constructor(
    readonly catalog: Catalog,
    readonly settings: Settings,
    readonly tiled: boolean,
  ) {}

  addStep(value: unknown, index: number): void {
    const path = ["steps", index];
    const place = new Place(path, labelOf(path, fieldOf(value, "use") ?? fieldOf(value, "read")));
    const reads = fieldOf(value, "read") !== undefined;
    if (reads && fieldOf(value, "use") !== undefined) throw place.error("read", 'cannot be in one step with "use"');
    if (fieldOf(value, "disabled") === true) {
      // Its id and parameters are not looked at, so that a step whose plugin is missing can be switched off.
      const { input } = reads
        ? { ...place.parseFields(readFields, value), input: undefined }
        : place.parseFields(useFields, value);
      this.#last = this.#resolve(place, "input", input);
    } else {
      this.#last = this.steps.push(reads ? this.#planRead(place, value) : this.#planUse(place, value)) - 1;
    }
    const name = fieldOf(value, "as") as string | undefined;
    if (name === undefined) return;
    if (this.#stepsByName.has(name))
      throw place.error("as", `repeats the name "${name}" of step ${this.#numbers.get(name)!}`);
    this.#stepsByName.set(name, this.#last);
    this.#numbers.set(name, index + 1);
  }

  addOutput(value: unknown): void {
    const path = ["outputs", this.outputs.length];
    const place = new Place(path, labelOf(path, fieldOf(value, "file")));
    const output = place.parseFields(outputFields, value);
    const { label } = place;
    const planned = {
      label,
      file: this.#claimFile(place, output.file),
      input: this.#resolve(place, "input", output.input),
    };
    if (output.view === undefined) {
      this.outputs.push({ ...planned, format: output.format, engine: output.engine, parameters: output.with });
      return;
    }
    for (const key of ["format", "engine"] as const) {
      if (output[key] !== undefined) throw place.error(key, "cannot be chosen for a view, which is a PNG");
    }
    if (!/\.png$/i.test(planned.file)) throw place.error("file", "must end in .png, as a view is a PNG");
    const definition = place.choose("view", output.view, "view", this.catalog.views);
    place.parameters.parseParameters(definition, output.with);
    this.outputs.push({ ...planned, view: { definition, parameters: output.with ?? {} } });
  }

  planLandscape({ water, ...settings }: Record<string, unknown>): Plan["landscape"] {
    if (water === undefined) return { settings };
    const place = new Place(["landscape"], "", "landscape.");
    if (typeof water !== "string") throw place.error("water", "must be the name of a step");
    return { settings, water: this.#resolve(place, "water", water) };
  }

  #planRead(place: Place, value: unknown): PlannedStep {
    const { read, with: given = {} } = place.parseFields(readFields, value);
    const settings = place.parameters.parseFields(readSettingFields, given);
    // Recipes move between systems, so a Windows path must work everywhere.
    return { kind: "read", label: place.label, file: read.replaceAll("\\", "/"), settings };
  }

  #planUse(place: Place, value: unknown): PlannedStep {
    const candidates = [...this.catalog.generators, ...this.catalog.operators];
    const { parameters: known = {} } = candidates.find(({ id }) => id === fieldOf(value, "use")) ?? {};
    const stray = Object.keys(known).find((name) => !(name in useFields) && fieldOf(value, name) !== undefined);
    if (stray) throw place.error(stray, 'is a parameter, and belongs in "with"');
    const step = place.parseFields(useFields, value);
    const definition = place.choose("use", step.use, "generator or operator", candidates);
    const { label } = place;
    if (definition.kind === "generator") {
      const misplaced = (["input", "mask"] as const).find((field) => step[field] !== undefined);
      if (misplaced) throw place.error(misplaced, `is for operators, and ${definition.id} is a generator`);
      const parameters = place.parameters.parseParameters(definition, step.with, this.settings, this.tiled);
      return { kind: "generate", label, definition, parameters };
    }

    if (this.#resolve(place, "input", step.input) === -1)
      throw place.error("use", 'needs land to work on: start with a generator or a "read"');
    if (step.mask !== undefined && definition.masking === "none") {
      throw place.error("mask", `cannot be used, because ${definition.id} changes the grid`);
    }
    const inherited = "seed" in definition.parameters ? { seed: this.settings.seed } : {};
    const given = Object.entries(step.with ?? {}).filter(([name]) => !Object.hasOwn(definition.inputs, name));
    const others = Object.keys(definition.inputs).map((name) => {
      const source = step.with?.[name];
      if (typeof source !== "string") throw place.parameters.error(name, "must be the name of an earlier step");
      return [name, this.#resolve(place.parameters, name, source)] as const;
    });
    return {
      kind: "apply",
      label,
      definition,
      parameters: place.parameters.parseParameters(definition, Object.fromEntries(given), inherited, this.tiled),
      others: Object.fromEntries(others),
      input: this.#resolve(place, "input", step.input),
      mask: step.mask === undefined ? undefined : this.#resolve(place, "mask", step.mask),
    };
  }

  #resolve(place: Place, field: string, name: string | undefined): number {
    const index = name === undefined ? this.#last : this.#stepsByName.get(name);
    if (index === -1 && place.path[0] !== "steps") throw place.error(field, "has no land, as the steps are disabled");
    if (index === -1 && name !== undefined && field !== "input")
      throw place.error(field, "names a disabled step that has no input");
    if (index !== undefined) return index;
    const names = [...this.#stepsByName.keys()];
    const hint = names.length > 0 ? suggest(name!, names.slice(-20)) : 'Name one with "as".';
    throw place.error(field, `names no earlier step: "${name!}". ${hint}`);
  }

  #claimFile(place: Place, written: string): string {
    const parts = written.split(/[/\\]/);
    // Windows drops trailing spaces from ".. ", and reads a colon as a drive.
    if (parts[0] === "" || parts.some((part) => part.trim() === "..") || /[:\p{Cc}]/u.test(written)) {
      throw place.error("file", 'must stay inside the output folder: a relative path with no ".." and no ":"');
    }
    if (["", "."].includes(parts.at(-1)!)) throw place.error("file", "must name a file, not a folder");
    const file = parts.filter((part) => part !== "" && part !== ".").join("/");
    // Many file systems ignore case.
    const earlier = this.#outputsByFile.get(file.toLowerCase());
    if (earlier) throw place.error("file", `is also written by ${earlier}`);
    this.#outputsByFile.set(file.toLowerCase(), place.label);
    return file;
  }
}

/** Validates a whole recipe, given as data, without running any of it. Throws a `RecipeError`, or a `ParameterError` for a bad option. */
export function planRecipe(recipe: unknown, options: PlanOptions = {}): Plan {
  const { catalog = builtIns, tiled = false, ...settings } = options;
  const overrides = parseParameters("recipe", recipeSettings, settings);
  const written = new Place().parseFields(recipeFields, recipe);
  const {
    size = written.size,
    spacing = written.spacing,
    seed = written.seed,
    baseSize = written.baseSize ?? BASE_SIZE,
  } = overrides;
  const [width = 1, height = width] = [size ?? []].flat();
  const problem = !tiled && sizeProblem(width, height);
  if (problem) {
    const advice = `${problem}. Bake it in tiles, with --tile.`;
    throw overrides.size === undefined
      ? new Place().error("size", advice)
      : new ParameterError("recipe", "size", advice);
  }
  const planner = new Planner(catalog, { size, spacing, seed }, tiled);
  written.steps.forEach((step, index) => planner.addStep(step, index));
  for (const output of written.outputs) planner.addOutput(output);
  return {
    steps: planner.steps,
    outputs: planner.outputs,
    baseSize,
    ...(written.landscape && { landscape: planner.planLandscape(written.landscape) }),
  };
}
