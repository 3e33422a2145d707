import type { Catalog, Heightfield } from "@orogen/heightmap";
import { type Plan, type PlannedStep, planRecipe } from "@orogen/recipe";
import { type Document, folderOf } from "./document.js";
import { recipeOf } from "./recipe.js";

/** Does one step. `sources` has its input as `input`, and its mask and other fields under their names. */
export type RunStep = (
  step: PlannedStep,
  sources: Readonly<Record<string, Heightfield>>,
  document: Document,
) => Promise<Heightfield>;

/** Vectors are read as a mask on the land before them. */
const MAY_BE_VECTORS = /\.(shp|geojson|json|zip|tar|tgz)(\.gz)?$/i;

function sourcesOf(step: PlannedStep, index: number): [string, number][] {
  if (step.kind === "read") return index > 0 && MAY_BE_VECTORS.test(step.file) ? [["input", index - 1]] : [];
  if (step.kind === "generate") return [];
  return Object.entries({ input: step.input, ...(step.mask !== undefined && { mask: step.mask }), ...step.others });
}

/** The results of steps, by what went into them. So a change recomputes only what follows from it, and undo nothing. */
export class Results {
  /** The one that was used longest ago is first. */
  readonly #fields = new Map<number, Heightfield>();
  readonly #keys = new Map<string, number>();
  readonly #identities = new WeakMap<object, number>();
  #lastIdentity = 0;

  constructor(
    readonly catalog: () => Catalog,
    readonly budget = 512e6,
  ) {}

  /** Throws a `RecipeError` if its steps do not fit together. */
  plan({ steps }: Document): Plan {
    return planRecipe(recipeOf(steps), { catalog: this.catalog() });
  }

  /** Takes the heights that a document is known to give, such as those saved with it. */
  seed(document: Document, field: Heightfield): void {
    const plan = this.plan(document);
    this.#keep(this.#keysOf(plan, document)[plan.outputs[0]!.input]!, field);
  }

  /** Runs the steps that the last one needs and that have no result yet. */
  async heightsOf(document: Document, run: RunStep): Promise<Heightfield> {
    const plan = this.plan(document);
    return this.#resultOf(plan, plan.outputs[0]!.input, document, run);
  }

  /** The last step, and the fields that it takes. */
  async lastStep(document: Document, run: RunStep): Promise<[PlannedStep, Record<string, Heightfield>]> {
    const plan = this.plan(document);
    const step = plan.steps.at(-1)!;
    const sources = {} as Record<string, Heightfield>;
    for (const [name, index] of sourcesOf(step, plan.steps.length - 1))
      sources[name] = await this.#resultOf(plan, index, document, run);
    return [step, sources];
  }

  async #resultOf(plan: Plan, last: number, document: Document, run: RunStep): Promise<Heightfield> {
    const keys = this.#keysOf(plan, document);
    const found = new Map<number, Heightfield>();
    const lastUse = new Map([[last, Infinity]]);
    for (let index = last; index >= 0; index--) {
      const known = lastUse.has(index) && this.#fields.get(keys[index]!);
      if (known) found.set(index, this.#keep(keys[index]!, known));
      else if (lastUse.has(index))
        for (const [, source] of sourcesOf(plan.steps[index]!, index))
          lastUse.set(source, lastUse.get(source) ?? index);
    }
    for (const [index, step] of plan.steps.entries()) {
      if (!lastUse.has(index) || found.has(index)) continue;
      const sources = sourcesOf(step, index);
      const fields = Object.fromEntries(sources.map(([name, source]) => [name, found.get(source)!]));
      found.set(index, this.#keep(keys[index]!, await run(step, fields, document)));
      for (const [, source] of sources) if (lastUse.get(source) === index) found.delete(source);
    }
    return found.get(last)!;
  }

  #identity(object: object): number {
    if (!this.#identities.has(object)) this.#identities.set(object, ++this.#lastIdentity);
    return this.#identities.get(object)!;
  }

  #keysOf({ steps }: Plan, { files }: Document): number[] {
    const keys: number[] = [];
    for (const [index, step] of steps.entries()) {
      const beside = (file: string): number[] =>
        [...files].flatMap(([path, bytes]) => (folderOf(path) === folderOf(file) ? this.#identity(bytes) : []));
      // A plugin that is loaded again has new definitions, and so new results.
      const own =
        step.kind === "read"
          ? [step.file, step.settings, beside(step.file)]
          : [this.#identity(step.definition), step.parameters];
      const text = JSON.stringify([own, sourcesOf(step, index).map(([name, source]) => [name, keys[source]])]);
      if (!this.#keys.has(text)) this.#keys.set(text, this.#keys.size);
      keys.push(this.#keys.get(text)!);
    }
    return keys;
  }

  #keep(key: number, field: Heightfield): Heightfield {
    this.#fields.delete(key);
    let bytes = [field, ...this.#fields.values()].reduce((sum, { data }) => sum + data.byteLength, 0);
    for (const [oldest, { data }] of this.#fields) {
      if (bytes <= this.budget) break;
      this.#fields.delete(oldest);
      bytes -= data.byteLength;
    }
    this.#fields.set(key, field);
    return field;
  }
}
