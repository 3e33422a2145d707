import type { Format, ReadOptions, WriteOptions } from "@orogen/formats";
import {
  type Catalog,
  type ComputedFacts,
  computeFacts,
  type Definition,
  type FactsQuery,
  Heightfield,
  isFieldKind,
  type NoticeListener,
  parseParameters,
  type Ports,
  portsOf,
  type PortValue,
  type RunOptions,
} from "@orogen/heightmap";
import type { DefinitionFacts, FormatFacts, Job, OperatorFacts } from "../protocol.js";
import { soundField, soundValue } from "../revive.js";
import { PluginError } from "./error.js";
import { parametersFrom } from "./parameters.js";
import type { PluginProcess } from "./plugin-process.js";

// Definitions and formats that look like those built in, and do their work in a plugin's worker.

type CallOptions = RunOptions & { readonly signal?: AbortSignal } & Readonly<Record<string, unknown>>;

type PortValues = Readonly<Record<string, PortValue>>;

const MOST_SIDE_CARS = 16;

/** Makes what a plugin has sent whole, or blames it. */
export function accepted<Value>(process: PluginProcess, noun: string, revive: () => Value): Value {
  try {
    return revive();
  } catch (cause) {
    throw new PluginError(process.source.name, `it returned a malformed ${noun}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

const without = (options: object, names: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(options).filter(([name]) => !["signal", "onProgress", "onNotice", ...names].includes(name)),
  );

/** What generators and operators have in common. */
class RemoteStep<Facts extends DefinitionFacts> {
  readonly definition: Definition & Omit<Facts, "parameters"> & { ask(query: FactsQuery): Promise<ComputedFacts> };
  readonly #ports: Ports;

  constructor(
    readonly process: PluginProcess,
    facts: Facts,
  ) {
    const { id } = facts;
    const parameters = parametersFrom(facts.parameters);
    const versions = [process.source.version, facts.version].filter((version) => version !== undefined);
    const ask = (query: FactsQuery): Promise<ComputedFacts> =>
      facts.isComputed
        ? (process.run({ kind: "ask", id, query }) as Promise<ComputedFacts>)
        : computeFacts(facts as unknown as Catalog["operators"][number], query);
    const version = versions.length > 0 ? versions.join(" ") : undefined;
    this.definition = { ...facts, version, parameters, parse: (input) => parseParameters(id, parameters, input), ask };
    this.#ports = portsOf(facts);
  }

  async all(field: Heightfield | undefined, options: CallOptions, outputs?: readonly string[]): Promise<PortValues> {
    const { process, definition } = this;
    const { signal, onProgress, onNotice, part, inputKind } = options;
    const inputNames = [...Object.keys(this.#ports.inputs), ...(field ? ["mask"] : [])];
    const inputs = Object.fromEntries(
      Object.entries(options).filter(([name, value]) => inputNames.includes(name) && value !== undefined),
    );
    const own = without(options, [...inputNames, "part", ...(field ? ["consume", "inputKind"] : [])]);
    const parameters = { ...definition.parse(own), part, inputKind };
    const common = { id: definition.id, others: inputs, parameters, outputs };
    const job: Job = field ? { kind: "apply", field, ...common } : { kind: "generate", ...common };
    const sent = await process.run(job, { signal, onNotice, onProgress: (fraction = 0) => onProgress?.(fraction) });
    const values = Object.entries(sent as Record<string, unknown>).map(([name, value], index) => {
      const { kind } = this.#ports.outputs[name]!;
      const noun = index === 0 && isFieldKind(kind) ? "field" : `output "${name}"`;
      return [name, accepted(process, noun, () => soundValue(value, kind))] as const;
    });
    const [, main] = values[0]!;
    if (
      main instanceof Heightfield &&
      field?.data.some((height) => !Number.isNaN(height)) &&
      main.data.every(Number.isNaN)
    )
      onNotice?.(`${process.source.name} has made every height NaN, which is no-data.`, { code: "plugin-no-data" });
    onProgress?.(1);
    return Object.fromEntries(values);
  }

  async main(field: Heightfield | undefined, options: object): Promise<Heightfield> {
    return Object.values(await this.all(field, options as CallOptions, []))[0] as Heightfield;
  }
}

export function generatorFor(process: PluginProcess, facts: DefinitionFacts): Catalog["generators"][number] {
  const step = new RemoteStep(process, facts);
  const all = (options: object = {}, outputs?: readonly string[]): Promise<PortValues> =>
    step.all(undefined, options as CallOptions, outputs);
  return Object.assign((options: object = {}) => step.main(undefined, options), step.definition, {
    kind: "generator" as const,
    all,
  });
}

export function operatorFor(process: PluginProcess, facts: OperatorFacts): Catalog["operators"][number] {
  const step = new RemoteStep(process, facts);
  const all = (field: Heightfield, options: object = {}, outputs?: readonly string[]): Promise<PortValues> =>
    step.all(field, options as CallOptions, outputs);
  return Object.assign((field: Heightfield, options: object = {}) => step.main(field, options), step.definition, {
    kind: "operator" as const,
    all,
  });
}

export function formatFor(process: PluginProcess, { id, title, extensions, abilities, ...facts }: FormatFacts): Format {
  const parameters = parametersFrom(facts.parameters);
  async function read(bytes: Uint8Array, given: ReadOptions = {}): Promise<Heightfield> {
    const options = without(given, ["sideCars", "formats", "onto"]);
    const sideCars = new Map<string, Uint8Array | undefined>();
    for (;;) {
      const reply = (await process.run({ kind: "read", id, bytes, options, sideCars })) as {
        field?: unknown;
        missed: string[];
        notices: Parameters<NoticeListener>[];
      };
      for (const name of reply.missed) sideCars.set(name, given.sideCars?.get(name));
      if (sideCars.size > MOST_SIDE_CARS)
        throw new PluginError(process.source.name, `it asks for more than ${MOST_SIDE_CARS} side-cars`);
      if (!("field" in reply) || reply.missed.some((name) => sideCars.get(name))) continue;
      for (const [message, details = { code: "plugin-notice" }] of reply.notices) given.onNotice?.(message, details);
      return accepted(process, "field", () => soundField(reply.field));
    }
  }
  async function write(field: Heightfield, given: WriteOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    const own = parseParameters(
      id,
      parameters,
      Object.fromEntries(Object.entries(given).filter(([name]) => name in parameters)),
    );
    const reply = await process.run(
      { kind: "write", id, field, options: { kind: given.kind, range: given.range, ...own, name: given.name } },
      { onNotice: given.onNotice },
    );
    const { bytes, sideCars } = reply as { bytes: unknown; sideCars: Map<string, unknown> };
    const sound = (content: unknown, name = "file"): Uint8Array<ArrayBuffer> =>
      accepted(process, "file", () => {
        if (content instanceof Uint8Array && /^[^\\/]*[^\\/.][^\\/]*$/.test(name))
          return content as Uint8Array<ArrayBuffer>;
        throw new TypeError("it must be a Uint8Array, and a side-car's name must have no folder");
      });
    for (const [name, content] of sideCars) given.sideCars?.set(name, sound(content, name));
    return sound(bytes);
  }
  return {
    id,
    title,
    extensions,
    parameters,
    version: process.source.version,
    ...facts.capabilities,
    ...(abilities.includes("read") && { read }),
    ...(abilities.includes("write") && { write }),
  };
}
