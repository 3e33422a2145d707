import { buildId as formatsBuild, builtInFormats, type Format } from "@orogen/formats";
import { reproject } from "@orogen/geo";
import { buildId as heightmapBuild } from "@orogen/heightmap";
import { landforms } from "@orogen/landforms";
import { type Plan, type PlannedOutput, stepsIn, type World } from "@orogen/recipe";
import { parse } from "jsonc-parser";
import { relative } from "pathe";
import { fullCatalog } from "../catalog.js";
import { buildId } from "../build-id.js";
import { realPathIn } from "../checks.js";
import { versionOf } from "../files/versions.js";
import { type BakeJob, type BakeSetup, filesOf, sourcePath } from "../job.js";
import { BakeError } from "../reporting.js";
import { digestOf, textOf } from "../store/bytes.js";
import type { FileStore } from "../store/file-store.js";
import type { Task } from "../workers.js";
import { WorkFolder } from "./work-folder.js";

export const ORDER_FILE = "order.json";

/** All that the bytes of a tiled bake depend on. It lies in the work folder, and its digest is the bake's key. */
export interface Order {
  readonly build: string;
  readonly recipe: unknown;
  readonly tileSize: number;
  /** The recipe's folder, from the output folder. */
  readonly folder: string;
  /** For each file that is read, and each that may be its side-car, something that changes with it. */
  readonly sources: Readonly<Record<string, string>>;
  /** The versions of the steps and formats that are not built in. */
  readonly additions: readonly string[];
  readonly findings: World["findings"];
  /** The outputs that are not cut into tiles. */
  readonly whole: readonly string[];
}

type Addition = Pick<Format, "id" | "version">;

export const BUILD = [buildId, formatsBuild, heightmapBuild, landforms.operators[0]!.version, reproject.version].join(
  " ",
);
const BUILT_IN = new Set<unknown>([...stepsIn(fullCatalog), ...fullCatalog.views, ...builtInFormats]);

const mayWrite = ({ id, extensions }: Format, { file, format }: PlannedOutput): boolean =>
  format === undefined ? extensions.some((extension) => file.toLowerCase().endsWith(extension)) : format === id;

/** The steps, views and formats that a plan names and that are not built in. Its workers must have them too. */
export function additionsIn(
  { steps, outputs }: Plan,
  { formats = builtInFormats }: Pick<BakeSetup, "formats">,
): Addition[] {
  const used = [
    ...steps.flatMap((step): Addition[] =>
      step.kind === "read" ? formats.filter(({ id }) => id === step.settings.format) : [step.definition],
    ),
    ...outputs.flatMap((output): Addition[] =>
      output.view ? [output.view.definition] : formats.filter((format) => mayWrite(format, output)),
    ),
  ];
  return [...new Set(used)].filter((item) => !BUILT_IN.has(item));
}

export function stampsOfSources(job: BakeJob): Order["sources"] {
  const { steps, outputs } = job.plan;
  const assets = outputs.flatMap(({ cover }) => [
    ...(cover?.materials?.layers ?? []).flatMap(({ texture }) => texture ?? []),
    ...(cover?.scatter ?? []).flatMap(({ model }) => model ?? []),
  ]);
  const paths = [...steps.flatMap((step) => (step.kind === "read" ? filesOf(step) : [])), ...assets].map((file) =>
    sourcePath(job, file),
  );
  const stamps = paths.filter((path) => job.sources.exists(path)).flatMap((path) => job.sources.stampsOf(path));
  return Object.fromEntries(stamps.map(([path, stamp]) => [relative(job.folder, path), stamp]));
}

export function orderFor(job: BakeJob, tileSize: number, { findings, untiled }: World): Order {
  const { plan, store, formats = builtInFormats } = job;
  // A file may be taken for the format of any of these.
  const readers = plan.steps.some(({ kind }) => kind === "read")
    ? formats.filter((format) => !BUILT_IN.has(format) && "read" in format)
    : [];
  return {
    build: BUILD,
    // Without its comments and description, which change no tile.
    recipe: { ...(parse(plan.text) as object), description: undefined, $schema: undefined },
    tileSize,
    folder: relative(realPathIn(store, job.out), realPathIn(store, job.folder)),
    sources: stampsOfSources(job),
    additions: [...new Set([...additionsIn(plan, job), ...readers])].map(versionOf),
    findings,
    whole: untiled.map(({ file }) => file),
  };
}

/** The order that a task belongs to. Throws if the folder has none, has since been given another, or is for another build. */
export function readOrder(store: FileStore, { out, key }: Task): Pick<Order, "build"> {
  const bytes = new WorkFolder(store, out).get(ORDER_FILE);
  if (!bytes)
    throw new BakeError(`there is no bake in ${out}. Every machine must see the output folder there.`, {
      code: "no-bake",
    });
  if (digestOf(bytes) !== key) throw new BakeError(`another bake has started in ${out}`, { code: "other-bake" });
  const order = JSON.parse(textOf(bytes)) as Pick<Order, "build">;
  if (order.build !== BUILD)
    throw new BakeError("it has another build of Orogen than the bake", { code: "other-build" });
  return order;
}

/** In words, why the tiles of an earlier order cannot be kept. */
export function whatChanged(earlier: Uint8Array, order: Order): string {
  const before = (parse(textOf(earlier)) ?? {}) as Partial<Order>;
  const differs = (key: keyof Order): boolean => JSON.stringify(before[key]) !== JSON.stringify(order[key]);
  if (differs("build")) return "The version of Orogen";
  if (differs("recipe")) return "The recipe";
  if (differs("tileSize")) return "The tile size";
  if (differs("additions")) return "A plugin";
  const files = Object.keys({ ...before.sources, ...order.sources });
  return files.find((file) => before.sources?.[file] !== order.sources[file]) ?? "The recipe's folder";
}
