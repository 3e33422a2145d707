import type { Format } from "@orogen/formats";
import { builtIns, type Catalog, type ParameterSchemas, parseParameters, suggest } from "@orogen/heightmap";
import { type Asset, editLandscape, type Landscape } from "@orogen/landscape";
import type { CommandFacts, InputFile, PluginFacts, PluginSource } from "../protocol.js";
import { reviveLandscape, soundField } from "../revive.js";
import { PluginError, refuseBinary } from "./error.js";
import { parametersFrom } from "./parameters.js";
import { PluginProcess, type WorkOptions } from "./plugin-process.js";
import { formatsBeside, isReservedFormat, isReservedStep, stepsBeside } from "./reserved-names.js";
import { shareUnchanged } from "./share.js";
import { accepted, formatFor, generatorFor, operatorFor } from "./stand-ins.js";
import { startBrowserWorker, type StartWorker } from "./workers.js";

/** What a `PluginHost` needs from the program that it serves. */
export interface HostOptions {
  /** By default, it starts web workers. */
  readonly startWorker?: StartWorker;
  /** Those that are built in: `builtInFormats` of @orogen/formats. */
  readonly formats?: readonly Format[];
  /** The steps and views that the host has of its own. Default `builtIns`. */
  readonly builtIns?: Catalog;
  /** `readAsset` of @orogen/formats, to decode the pictures and models that a plugin adds. */
  readonly readAsset?: (bytes: Uint8Array) => Promise<Asset>;
  /** Seconds that a plugin may work with no report of progress before it is stopped. Default 300. */
  readonly patience?: number;
}

/** A command or a classic plugin, as a menu or a command line shows it. */
export interface PluginCommand extends Omit<CommandFacts, "parameters"> {
  /** The name of its plugin. */
  readonly plugin: string;
  readonly parameters: ParameterSchemas;
}

/** What a command is run with. */
export interface CommandOptions extends WorkOptions {
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly files?: readonly InputFile[];
  /** Of a Terraineer plugin: the index or the text of the menu item to activate. By default, its `Run` is called. */
  readonly item?: number | string;
}

/** What one plugin adds. All of it runs in its worker. */
export interface LoadedPlugin extends Pick<Catalog, "generators" | "operators"> {
  readonly name: string;
  readonly dialect: PluginFacts["dialect"];
  readonly formats: readonly Format[];
  /** As they are now: a plugin may change its menu items when it runs. */
  readonly commands: readonly PluginCommand[];
}

function itemIndex({ id, items }: CommandFacts, item: number | string): number {
  const texts = items.map(({ text }) => text);
  const plain = (text: string): string => text.toLowerCase().replace(/(…|\.\.\.)$/, "");
  const index = typeof item === "number" ? item : texts.map(plain).indexOf(plain(item));
  if (!items[index]) throw new RangeError(`${id} has no menu item "${item}". ${suggest(String(item), texts)}`);
  if (!items[index].sensitive) throw new RangeError(`the menu item "${texts[index]!}" of ${id} is switched off`);
  return index;
}

/** Loads plugins, each into a worker of its own. That keeps their faults from the host, but is no sandbox: they are trusted code. */
export class PluginHost {
  readonly #loaded = new Map<LoadedPlugin, PluginProcess>();
  #serial = 0;
  #last: readonly [id: string, options: CommandOptions] | undefined;

  constructor(readonly options: HostOptions = {}) {}

