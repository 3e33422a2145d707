import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fullCatalog } from "@orogen/bake";
import { builtInFormats, readAsset } from "@orogen/formats";
import { type LoadedPlugin, PluginError, PluginHost } from "@orogen/plugin-host";
import { findPlugin, nodeWorkers, pluginsIn, versionOfModule } from "@orogen/plugin-host/node";
import { type Operator, suggest } from "@orogen/heightmap";
import { messageOf, UsageError } from "../failure.js";
import { flagOf } from "../flags/parameter-flags.js";
import { current } from "./current.js";

export interface PluginRequest {
  /** From `--plugin`. */
  readonly names: readonly string[];
  readonly folder?: string;
  /** The first argument of `orogen run`: a command's id, or one more plugin. */
  readonly toRun?: string;
  readonly patience: number | undefined;
  readonly notice: (message: string) => void;
}

/** Other flags give way to a parameter of their name, but these cannot. */
const RESERVED = [
  "help",
  "version",
  "quiet",
  "verbose",
  "plugin",
  "pluginTimeout",
  "to",
  "engine",
  "mask",
  "maskWidth",
  "maskFeather",
  "file",
  "item",
];

function checkFlags({ name, generators, operators, commands, formats }: LoadedPlugin): void {
  for (const item of [...generators, ...operators, ...commands, ...formats]) {
    const { id, parameters, ports, inputs } = item as Partial<Operator> & { id: string };
    // A further field could have any name before there were ports.
    const declared = Object.keys(ports?.inputs ?? {}).filter((input) => !(input in (inputs ?? {})));
    const wrong = [...Object.keys(parameters ?? {}), ...declared].find(
      (key) => RESERVED.includes(key) || !/^[a-z][A-Za-z\d]*$/.test(key) || /^no[A-Z]/.test(key),
    );
    if (wrong !== undefined)
      throw new PluginError(
        name,
        `the parameter "${wrong}" of ${id} cannot be the flag ${flagOf(wrong)}. Give it another name, in camelCase.`,
      );
  }
}

/** A plugin that the call names must load. One in the folder that does not is only reported. */
export async function loadPlugins({ names, folder, toRun, patience, notice }: PluginRequest): Promise<void> {
  const startWorker = nodeWorkers(new URL("./plugin-worker.js", import.meta.url));
  const host = (current.host = new PluginHost({
    builtIns: fullCatalog,
    startWorker,
    formats: builtInFormats,
    readAsset,
    patience,
  }));
  const byUrl = new Map<string, LoadedPlugin>();
  async function load(name: string): Promise<LoadedPlugin> {
    const source = findPlugin(name);
    const path = fileURLToPath(source.url);
    const version = versionOfModule(path);
    const plugin = byUrl.get(source.url) ?? (await host.load({ ...source, version }));
    try {
      checkFlags(plugin);
    } catch (error) {
      host.unload(plugin);
      throw error;
    }
    const ids = [...plugin.generators, ...plugin.operators, ...plugin.formats].map(({ id }) => id);
    if (!byUrl.has(source.url)) current.files.push({ path, ids, version, patience });
    return byUrl.set(source.url, plugin).get(source.url)!;
  }
  const loadToRun = async (name: string): Promise<void> => {
    current.named = { name, ids: (await load(name)).commands.map(({ id }) => id) };
  };

  // These come first, so that a plugin that is being worked on wins over its older copy in the folder.
  for (const name of names) await load(name);
  if (toRun !== undefined && /[./\\]/.test(toRun)) await loadToRun(toRun);
  if (folder !== undefined && !existsSync(folder)) notice(`The plugins folder ${folder} is not there.`);
  for (const path of folder !== undefined && existsSync(folder) ? pluginsIn(folder) : [])
    await load(path).catch((error: unknown) => notice(`Left out the ${messageOf(error)}`));

  const ids = host.commands.map(({ id }) => id);
  if (toRun === undefined || current.named || ids.includes(toRun)) return;
  try {
    findPlugin(toRun);
  } catch (cause) {
    throw new UsageError(
      `there is no command, file or package "${toRun}". ${ids.length > 0 ? suggest(toRun, ids) : "Give the plugin's file."}`,
      { cause },
    );
  }
  await loadToRun(toRun);
}
