import type { Format, ReadOptions, WriteOptions } from "@orogen/formats";
import { type Catalog, type Definition, type Heightfield, parseParameters, type RunOptions } from "@orogen/heightmap";
import type { DefinitionFacts, FormatFacts, Job, OperatorFacts } from "../protocol.js";
import { soundField } from "../revive.js";
import { PluginError } from "./error.js";
import { parametersFrom } from "./parameters.js";
import type { PluginProcess } from "./plugin-process.js";

// Definitions and formats that look like those built in, and do their work in a plugin's worker.

type CallOptions = RunOptions & { readonly signal?: AbortSignal } & Readonly<Record<string, unknown>>;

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

function definitionOf<Facts extends DefinitionFacts>(facts: Facts): Definition & Omit<Facts, "parameters"> {
  const parameters = parametersFrom(facts.parameters);
  return { ...facts, parameters, parse: (input) => parseParameters(facts.id, parameters, input) };
}

async function fieldFrom(
  process: PluginProcess,
  job: Job,
  { signal, onProgress, onNotice }: CallOptions,
): Promise<Heightfield> {
  const value = await process.run(job, { signal, onNotice, onProgress: (fraction = 0) => onProgress?.(fraction) });
  const field = accepted(process, "field", () => soundField(value));
  const hadHeights = job.kind === "apply" && (job.field as Heightfield).data.some((height) => !Number.isNaN(height));
  if (hadHeights && field.data.every(Number.isNaN))
    onNotice?.(`${process.source.name} has made every height NaN, which is no-data.`, { code: "plugin-no-data" });
  onProgress?.(1);
  return field;
}

const without = (options: object, names: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(options).filter(([name]) => !["signal", "onProgress", "onNotice", ...names].includes(name)),
  );

/** The checked parameters of a call, and the part of the land that it is for. */
function parametersOf(definition: Definition, options: object, others: readonly string[]): Record<string, unknown> {
  return { ...definition.parse(without(options, [...others, "part"])), part: (options as CallOptions).part };
}

export function generatorFor(process: PluginProcess, facts: DefinitionFacts): Catalog["generators"][number] {
  const definition = definitionOf(facts);
  const generate = async (options: object = {}): Promise<Heightfield> =>
    fieldFrom(
      process,
      { kind: "generate", id: facts.id, parameters: parametersOf(definition, options, []) },
      options as CallOptions,
    );
  return Object.assign(generate, definition, { kind: "generator" as const });
}

export function operatorFor(process: PluginProcess, facts: OperatorFacts): Catalog["operators"][number] {
  const definition = definitionOf(facts);
  const fieldNames = ["mask", ...Object.keys(facts.inputs)];
  const operate = async (field: Heightfield, options: object = {}): Promise<Heightfield> => {
    const others = Object.fromEntries(
      Object.entries(options).filter(([name, value]) => fieldNames.includes(name) && value !== undefined),
    );
    const parameters = parametersOf(definition, options, [...fieldNames, "consume"]);
    return fieldFrom(process, { kind: "apply", id: facts.id, field, others, parameters }, options as CallOptions);
  };
  return Object.assign(operate, definition, { kind: "operator" as const });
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
        notices: string[];
      };
      for (const name of reply.missed) sideCars.set(name, given.sideCars?.get(name));
      if (sideCars.size > MOST_SIDE_CARS)
        throw new PluginError(process.source.name, `it asks for more than ${MOST_SIDE_CARS} side-cars`);
      if (!("field" in reply) || reply.missed.some((name) => sideCars.get(name))) continue;
      for (const notice of reply.notices) given.onNotice?.(notice);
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
      { kind: "write", id, field, options: { ...own, name: given.name } },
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
    ...(abilities.includes("read") && { read }),
    ...(abilities.includes("write") && { write }),
  };
}
