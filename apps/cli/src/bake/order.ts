import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Plan, World } from "@orogen/recipe";
import { parse } from "jsonc-parser";
import manifest from "../../package.json" with { type: "json" };
import { splitEntry } from "../files/landscape-files.js";
import { realPath } from "../files/save-files.js";
import { planTarget } from "../files/target.js";
import { current, type PluginFile } from "../plugins/current.js";
import type { BakeCall } from "./whole-bake.js";

export const ORDER_FILE = "order.json";

/** All that the bytes of a tiled bake depend on. It lies in the work folder, and its digest is the bake's key. */
export interface Order {
  readonly version: string;
  readonly recipe: unknown;
  readonly tileSize: number;
  /** The recipe's folder, from the output folder. */
  readonly folder: string;
  /** For each file that is read, and each that may be its side-car, something that changes with it. */
  readonly sources: Readonly<Record<string, string>>;
  readonly plugins: readonly PluginStamp[];
  readonly findings: World["findings"];
  /** The outputs that are not cut into tiles. */
  readonly whole: readonly string[];
}

export interface PluginStamp {
  readonly name: string;
  readonly digest: string;
}

/** A larger file is known by its size and times, since reading it all would defeat the windows. */
const MOST_HASHED_BYTES = 1 << 27;
const SIDE_CAR_EXTENSION = /^(hdr|prj|wld|..w|dbf|shx|cpg)$/;

export const digestOf = (bytes: Uint8Array | string): string =>
  createHash("sha256").update(bytes).digest("hex").slice(0, 32);

function fingerprintOf(file: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(file);
  return size > MOST_HASHED_BYTES ? `${size} bytes, ${mtimeMs}, ${ctimeMs}` : digestOf(readFileSync(file));
}

export function fingerprintsOf({ steps }: Plan, folder: string): Order["sources"] {
  const files = steps.flatMap((step) => (step.kind === "read" ? splitEntry(resolve(folder, step.file)).file : []));
  const withSideCars = files.flatMap((file) => {
    const own = basename(file).toLowerCase().replace(/\.gz$/, "");
    const stem = `${own.replace(/\.[^.]*$/, "")}.`;
    const isSideCar = (name: string): boolean =>
      name === `${own}.json` || (name.startsWith(stem) && SIDE_CAR_EXTENSION.test(name.slice(stem.length)));
    const beside = readdirSync(dirname(file)).filter((name) => isSideCar(name.toLowerCase()));
    return [
      file,
      ...beside
        .sort()
        .map((name) => join(dirname(file), name))
        .filter((path) => statSync(path).isFile()),
    ];
  });
  return Object.fromEntries(withSideCars.map((file) => [relative(folder, file), fingerprintOf(file)]));
}

export const stampOf = ({ path }: PluginFile): PluginStamp => ({
  name: basename(path),
  digest: digestOf(readFileSync(path)),
});

/** Those that a step or an output names. */
export function pluginsFor({ steps, outputs }: Plan): PluginFile[] {
  const used = [
    ...steps.flatMap((step) => (step.kind === "read" ? (step.settings.format ?? []) : step.definition.id)),
    ...outputs.flatMap((output) => (output.view ? [] : planTarget(output.file, output).format.id)),
  ];
  return current.files.filter(({ ids }) => ids.some((id) => used.includes(id)));
}

export function orderFor({ plan, folder, out }: BakeCall, tileSize: number, { findings, untiled }: World): Order {
  // A file may be taken for the format of any of these.
  const readers = current.files.filter(
    ({ readsFiles }) => readsFiles && plan.steps.some(({ kind }) => kind === "read"),
  );
  return {
    version: manifest.version,
    // Without its comments and description, which change no tile.
    recipe: { ...(parse(plan.text) as object), description: undefined, $schema: undefined },
    tileSize,
    folder: relative(realPath(out), realPath(folder)).split(sep).join("/"),
    sources: fingerprintsOf(plan, folder),
    plugins: [...new Set([...pluginsFor(plan), ...readers])].map(stampOf),
    findings,
    whole: untiled.map(({ file }) => file),
  };
}

/** In words, why the tiles of an earlier order cannot be kept. */
export function whatChanged(earlier: Uint8Array, order: Order): string {
  const before = (parse(new TextDecoder().decode(earlier)) ?? {}) as Partial<Order>;
  const differs = (key: keyof Order): boolean => JSON.stringify(before[key]) !== JSON.stringify(order[key]);
  if (differs("version")) return "The version of Orogen";
  if (differs("recipe")) return "The recipe";
  if (differs("tileSize")) return "The tile size";
  if (differs("plugins")) return "A plugin";
  const files = Object.keys({ ...before.sources, ...order.sources });
  return files.find((file) => before.sources?.[file] !== order.sources[file]) ?? "The recipe's folder";
}
