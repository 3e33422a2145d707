import type { ReadOptions } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { editLandscape, type Landscape, type LandscapeFiles } from "@orogen/landscape";
import type { PlannedOutput, RecipeResult } from "@orogen/recipe";
import { type BakeJob, sourcePath } from "../job.js";
import { about, noticesAbout } from "../reporting.js";
import { assembleLandscape, readBehind } from "./assemble.js";
import { covered, withCoverAssets } from "./cover.js";
import { landToChange } from "./moved-land.js";

const NO_SHAPES = { polygons: [], lines: [], models: [] };

/** What is on each of a recipe's outputs. */
export class RecipeLandscapes {
  /** For each file that has been read, the project that it is, if it is one. */
  readonly #projects = new Map<string, Landscape | undefined>();
  readonly #made = new Map<Heightfield, Map<string, Landscape>>();

  constructor(
    readonly job: BakeJob,
    /** The land of its projects is then a coarse copy, which the recipe would not make again by itself. */
    readonly isTiled = false,
  ) {}

  /** Finds wrong settings before the work starts. They may refer to what a project has, which is not yet read. */
  async check(): Promise<void> {
    const { steps, landscape } = this.job.plan;
    if (steps.some((step) => step.kind === "read" && /\.(orogen|zip)\b/i.test(step.file))) return;
    const parts = { field: new Heightfield({ width: 1, height: 1 }), settings: landscape?.settings };
    const bare = await assembleLandscape(parts, this.#filesBeside(true));
    const cover = this.job.plan.outputs.find((output) => output.cover)?.cover;
    if (cover) await withCoverAssets(bare, cover, this.#filesBeside(true));
  }

  async read(file: string, options: ReadOptions): Promise<Heightfield> {
    const { field, landscape } = await this.job.sources.open(sourcePath(this.job, file), options);
    this.#projects.set(file, landscape);
    return landscape ? landToChange(landscape) : field;
  }

  /** Whether its views would show more than the heights. Its `read` step must have run. */
  shows(output: PlannedOutput): boolean {
    const { landscape } = this.job.plan;
    const project = this.#projects.get(readBehind(this.job.plan, output.input)?.file ?? "");
    if (!output.view || !(landscape ?? project)) return false;
    const isStretched = (landscape?.settings.verticalScale ?? project?.verticalScale ?? 1) !== 1;
    return output.view.definition.showsScenery === true || isStretched;
  }

  async isBare(output: PlannedOutput): Promise<boolean> {
    return !this.job.plan.landscape && !output.waterSurface && !output.cover && !(await this.#projectUnder(output));
  }

  async hasDrape(output: PlannedOutput): Promise<boolean> {
    return (this.job.plan.landscape?.settings.drape ?? (await this.#projectUnder(output))?.drape) !== undefined;
  }

  /** The landscape that a result lies in. */
  async of({ field, water, waterSurface, inputs, output }: RecipeResult): Promise<Landscape> {
    const { plan } = this.job;
    const key = JSON.stringify([
      output.waterSurface,
      output.cover?.materials !== undefined,
      output.level !== undefined && !output.cover?.materials,
    ]);
    const made = this.#made.get(field) ?? new Map<string, Landscape>();
    this.#made.set(field, made);
    if (!made.has(key)) {
      const parts = {
        field,
        water,
        waterSurface,
        project: await this.#projectUnder(output),
        settings: plan.landscape?.settings,
      };
      const bare = await assembleLandscape(parts, this.#filesBeside(false));
      const onNotice = noticesAbout(output.label, this.job, ["outputs", output.index ?? 0]);
      const withCover = output.cover && (await withCoverAssets(bare, output.cover, this.#filesBeside(false)));
      made.set(key, withCover ? covered(...withCover, inputs, { onNotice }) : bare);
    }
    const recipe = { text: plan.text, isOutdated: this.isTiled, output: output.file };
    return editLandscape(made.get(key)!, { recipe });
  }

  /** With a cache, its `read` step may not have run. */
  async #projectUnder(output: PlannedOutput): Promise<Landscape | undefined> {
    const step = readBehind(this.job.plan, output.input);
    if (!step || step.settings.moreFiles) return undefined;
    const path = sourcePath(this.job, step.file);
    const { sources } = this.job;
    if (
      !this.#projects.has(step.file) &&
      (await sources.isArchive(path)) &&
      !(await sources.holdsShapes(path, step.settings))
    )
      await this.read(step.file, step.settings);
    return this.#projects.get(step.file);
  }

  /** With `onlyLook`, vectors and the drape are looked for, and not read. */
  #filesBeside(onlyLook: boolean): LandscapeFiles {
    const { job } = this;
    return {
      readAsset(name) {
        const path = sourcePath(job, name);
        return job.sources.exists(path) ? about(name, () => job.sources.readAsset(path)) : undefined;
      },
      readDrape(name, field) {
        const path = sourcePath(job, name);
        if (!job.sources.exists(path)) return undefined;
        if (onlyLook) return Promise.resolve({ bytes: new Uint8Array(0) });
        return about(name, () => job.sources.readDrape(path, field, { onNotice: noticesAbout(name, job) }));
      },
      readShapes(name, field) {
        const path = sourcePath(job, name);
        if (!job.sources.exists(path)) return undefined;
        if (onlyLook) return Promise.resolve(NO_SHAPES);
        job.onProgress?.({ label: `reading ${name}`, fraction: 0 });
        return about(name, () => job.sources.readShapes(path, field, { onNotice: noticesAbout(name, job) }));
      },
    };
  }
}
