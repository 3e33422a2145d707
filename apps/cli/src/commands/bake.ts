import { additionsIn, bake, type BakeOptions, type BakeResult, type Workers } from "@orogen/bake";
import { DiskCache } from "@orogen/bake/node";
import { ParameterError, parseParameters } from "@orogen/heightmap";
import { type Plan, recipeSettings } from "@orogen/recipe";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { printSaved, printSettings } from "../files/terrain-files.js";
import { addParameterFlags, flagOf, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { threadsOption } from "../flags/threads-flag.js";
import { parseSeeds, parseSetting, wholeNumber } from "../flags/values.js";
import { current } from "../plugins/current.js";
import { setup } from "../plugins/offered.js";
import { threadsWith } from "../plugins/threads.js";
import { parseQueueAddress, type QueueAddress } from "../queue/address.js";
import { advised, advising, asFlags, asRecipeKeys, type Spelling } from "../terminal/advice.js";
import { Reporter } from "../terminal/reporter.js";
import { byteCount, table } from "../terminal/text.js";

interface Flags {
  readonly out: string;
  readonly threads: number;
  readonly set?: Readonly<Record<string, string>>;
  readonly seeds?: readonly number[];
  readonly cache?: string;
  readonly cacheSize?: number;
  readonly tile?: number;
  readonly queue?: string;
  readonly dryRun?: boolean;
  readonly allowUrls?: boolean;
  readonly baseSize?: number;
}

const CACHE_MEGABYTES = 2000;
const MOST_STEPS_NAMED = 5;

/** The options of `bake` whose flags have other names. */
const FLAGS = {
  tileSize: "--tile N",
  variables: "--set NAME=VALUE",
  out: "--out FOLDER",
  limit: "--cache-size MB",
  allowUrls: "--allow-urls",
};

const spelling: Spelling = (details) => asFlags(FLAGS)(details) ?? asRecipeKeys(details);

function checkTogether({ tile, queue, dryRun, baseSize, cache, cacheSize }: Flags): void {
  const needsTiles = Object.entries({ "--queue": queue, "--dry-run": dryRun, "--base-size": baseSize }).find(
    ([, value]) => value !== undefined,
  );
  if (needsTiles && tile === undefined) throw new UsageError(`${needsTiles[0]} needs --tile`);
  if (cacheSize !== undefined && cache === undefined) throw new UsageError("--cache-size needs --cache");
}

async function startWorkers(
  plan: Plan,
  { threads }: Flags,
  address: QueueAddress | undefined,
  reporter: Reporter,
): Promise<Workers> {
  const used = additionsIn(plan, setup()).map(({ id }) => id);
  const plugins = current.files.filter(({ ids }) => ids.some((id) => used.includes(id)));
  return address
    ? (await import("../queue/queue-workers.js")).queueWorkers(address, plugins, reporter)
    : threadsWith(plugins, threads);
}

function printResult({ tiles, steps, ...saved }: BakeResult, { cache }: Flags, reporter: Reporter): void {
  const { ran, cached } = steps;
  const named = ran.length > MOST_STEPS_NAMED ? `${ran.length} steps` : ran.join(", ") || "no step";
  if (cache !== undefined)
    reporter.result([
      `Ran ${named}${tiles.length > 0 ? " on the whole map" : ""}, and took ${cached.length} ${cached.length === 1 ? "result" : "results"} from the cache`,
    ]);
  const rows = tiles.map(({ first, columns, rows, size }) => [
    `Wrote ${first}${columns * rows > 1 ? ` … _x${columns - 1}_y${rows - 1}` : ""}`,
    `${columns * rows} ${columns * rows === 1 ? "tile" : "tiles"}`,
    byteCount(size),
  ]);
  printSaved(saved, reporter, rows);
  for (const { output, settings } of tiles) printSettings(`each tile of ${output}`, settings);
}

function asWrongCall(cause: unknown): unknown {
  if (!(cause instanceof ParameterError)) return cause;
  const flag = (FLAGS as Record<string, string | undefined>)[cause.parameter]?.split(" ")[0] ?? flagOf(cause.parameter);
  const details = cause.option === cause.parameter ? undefined : { code: cause.code, option: cause.option };
  return new UsageError(advised(`${flag} ${cause.problem}`, details, spelling), { cause });
}

async function run(recipe: string, flags: Flags, command: Command, reporter: Reporter): Promise<void> {
  checkTogether(flags);
  const { out, set: variables, seeds, tile: tileSize, dryRun, cacheSize = CACHE_MEGABYTES } = flags;
  const address = flags.queue === undefined ? undefined : parseQueueAddress(flags.queue);
  const overrides = namingFlags(() =>
    parseParameters("bake", recipeSettings, givenParameters(command, recipeSettings)),
  );
  const onNotice: BakeOptions["onNotice"] = (message, details) => reporter.notice(advised(message, details, spelling));
  const options: BakeOptions = {
    ...setup(),
    ...overrides,
    out,
    variables,
    seeds,
    tileSize,
    dryRun,
    allowUrls: flags.allowUrls,
    onNotice,
    cache: flags.cache === undefined ? undefined : new DiskCache(flags.cache, { limit: cacheSize * 1e6, onNotice }),
    workers: (plan) => startWorkers(plan, flags, address, reporter),
    onProgress: ({ label, fraction }) => reporter.progress(label, fraction),
    onPlan(methods, { baseSize }) {
      const heading = `Plan, for tiles of ${tileSize!} posts and a base size of ${baseSize}:`;
      reporter.result([heading, ...table(methods).map((line) => `  ${line}`)]);
    },
  };
  const result = await advising(spelling, () =>
    bake(recipe, options).catch((cause: unknown) => Promise.reject(asWrongCall(cause) as Error)),
  );
  if (!dryRun) printResult(result, flags, reporter);
}

export function configure(command: Command): void {
  command
    .argument("<recipe>")
    .requiredOption("--out <folder>", "Where to write the outputs")
    .option("--set <name=value>", "Sets one of the recipe's variables; as often as wanted", parseSetting)
    .option(
      "--seeds <list>",
      "Bakes each of some seeds, such as 1-8 or 3,7, and draws them all in seeds.png",
      parseSeeds,
    )
    .option("--cache <folder>", "Keeps the results of steps there, so that the next bake runs only what has changed")
    .option("--cache-size <MB>", `The most that the cache holds (default ${CACHE_MEGABYTES})`, wholeNumber(1, 1e9))
    .option("--allow-urls", "Lets the recipe read files from http and https servers")
    .addOption(threadsOption())
    .option("--tile <n>", "Write tiles of n posts that share their edges; a second run resumes", wholeNumber(2, 16385))
    .option("--dry-run", "With --tile: print the plan, and stop")
    .option("--queue <url>", "With --tile: leave the tiles to `orogen worker`, through this redis:// address");
  addParameterFlags(command, recipeSettings, "In place of the recipe's:");
  command.action((recipe: string, flags: Flags) =>
    Reporter.during(command, (reporter) => run(recipe, flags, command, reporter)),
  );
}
