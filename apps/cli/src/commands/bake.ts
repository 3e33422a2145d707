import { dirname } from "node:path";
import { parseParameters } from "@orogen/heightmap";
import { parseRecipe, recipeSettings } from "@orogen/recipe";
import type { Command } from "commander";
import { checkFiles } from "../bake/checks.js";
import { type BakeCall, bakeWhole } from "../bake/whole-bake.js";
import { aboutFile, UsageError } from "../failure.js";
import { readBytes } from "../files/read-bytes.js";
import { save } from "../files/terrain-files.js";
import { addParameterFlags, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { threadsOption } from "../flags/threads-flag.js";
import { wholeNumber } from "../flags/values.js";
import { catalog } from "../plugins/offered.js";
import { parseQueueAddress, type QueueAddress } from "../queue/address.js";
import { Reporter } from "../terminal/reporter.js";

interface Flags {
  readonly out: string;
  readonly threads: number;
  readonly tile?: number;
  readonly queue?: string;
  readonly dryRun?: boolean;
  readonly baseSize?: number;
}

async function bakeInTiles(
  recipe: string,
  call: BakeCall,
  { tile, dryRun }: Flags,
  address: QueueAddress | undefined,
  reporter: Reporter,
): Promise<void> {
  const [{ localCrew }, { pluginsFor }, { TiledBake }] = await Promise.all([
    import("../bake/crew.js"),
    import("../bake/order.js"),
    import("../bake/tiled-bake.js"),
  ]);
  const bake = new TiledBake(call, tile!, reporter);
  const world = await aboutFile(recipe, () => bake.plan());
  if (dryRun) return;
  const plugins = pluginsFor(call.plan);
  const crew = address
    ? await (await import("../queue/queue-crew.js")).queueCrew(address, plugins, reporter)
    : localCrew(call.threads, plugins);
  await aboutFile(recipe, () => bake.run(world, crew)).finally(() => crew.close());
}

export function configure(command: Command): void {
  command
    .argument("<recipe>")
    .requiredOption("--out <folder>", "Where to write the outputs")
    .addOption(threadsOption())
    .option("--tile <n>", "Write tiles of n posts that share their edges; a second run resumes", wholeNumber(2, 16385))
    .option("--dry-run", "With --tile: print the plan, and stop")
    .option("--queue <url>", "With --tile: leave the tiles to `orogen worker`, through this redis:// address");
  addParameterFlags(command, recipeSettings, "In place of the recipe's:");
  command.action((recipe: string, flags: Flags) =>
    Reporter.during(command, async (reporter) => {
      const { out, threads, queue } = flags;
      const tiled = flags.tile !== undefined;
      const needsTiles = Object.entries({
        "--queue": queue,
        "--dry-run": flags.dryRun,
        "--base-size": flags.baseSize,
      }).find(([, value]) => value !== undefined);
      if (needsTiles && !tiled) throw new UsageError(`${needsTiles[0]} needs --tile`);
      const address = queue === undefined ? undefined : parseQueueAddress(queue);
      const overrides = namingFlags(() =>
        parseParameters("bake", recipeSettings, givenParameters(command, recipeSettings)),
      );
      const call = await aboutFile(recipe, async () => {
        const plan = namingFlags(() => parseRecipe(readBytes(recipe), { ...overrides, tiled, catalog: catalog() }));
        const folder = dirname(recipe);
        await checkFiles(plan, folder, out);
        return { plan, folder, out, threads };
      });
      if (tiled) await bakeInTiles(recipe, call, flags, address, reporter);
      else await save(await aboutFile(recipe, () => bakeWhole(call, reporter)), reporter);
    }),
  );
}
