import { type Generator, type Operator, parametersJsonSchema, portsOf, suggest } from "@orogen/heightmap";
import type { DefinitionFacts, PluginFacts } from "../protocol.js";
import type { NativePlugin } from "./api.js";

type Item = Readonly<Record<string, unknown>>;

const hasFunction = (item: Item, name: string): boolean => typeof item[name] === "function";

/** For each list, what is wanted in it, and how to tell. */
const LISTS: Record<string, readonly [string, (item: Item) => boolean] | undefined> = {
  generators: ["made by defineGenerator", (item) => typeof item === "function" && (item as Item).kind === "generator"],
  operators: ["made by defineOperator", (item) => typeof item === "function" && (item as Item).kind === "operator"],
  commands: ["a command with a run function", (item) => hasFunction(item, "run")],
  formats: [
    'a format with extensions such as [".abc"], and a read or write function',
    (item) =>
      Array.isArray(item.extensions) &&
      item.extensions.every((end) => /^\.\S+$/.test(String(end))) &&
      (hasFunction(item, "read") || hasFunction(item, "write")),
  ],
};

export function checkPlugin(plugin: unknown): asserts plugin is NativePlugin {
  const names = Object.keys(LISTS);
  if (typeof plugin !== "object" || plugin === null || Object.keys(plugin).length === 0)
    throw new TypeError(`its default export must be, or return, an object with any of ${names.join(", ")}`);
  for (const [name, list] of Object.entries(plugin) as [string, unknown][]) {
    if (!names.includes(name)) throw new TypeError(`a plugin cannot add "${name}". ${suggest(name, names)}`);
    if (!Array.isArray(list)) throw new TypeError(`its ${name} must be a list`);
    const [wanted, test] = LISTS[name]!;
    for (const [index, item] of (list as (Item | undefined)[]).entries()) {
      if (!item || !test(item)) throw new TypeError(`${name}[${index}] must be ${wanted}`);
      if (typeof item.id !== "string" || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(item.id))
        throw new TypeError(`${name}[${index}] needs an id such as "my-filter", not ${JSON.stringify(item.id)}`);
    }
  }
}

/** JavaScript has no compiler to insist on these. */
const wordsOf = ({
  id,
  title = id,
  description = title,
}: {
  id: string;
  title?: string;
  description?: string;
}): Pick<DefinitionFacts, "id" | "title" | "description"> => ({ id, title, description });

function definitionFacts(definition: Generator | Operator): DefinitionFacts {
  const {
    parameters = {},
    example,
    category,
    version,
    reach,
    needsRange,
    resultKind,
  } = definition as Partial<Operator> & Pick<Operator, "example">;
  return {
    ...wordsOf(definition),
    parameters: parametersJsonSchema(parameters),
    example,
    category,
    version,
    ports: portsOf(definition),
    isComputed: [reach, needsRange, resultKind].some((fact) => typeof fact === "function"),
    reach: typeof reach === "number" ? reach : "global",
  };
}

export function factsOf({ generators = [], operators = [], formats = [], commands = [] }: NativePlugin): PluginFacts {
  return {
    dialect: "native",
    generators: generators.map(definitionFacts),
    operators: operators.map((operator) => ({
      ...definitionFacts(operator),
      needsRange: typeof operator.needsRange === "string" ? operator.needsRange : Boolean(operator.needsRange),
      coarse: operator.coarse,
      masking: operator.masking,
      inputs: operator.inputs,
      resultKind: operator.resultKind === "input" ? "input" : undefined,
      turnsLand: operator.turnsLand,
    })),
    commands: commands.map((command) => ({
      ...wordsOf(command),
      parameters: parametersJsonSchema(command.parameters ?? {}),
      files: command.files,
      items: [],
    })),
    formats: formats.map((format) => ({
      ...wordsOf(format),
      extensions: format.extensions.map((extension) => extension.toLowerCase()),
      parameters: parametersJsonSchema(format.parameters ?? {}),
      abilities: (["matches", "read", "write"] as const).filter((name) => format[name] !== undefined),
      capabilities: {
        isImage: format.isImage,
        mayLackPosition: format.mayLackPosition,
        listsPoints: format.listsPoints,
      },
    })),
  };
}
