import { resolve } from "node:path";
import type { ReadOptions } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { createLandscape, editLandscape, furnishLandscape, type Landscape, LandscapeError } from "@orogen/landscape";
import type { Plan, RecipeResult } from "@orogen/recipe";
import { aboutFile } from "../failure.js";
import type { Reporter } from "../terminal/reporter.js";
import { landscapeFilesIn } from "./landscape-files.js";
import { landToChange, onGridOf, withChangedLand } from "./moved-land.js";
import { openPath } from "./terrain-files.js";

/** What is on each of a recipe's outputs: all of the project that its land comes from, and then what the recipe's `landscape` says. */
export class RecipeLandscapes {
  readonly #projects = new Map<string, Landscape>();
  readonly #made = new Map<Heightfield, Landscape>();

  constructor(
    readonly plan: Plan & { readonly text: string },
    readonly folder: string,
    readonly reporter: Reporter,
    /** The land of its projects is then a coarse copy, which the recipe would not make again by itself. */
    readonly isTiled = false,
  ) {}

  /** Finds wrong settings before the work starts. They may refer to what a project has, which is not yet read. */
  async check(): Promise<void> {
    const mayReadProject = this.plan.steps.some((step) => step.kind === "read" && /\.(orogen|zip)\b/i.test(step.file));
    if (!mayReadProject) await this.#furnish(createLandscape(new Heightfield({ width: 1, height: 1 })));
  }

  async read(file: string, options: ReadOptions): Promise<Heightfield> {
    const { field, landscape } = await openPath(resolve(this.folder, file), options);
    if (landscape) this.#projects.set(file, landscape);
    return landscape ? landToChange(landscape) : field;
  }

  isBare(result: Pick<RecipeResult, "output">): boolean {
    return !this.plan.landscape && !this.#projectUnder(result);
  }

  /** Whether its views are drawn with the heights multiplied. */
  isStretched(result: Pick<RecipeResult, "output">): boolean {
    return (this.plan.landscape?.settings.verticalScale ?? this.#projectUnder(result)?.verticalScale ?? 1) !== 1;
  }

  /** The landscape that a result lies in. */
  async of(result: RecipeResult): Promise<Landscape> {
    const { field, water, output } = result;
    if (!this.#made.has(field)) {
      const project = this.#projectUnder(result);
      const base = project
        ? await aboutFile(output.label, () => withChangedLand(project, field))
        : createLandscape(field);
      const wet = water ? editLandscape(base, { water: onGridOf(field, water) }) : base;
      this.#made.set(field, await this.#furnish(wet, this.reporter));
    }
    const recipe = { text: this.plan.text, isOutdated: this.isTiled, output: output.file };
    return editLandscape(this.#made.get(field)!, { recipe });
  }

  #projectUnder({ output }: Pick<RecipeResult, "output">): Landscape | undefined {
    let step = this.plan.steps[output.input]!;
    while (step.kind === "apply") step = this.plan.steps[step.input]!;
    return step.kind === "read" ? this.#projects.get(step.file) : undefined;
  }

  #furnish(base: Landscape, reporter?: Reporter): Promise<Landscape> {
    const files = landscapeFilesIn(this.folder, reporter);
    return furnishLandscape(base, this.plan.landscape?.settings ?? {}, files).catch((cause: unknown) => {
      throw cause instanceof LandscapeError ? new Error(`landscape.${cause.message}`, { cause }) : cause;
    });
  }
}
