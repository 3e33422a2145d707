import type { Format } from "@orogen/formats";
import {
  computeFacts,
  type FieldKind,
  type Generator,
  isFieldKind,
  type NoticeListener,
  type Operator,
  parseParameters,
  portsOf,
} from "@orogen/heightmap";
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
  const notices: Parameters<NoticeListener>[] = [];
  const get = (name: string): Uint8Array | undefined => {
    if (!sideCars.has(name)) missed.push(name);
    return sideCars.get(name);
  };
  try {
    const field = await format.read!(bytes, {
      ...options,
      sideCars: { get },
      onNotice: (...notice) => notices.push(notice),
    });
    return { field, missed, notices };
  } catch (error) {
    if (missed.length === 0) throw error;
    return { missed, notices };
  }
}

const stepOf = ({ generators = [], operators = [] }: NativePlugin, id: string): Generator | Operator =>
  byId<Generator | Operator>([...generators, ...operators], id);

async function runStep(
  plugin: NativePlugin,
  job: Job & { kind: "generate" | "apply" },
  context: WorkContext,
): Promise<unknown> {
  const step = stepOf(plugin, job.id);
  const { inputs, outputs } = portsOf(step);
  const given = Object.entries(job.others ?? {}).map(
    ([name, value]) => [name, isFieldKind(inputs[name]?.kind ?? "mask") ? reviveField(value) : value] as const,
  );
  const { inputKind, ...parameters } = job.parameters;
  const onProgress = (fraction: number): void => context.progress(fraction);
  const options = { ...parameters, ...Object.fromEntries(given), onProgress, onNotice: context.notice };
  // A plugin may have bundled an older Orogen, whose steps have one output and know no kinds.
  const [main = "height", ...further] = Object.keys(outputs);
  const isPlain = further.length === 0;
  if (step.kind === "generator")
    return isPlain ? { [main]: await Promise.resolve(step(options)) } : step.all(options, job.outputs);
  const field = reviveField("field" in job && job.field);
  const all = {
    ...options,
    consume: true,
    ...(inputKind !== undefined && "ports" in step && { inputKind: inputKind as FieldKind }),
  };
  return isPlain ? { [main]: await Promise.resolve(step(field, all)) } : step.all(field, all, job.outputs);
}

async function run(plugin: NativePlugin, job: Job, context: WorkContext): Promise<unknown> {
  switch (job.kind) {
    case "generate":
    case "apply":
      return runStep(plugin, job, context);
    case "ask": {
      const step = stepOf(plugin, job.id);
      return computeFacts(step, { ...job.query, parameters: step.parse(job.query.parameters, { inParts: true }) });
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
