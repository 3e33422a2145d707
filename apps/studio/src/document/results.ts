import type { Catalog, Heightfield, PortKind } from "@orogen/heightmap";
import {
  Evaluator,
  MemoryCache,
  type Plan,
  planRecipe,
  RecipeError,
  type RecipeHost,
  type Source,
  stepsBehind,
} from "@orogen/recipe";
import type { Document } from "./document.js";
import { recipeOf, unfoldedWithOwners } from "./recipe.js";

/** The output that Studio shows. */
const shownBy = ({ outputs }: Plan): Source => ({ step: outputs[0]!.input, output: outputs[0]!.output });

/** A recipe counts the steps that serve others too, so its numbers would not be those of the list. */
function withoutLabel(error: unknown): never {
  throw error instanceof RecipeError && error.cause instanceof Error ? error.cause : error;
}

/** Evaluates documents as recipes, with one cache. So a change runs only what follows from it, and undo nothing. */
export class Results {
  readonly #cache: MemoryCache;

  constructor(
    readonly catalog: () => Catalog,
    budget?: number,
  ) {
    this.#cache = new MemoryCache(budget);
  }

  /** Throws a `RecipeError` if its steps do not fit together. */
  plan({ steps }: Document): Plan {
    return planRecipe(recipeOf(steps), { catalog: this.catalog() });
  }

  evaluate<Result>(
    document: Document,
    host: RecipeHost,
    work: (evaluator: Evaluator, plan: Plan) => Promise<Result>,
  ): Promise<Result> {
    const plan = this.plan(document);
    return work(new Evaluator(plan, { ...host, cache: this.#cache }), plan).catch(withoutLabel);
  }

  heightsOf(document: Document, host: RecipeHost): Promise<Heightfield> {
    return this.evaluate(document, host, async (evaluator, plan) => {
      const value = await evaluator.valueOf(shownBy(plan));
      if ("spacing" in value) return value;
      throw new Error("no step gives any land");
    });
  }

  /** The surface of the lakes and rivers that its steps have carved. */
  waterOf(document: Document, host: RecipeHost): Promise<Heightfield | undefined> {
    return this.evaluate(document, host, async (evaluator, { outputs }) => {
      const { waterSurface } = outputs[0]!;
      return waterSurface && ((await evaluator.valueOf(waterSurface)) as Heightfield);
    });
  }

  /** What the field that Studio shows holds. */
  kindOf(document: Document, host: RecipeHost): Promise<PortKind> {
    return this.evaluate(document, host, (evaluator, plan) => evaluator.kindOf(shownBy(plan)));
  }

  /** Takes the heights that a document is known to give, such as those saved with it. */
  remember(document: Document, host: RecipeHost, field: Heightfield, water?: Heightfield): Promise<void> {
    return this.evaluate(document, host, async (evaluator, plan) => {
      const { waterSurface } = plan.outputs[0]!;
      await evaluator.remember(shownBy(plan), field);
      if (water && waterSurface) await evaluator.remember(waterSurface, water);
    });
  }

  /** The indices of the document's steps that its heights come from. */
  usedSteps(document: Document): Set<number> {
    const plan = this.plan(document);
    const written = unfoldedWithOwners(document.steps);
    return new Set([...stepsBehind(plan, shownBy(plan))].map((step) => written[plan.steps[step]!.index!]!.owner));
  }
}
