import { builtInFormats, type Format } from "@orogen/formats";
import { builtIns, type Heightfield } from "@orogen/heightmap";
import type { PluginHost } from "@orogen/plugin-host";
import type { PlannedStep } from "@orogen/recipe";
import { type Document, folderOf, type Values } from "../document/document.js";
import type { Bundle } from "./file-jobs.js";
import type { JobWorker, WorkOptions } from "./job-worker.js";

/** Enough of a file for any signature. */
const HEAD_BYTES = 4096;

const builtInDefinitions = new Set<unknown>([...builtIns.generators, ...builtIns.operators]);

export function bundleAt({ files }: Document, path: string): Bundle {
  const folder = folderOf(path);
  if (!files.has(path)) throw new Error(`${path} is missing. Open it together with the recipe.`);
  return {
    name: path.slice(folder.length),
    files: new Map(
      [...files].flatMap(([other, bytes]) => (folderOf(other) === folder ? [[other.slice(folder.length), bytes]] : [])),
    ),
  };
}

/** The format of a plugin that a file is in, if it is in one. */
export async function pluginFormatOf(plugins: PluginHost, { name, files }: Bundle): Promise<Format | undefined> {
  const head = files.get(name)!.subarray(0, HEAD_BYTES);
  if (builtInFormats.some((format) => format.matches?.(head))) return undefined;
  const id = await plugins.recognise(head);
  const added = plugins.formats.filter((format) => "read" in format && !builtInFormats.includes(format));
  return added.find(
    (format) => format.id === id || format.extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
}

/** Does a step in a job worker, or if it is a plugin's in that one's worker. */
export async function runStep(
  worker: JobWorker,
  plugins: PluginHost,
  step: PlannedStep,
  sources: Readonly<Record<string, Heightfield>>,
  document: Document,
  options: WorkOptions,
): Promise<Heightfield> {
  if (step.kind === "read") {
    const bundle = bundleAt(document, step.file);
    const own = (await pluginFormatOf(plugins, bundle))?.read?.(bundle.files.get(bundle.name)!, {
      ...step.settings,
      ...options,
      name: bundle.name,
      sideCars: bundle.files,
    });
    return (
      own ??
      (await worker.call("readLand", { ...bundle, settings: step.settings as Values, onto: sources.input }, options))
        .field
    );
  }
  const { definition, parameters } = step;
  const { input, ...others } = sources;
  if (builtInDefinitions.has(definition))
    return worker.call("runDefinition", { id: definition.id, parameters, sources }, options);
  return definition.kind === "generator"
    ? definition({ ...parameters, ...options })
    : definition(input!, { ...parameters, ...others, ...options });
}
