import { fullCatalog } from "@orogen/bake";
import { builtInFormats, type Format } from "@orogen/formats";
import { type FieldShape, type Heightfield } from "@orogen/heightmap";
import type { PluginHost } from "@orogen/plugin-host";
import {
  callStep,
  type FileFacts,
  type PortValues,
  type ReadSettings,
  type RecipeHost,
  type StepCall,
} from "@orogen/recipe";
import { type Document, folderOf, type Values } from "../document/document.js";
import type { Bundle } from "./file-jobs.js";
import type { JobWorker, WorkOptions } from "./job-worker.js";

/** Enough of a file for any signature. */
const HEAD_BYTES = 4096;

const builtInDefinitions = new Set<unknown>([...fullCatalog.generators, ...fullCatalog.operators]);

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

const formatBySignature = ({ name, files }: Bundle): Format | undefined =>
  builtInFormats.find((format) => format.matches?.(files.get(name)!.subarray(0, HEAD_BYTES)));

/** The format of a plugin that a file is in, if it is in one. */
export async function pluginFormatOf(plugins: PluginHost, bundle: Bundle): Promise<Format | undefined> {
  const { name, files } = bundle;
  if (formatBySignature(bundle)) return undefined;
  const id = await plugins.recognise(files.get(name)!.subarray(0, HEAD_BYTES));
  const added = plugins.formats.filter((format) => "read" in format && !builtInFormats.includes(format));
  return added.find(
    (format) => format.id === id || format.extensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
}

// A document's files are never changed, so a number for each array stands for its content.
const identities = new WeakMap<object, number>();
let lastIdentity = 0;
const shapeFiles = new Map<string, boolean>();

function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object)!;
}

/** Does the steps of a document in a job worker, and those of a plugin in that one's worker. */
export class WorkerHost {
  constructor(
    readonly worker: JobWorker,
    readonly plugins: PluginHost,
    readonly document: Document,
    readonly options: WorkOptions,
    /** Gets the title of each step, or the name of its file, as it starts. */
    readonly onStart: (title: string) => void = () => undefined,
  ) {}

  get forRecipes(): RecipeHost {
    return {
      inspect: (file, settings) => this.#inspect(file, settings),
      run: (call) => this.run(call),
      read: (file, { onto, ...settings }) =>
        this.read(file, { ...settings, onNotice: undefined } as ReadSettings, onto),
      readShapes: (file, { onto, format, entry }) => {
        const land = onto && ({ ...onto, data: undefined } as FieldShape);
        return this.worker.call(
          "readFeatures",
          { ...bundleAt(this.document, file), land, format, entry },
          this.options,
        );
      },
      readPicture: (file) => this.worker.call("readPicture", bundleAt(this.document, file), this.options),
    };
  }

  run({ definition, ...call }: StepCall): Promise<PortValues> {
    this.onStart(definition.title);
    return builtInDefinitions.has(definition)
      ? this.worker.call("runStep", { id: definition.id, ...call }, this.options)
      : callStep({ definition, ...call }, this.options);
  }

  async read(file: string, settings: ReadSettings, onto: Heightfield | undefined): Promise<Heightfield> {
    const bundle = bundleAt(this.document, file);
    const { name, files } = bundle;
    this.onStart(name);
    const format = await pluginFormatOf(this.plugins, bundle);
    if (format) return format.read!(files.get(name)!, { ...settings, ...this.options, name, sideCars: files });
    return this.worker.call("readForStep", { ...bundle, settings: settings as Values, onto }, this.options);
  }

  async #inspect(file: string, settings: ReadSettings): Promise<FileFacts> {
    const bundle = bundleAt(this.document, file);
    const plugin = await pluginFormatOf(this.plugins, bundle);
    const version = JSON.stringify([
      bundle.name,
      [...bundle.files.values()].map(identityOf),
      plugin && identityOf(plugin),
    ]);
    const known = plugin ?? formatBySignature(bundle);
    if (known) return { version, holdsShapes: "readVectors" in known };
    const key = JSON.stringify([version, settings.format, settings.entry]);
    if (!shapeFiles.has(key))
      shapeFiles.set(
        key,
        await this.worker.call("holdsShapes", { ...bundle, settings }, { signal: this.options.signal }),
      );
    return { version, holdsShapes: shapeFiles.get(key)! };
  }
}
