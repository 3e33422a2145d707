import {
  type Chunk,
  type ChunkAddress,
  ChunkMaker,
  type ChunkSettings,
  type ChunkSource,
  type Heightfield,
} from "@orogen/heightmap";
import type { Plan, PlannedStep } from "../plan.js";
import { type PlanOptions, planRecipe } from "../planning/plan-recipe.js";
import { RecipeError } from "../errors.js";
import { World } from "./world.js";

/** Posts of level 0 from the origin to each border. */
const HALF = 1 << 19;

/** Refuses a step that is not the same for any window of the land, and moves the origin of a generator to the middle. */
function centred(step: PlannedStep, half: number, spacing: number): PlannedStep {
  const refuse = (why: string): never => {
    throw new RecipeError(`${step.label}: it cannot make chunks, as it ${why}`, ["steps", step.index ?? 0]);
  };
  if (step.kind === "read") return refuse("reads a file");
  const { definition, parameters } = step;
  const { reach, needsRange, regrid } = definition as Partial<Extract<PlannedStep, { kind: "apply" }>["definition"]>;
  const own =
    typeof reach === "function" ? reach(definition.parse(parameters) as never, { x: spacing, y: spacing }) : reach;
  const wantsRange = typeof needsRange === "function" ? needsRange(definition.parse(parameters) as never) : needsRange;
  if (own === "global" || wantsRange || regrid) refuse("needs the whole map");
  if (step.kind !== "generate" || !("offsetX" in definition.parameters)) return step;
  const { offsetX = 0, offsetY = 0 } = parameters as Record<string, number | undefined>;
  const shifted = (offset: number): number => Math.round((offset * half) / HALF) - half;
  return { ...step, parameters: { ...parameters, offsetX: shifted(offsetX), offsetY: shifted(offsetY) } };
}

/**
 * Finished chunks of a recipe whose steps are all local, such as `endless`, `noise` and `terrace`, with its materials and scatter.
 * The land reaches 524,288 posts each way from the origin. The recipe's size and outputs do not count.
 *
 * @example
 * ```ts
 * const steps = [{ use: "noise" }, { use: "gullies" }];
 * const chunk = await recipeChunks({ version: 1, spacing: 8, steps, materials: "desert" }).chunkAt({ column: -3, row: 8 });
 * ```
 */
export function recipeChunks(
  recipe: object,
  options: Pick<PlanOptions, "catalog" | "variables" | "seed"> & Omit<ChunkSettings, "materials" | "scatter"> = {},
): ChunkSource {
  const { catalog, variables, ...settings } = options;
  const { spacing = (recipe as ChunkSettings).spacing ?? 2, seed } = settings;
  function planAt(level: number): Plan {
    const half = HALF >> level;
    const grid = { size: 2 * half + 1, spacing: spacing * (1 << level) };
    const plan = planRecipe(
      { ...recipe, outputs: [{ file: "chunks", level: "web" }] },
      { catalog, variables, seed, ...grid, tiled: true },
    );
    return { ...plan, steps: plan.steps.map((step) => centred(step, half, grid.spacing)) };
  }
  const cover = planAt(0).outputs[0]!.cover!;
  const maker = new ChunkMaker({
    seed: cover.seed,
    ...settings,
    spacing,
    materials: cover.materials,
    scatter: cover.scatter,
  });
  const worlds: Promise<World>[] = [];

  async function chunkAt(address: ChunkAddress): Promise<Chunk> {
    const { column, row, level = 0 } = address;
    const window = maker.windowOf(address);
    const half = HALF >> level;
    if (Math.min(window.x, window.y) < -half || Math.max(window.x, window.y) + window.width > half)
      throw new RangeError(
        `the chunk ${column}, ${row} of level ${level} lies beyond the ${HALF} posts that a recipe reaches`,
      );
    const world = await (worlds[level] ??= World.plan(planAt(level), { tileSize: 16_385 }));
    const { field, inputs } = (
      await world.window({ x: window.x + half, y: window.y + half, width: window.width, height: window.height })
    ).around!;
    return maker.finish(address, field, inputs as Record<string, Heightfield>);
  }
  return { size: maker.size, spacing, seaLevel: maker.seaLevel, chunkAt };
}
