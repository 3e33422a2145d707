import type { Format } from "@orogen/formats";
import { parseParameters } from "@orogen/heightmap";
import type { Job, OpenPlugin, WorkContext } from "../protocol.js";
import { reviveField, reviveLandscape } from "../revive.js";
import { API_VERSION, createApi, type NativePlugin, type PluginApi } from "./api.js";
import { commandContext } from "./command.js";
import { checkPlugin, factsOf } from "./describe.js";

const byId = <Item extends { id: string }>(items: readonly Item[] | undefined, id: string): Item =>
  items!.find((item) => item.id === id)!;

/** It is asked of every file, so a `matches` that fails must not keep other formats from being read. */
function isOfFormat(head: Uint8Array, format: Format): boolean {
  try {
    return format.matches?.(head) === true;
  } catch {
    return false;
  }
}

/** A worker cannot wait for a side-car. It names those that it missed, and the host runs it again if there are any. */
async function read(format: Format, { bytes, options, sideCars }: Job & { kind: "read" }): Promise<object> {
  const missed = [] as string[];
  const notices = [] as string[];
  const get = (name: string): Uint8Array | undefined => {
    if (!sideCars.has(name)) missed.push(name);
    return sideCars.get(name);
  };
  try {
    const field = await format.read!(bytes, {
      ...options,
      sideCars: { get },
      onNotice: (message) => notices.push(message),
    });
    return { field, missed, notices };
  } catch (error) {
    if (missed.length === 0) throw error;
    return { missed, notices };
  }
}

async function run(plugin: NativePlugin, job: Job, context: WorkContext): Promise<unknown> {
  const reports = { onProgress: (fraction: number) => context.progress(fraction), onNotice: context.notice };
  switch (job.kind) {
    case "generate":
      return byId(plugin.generators, job.id)({ ...job.parameters, ...reports });
    case "apply": {
      const others = Object.fromEntries(Object.entries(job.others).map(([name, field]) => [name, reviveField(field)]));
      return byId(plugin.operators, job.id)(reviveField(job.field), {
        ...job.parameters,
        ...others,
        ...reports,
        consume: true,
      });
    }
    case "command": {
      const command = byId(plugin.commands, job.id);
      const parameters = parseParameters(job.id, command.parameters ?? {}, job.parameters);
      return command.run(reviveLandscape(job.landscape), parameters, commandContext(context, job.files));
    }
    case "recognise":
      return plugin.formats?.find((format) => "read" in format && isOfFormat(job.head, format))?.id;
    case "read":
      return read(byId(plugin.formats, job.id), job);
    case "write": {
      const sideCars = new Map<string, Uint8Array>();
      const bytes = await byId(plugin.formats, job.id).write!(reviveField(job.field), {
        ...job.options,
        sideCars,
        onNotice: context.notice,
      });
      return { bytes, sideCars };
    }
  }
}

export async function openNative({
  apiVersion,
  default: exported,
}: Readonly<Record<string, unknown>>): Promise<OpenPlugin> {
  if (typeof apiVersion === "number" && apiVersion > API_VERSION)
    throw new Error(
      `it needs version ${apiVersion} of the plugin API, and this Orogen has version ${API_VERSION}. Update Orogen.`,
    );
  if (apiVersion !== API_VERSION)
    throw new Error(`its apiVersion must be ${API_VERSION}, not ${JSON.stringify(apiVersion)}`);
  const plugin: unknown =
    typeof exported === "function" ? await (exported as (api: PluginApi) => unknown)(createApi()) : exported;
  checkPlugin(plugin);
  const facts = factsOf(plugin);
  return { facts: () => facts, run: (job, context) => run(plugin, job, context) };
}
