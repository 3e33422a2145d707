import { gettext as _ } from "@orogen/gtk-compat-ui";
import { createLandscape, editLandscape, furnishLandscape, type Landscape } from "@orogen/landscape";
import { parseRecipe, type Recipe } from "@orogen/recipe";
import { parse } from "jsonc-parser";
import {
  baseName,
  type Document,
  folderOf,
  type Scene,
  sceneOf,
  type Step,
  type Values,
  withFiles,
} from "../document/document.js";
import type { Editor } from "../editor.js";
import type { Bundle } from "../work/file-jobs.js";
import type { WorkOptions } from "../work/job-worker.js";
import { bundleAt } from "../work/steps.js";
import { pathsOf, stepsIn } from "./documents.js";
import { bundleOf, type Contents } from "./sorting.js";

/** Throws for a missing file, unless that is optional. */
type Find = (path: string, isOptional?: boolean) => Bundle | undefined;

/** `data.zip#roads.shp` names a file in an archive. */
function splitEntry(path: string): [file: string, entry?: string] {
  const [, file = path, entry] = /^(.+\.(?:zip|tar|gz))#(.+)$/i.exec(path) ?? [];
  return [file, entry];
}

/** Looks for the files that a recipe names by their paths, and then by their names, since a browser tells no folders. */
function finderIn(beside: Contents): Find {
  const takenFor = new Map<string, string>();
  return (written, isOptional) => {
    const path = written.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
    const folder = beside.has(path) ? folderOf(path) : "";
    const name = baseName(path);
    const near = new Map(
      [...beside].flatMap(([other, bytes]) => (folderOf(other) === folder ? [[baseName(other), bytes]] : [])),
    );
    if (!near.has(name) && isOptional) return undefined;
    if (!near.has(name)) throw new Error(_("It needs {name}. Open that together with the recipe.", { name: path }));
    if ((takenFor.get(folder + name) ?? path) !== path)
      throw new Error(_("It needs two files named {name}. Open a zip of recipe.json and their folders.", { name }));
    takenFor.set(folder + name, path);
    return bundleOf(near, name);
  };
}

function withEntry(step: Step): Step {
  const [read, entry] = splitEntry(step.read ?? "");
  return entry === undefined ? step : { ...step, read, with: { ...step.with, entry } };
}

export async function documentOfRecipe(
  editor: Editor,
  name: string,
  bytes: Uint8Array,
  beside: Contents,
  work: WorkOptions,
): Promise<Document> {
  const recipe = parse(parseRecipe(bytes, { catalog: editor.plugins.catalog }).text, [], {
    allowTrailingComma: true,
  }) as Recipe;
  const steps = stepsIn(editor, recipe).map(withEntry);
  const moved = new Map<string, string>();
  const find = finderIn(beside);
  // Each file moves into a folder of its own with its side-cars, so that no path of the recipe's has to fit into a project.
  let document: Document = { name, steps: [], files: new Map(), scene: {} };
  for (const path of new Set(pathsOf(steps))) {
    const [next, read] = withFiles(document, [...find(path)!.files]);
    document = next;
    moved.set(path, read);
  }
  const move = ({ read, inputFiles, ...step }: Step): Step => ({
    ...step,
    ...(read !== undefined && { read: moved.get(read) ?? read }),
    ...(inputFiles && {
      inputFiles: Object.fromEntries(Object.entries(inputFiles).map(([key, path]) => [key, moved.get(path) ?? path])),
    }),
  });
  document = { ...document, steps: steps.map(move) };
  return { ...document, scene: await sceneOfRecipe(editor, document, recipe.landscape ?? {}, find, work) };
}

/** The project that the land comes from, if it does. */
async function projectUnder(editor: Editor, document: Document, work: WorkOptions): Promise<Landscape | undefined> {
  const { steps, outputs } = editor.results.plan(document);
  let step = steps[outputs[0]!.input]!;
  while (step.kind === "apply") step = steps[step.input]!;
  if (step.kind !== "read" || !/\.(orogen|zip)$/i.test(step.file)) return undefined;
  const source = { ...bundleAt(document, step.file), settings: step.settings as Values, onto: editor.landscape.field };
  return (await editor.worker.call("readLand", source, { signal: work.signal })).landscape;
}

async function sceneOfRecipe(
  editor: Editor,
  document: Document,
  { water, ...settings }: Values,
  find: Find,
  work: WorkOptions,
): Promise<Scene> {
  const field = await editor.heightsOf(document, work);
  const project = await projectUnder(editor, document, work);
  const upToWater = document.steps.slice(0, document.steps.findIndex(({ as }) => as === water) + 1);
  const mask = water === undefined ? undefined : await editor.heightsOf({ ...document, steps: upToWater }, work);
  const base = editLandscape(project ?? createLandscape(field), { field, ...(mask && { water: mask }) });
  const landscape = await furnishLandscape(base, settings, {
    readAsset(path) {
      const bundle = find(path, base.assets.has(path));
      return bundle && editor.worker.call("readAsset", bundle.files.get(bundle.name)!, work);
    },
    readShapes(path) {
      const [file, entry] = splitEntry(path);
      return editor.worker.call("readShapes", { ...find(file)!, entry, field }, work);
    },
  });
  return sceneOf(landscape);
}
