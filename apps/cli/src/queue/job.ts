import { basename } from "node:path";
import type { Task } from "@orogen/bake";
import * as v from "valibot";
import manifest from "../../package.json" with { type: "json" };
import type { PluginFile } from "../plugins/current.js";

export const QUEUE = "orogen";

export interface PluginStamp {
  readonly name: string;
  readonly digest: string;
}

export const stampOf = ({ path, version }: PluginFile): PluginStamp => ({ name: basename(path), digest: version });

/** What travels through Redis: which piece of which bake, and what a worker needs for it. */
export interface Job extends Task {
  readonly version: string;
  readonly plugins: readonly PluginStamp[];
}

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const digest = v.pipe(v.string(), v.hexadecimal(), v.length(32));
const schema = v.strictObject({
  version: v.string(),
  plugins: v.array(v.strictObject({ name: v.string(), digest })),
  out: v.string(),
  key: digest,
  pass: v.optional(index),
  piece: index,
});

export const jobFor = (task: Task, plugins: readonly PluginStamp[]): Job => ({
  version: manifest.version,
  plugins,
  ...task,
});

/** Throws with the reason if a worker that has these plugins must not do the job. */
export function acceptJob(data: unknown, own: readonly PluginStamp[]): Task {
  // The version comes first, since another version's jobs may have another shape.
  if (v.is(v.object({ version: v.string() }), data) && data.version !== manifest.version)
    throw new Error(`it has Orogen ${manifest.version}, and the bake needs ${data.version.slice(0, 40)}`);
  if (!v.is(schema, data)) throw new Error("this is not the job of a tiled bake");
  const lacking = data.plugins.find((needed) => !own.some((plugin) => plugin.digest === needed.digest));
  if (lacking) {
    const hasAnother = own.some(({ name }) => name === lacking.name);
    throw new Error(
      hasAnother
        ? `its plugin ${lacking.name} differs from the bake's`
        : `it lacks the plugin ${lacking.name}. Start it with --plugin.`,
    );
  }
  const { out, key, pass, piece } = data;
  return { out, key, pass, piece };
}