  get plugins(): LoadedPlugin[] {
    return [...this.#loaded.keys()];
  }

  /** What is built in, and then what the plugins add. */
  get catalog(): Catalog {
    const generators = this.plugins.flatMap((plugin) => plugin.generators);
    const operators = this.plugins.flatMap((plugin) => plugin.operators);
    const added = [...generators, ...operators];
    const own = this.options.builtIns ?? builtIns;
    return {
      generators: [...stepsBeside(own.generators, added), ...generators],
      operators: [...stepsBeside(own.operators, added), ...operators],
      views: own.views,
    };
  }

  get formats(): Format[] {
    const added = this.plugins.flatMap(({ formats }) => formats);
    return [...formatsBeside(this.options.formats ?? [], added), ...added];
  }

  get commands(): PluginCommand[] {
    return this.plugins.flatMap(({ commands }) => commands);
  }

  /** The id of the command that `rerun` would run. */
  get lastCommand(): string | undefined {
    return this.commands.find(({ id }) => id === this.#last?.[0])?.id;
  }

  /** Throws a `PluginError`, and then adds nothing. */
  async load(source: PluginSource): Promise<LoadedPlugin> {
    const { startWorker = startBrowserWorker, patience = 300 } = this.options;
    refuseBinary(source.name, "code" in source ? source.code : "");
    const process = new PluginProcess(source, this.#serial++, startWorker, patience);
    try {
      await process.run(undefined);
      const { dialect, generators, operators, formats } = process.facts;
      const plugin: LoadedPlugin = {
        name: source.name,
        dialect,
        generators: generators.map((facts) => generatorFor(process, facts)),
        operators: operators.map((facts) => operatorFor(process, facts)),
        formats: formats.map((facts) => formatFor(process, facts)),
        get commands() {
          return process.facts.commands.map((facts) => ({
            ...facts,
            plugin: source.name,
            parameters: parametersFrom(facts.parameters),
          }));
        },
      };
      this.#refuseClashes(plugin);
      this.#loaded.set(plugin, process);
      return plugin;
    } catch (error) {
      process.close();
      throw error;
    }
  }

  unload(plugin: LoadedPlugin): void {
    this.#loaded.get(plugin)?.close();
    this.#loaded.delete(plugin);
  }

  /** Unloads them all. */
  close(): void {
    for (const plugin of this.plugins) this.unload(plugin);
  }

  /** The id of the plugin's format whose signature a file starts with, if there is one. Built-in signatures come first. */
  async recognise(head: Uint8Array): Promise<string | undefined> {
    if (this.options.formats?.some((format) => format.matches?.(head))) return undefined;
    for (const process of this.#loaded.values()) {
      if (!process.facts.formats.some(({ abilities }) => abilities.includes("matches"))) continue;
      const id = await process.run({ kind: "recognise", head: head.slice() });
      if (id !== undefined) return id as string;
    }
    return undefined;
  }

  /** Gives a new landscape, which shares what has not changed. If it throws, nothing has. */
  async run(id: string, landscape: Landscape, options: CommandOptions = {}): Promise<Landscape> {
    const { parameters: given = {}, files = [], item, ...work } = options;
    const process = [...this.#loaded.values()].find(({ facts }) => facts.commands.some((command) => command.id === id));
    if (!process)
      throw new RangeError(
        `there is no command "${id}". ${suggest(
          id,
          this.commands.map((command) => command.id),
        )}`,
      );
    const facts = process.facts.commands.find((command) => command.id === id)!;
    const parameters = parseParameters(id, parametersFrom(facts.parameters), given);
    const value = await process.run(
      {
        kind: "command",
        id,
        landscape,
        parameters,
        files,
        item: item === undefined ? undefined : itemIndex(facts, item),
      },
      work,
    );
    const result = accepted(process, "landscape", () => shareUnchanged(landscape, reviveLandscape(value, soundField)));
    const decoded = await this.#withAssetsRead(result, landscape, process.source.name);
    this.#last = [id, { parameters, files }];
    return decoded;
  }

  /** The last command again, with the same parameters and files. As in Terraineer, it calls `Run`, and not the menu item. */
  rerun(landscape: Landscape, options: WorkOptions = {}): Promise<Landscape> {
    if (!this.#last) return Promise.reject(new RangeError("no plugin has run yet"));
    return this.run(this.#last[0], landscape, { ...this.#last[1], ...options });
  }

  async #withAssetsRead(after: Landscape, before: Landscape, plugin: string): Promise<Landscape> {
    const assets = new Map(after.assets);
    for (const [name, asset] of assets) {
      if (asset === before.assets.get(name)) continue;
      const read = await this.options.readAsset?.(asset.bytes).catch((cause: unknown) => {
        throw new PluginError(plugin, `its asset ${name} cannot be read: ${(cause as Error).message}`, { cause });
      });
      assets.set(name, read ?? asset);
    }
    return editLandscape(after, { assets });
  }

  #refuseClashes(plugin: LoadedPlugin): void {
    // Generators and operators are named alike in a recipe, so they share their ids.
    const idsOf = ({ generators, operators, formats, commands }: Omit<LoadedPlugin, "name" | "dialect">): string[] => [
      ...[...generators, ...operators].map(({ id }) => `the generator or operator "${id}"`),
      ...formats.map(({ id }) => `the format "${id}"`),
      ...formats.flatMap(({ extensions }) => extensions.map((extension) => `a format for ${extension}`)),
      ...commands.map(({ id }) => `the command "${id}"`),
    ];
    const reserved = idsOf({
      generators: builtIns.generators.filter(isReservedStep),
      operators: builtIns.operators.filter(isReservedStep),
      formats: this.options.formats?.filter(isReservedFormat) ?? [],
      commands: [],
    });
    const owners = new Map(reserved.map((id) => [id, "is built in"]));
    for (const other of this.plugins) for (const id of idsOf(other)) owners.set(id, `${other.name} has added`);
    for (const id of idsOf(plugin)) {
      if (owners.has(id))
        throw new PluginError(plugin.name, `it adds ${id}, which ${owners.get(id)!} already. Rename it.`);
      owners.set(id, "it has added");
    }
  }
}
