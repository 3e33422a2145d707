import { assembleLandscape, readBehind, splitEntry } from "@orogen/bake";
import { gettext as _ } from "@orogen/gtk-compat-ui";
import { isFieldKind, portsOf } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import { parseRecipe, type Plan, type Recipe, type Reference, withVariablesResolved } from "@orogen/recipe";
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
import { pathsOf, stepsOfRecipe } from "./documents.js";
import { bundleOf, type Contents } from "./sorting.js";

/** Throws for a missing file, unless that is optional. */
type Find = (path: string, isOptional?: boolean) => Bundle | undefined;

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
  const { file: read, entry } = splitEntry(step.read ?? "");
  return entry === undefined ? step : { ...step, read, with: { ...step.with, entry } };
}

/** The file of the output that Studio shows: a project, or else the first that is a field. */
function shownOutputOf({ steps, outputs }: Plan): string | undefined {
  const fields = outputs.filter(({ input, output }) => {
    const step = steps[input]!;
    if (step.kind === "read") return output === undefined;
    const ports = portsOf(step.definition).outputs;
    return isFieldKind((ports[output ?? ""] ?? Object.values(ports)[0]!).kind);
  });
  return (fields.find(({ file }) => /\.orogen$/i.test(file)) ?? fields[0])?.file;
}

export async function documentOfRecipe(
  editor: Editor,
  name: string,
  bytes: Uint8Array,
  beside: Contents,
  work: WorkOptions,
): Promise<Document> {
  const plan = parseRecipe(bytes, { catalog: editor.plugins.catalog });
  const recipe = parse(plan.text, [], { allowTrailingComma: true }) as Recipe;
  if (recipe.steps.some((step) => "read" in step && Array.isArray(step.read)))
    throw new Error(_("A step reads a list of files. Join them with orogen mosaic, and read the result."));
  const steps = stepsOfRecipe(editor, recipe, shownOutputOf(plan)).map(withEntry);
  if (recipe.materials ?? recipe.scatter)
    work.onNotice?.(_("The recipe's materials and scatter are left out. Bake it to a project to see them here."));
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
  return {
    ...document,
    scene: await sceneOfRecipe(editor, document, withVariablesResolved(recipe).landscape ?? {}, find, work),
  };
}

/** The project that the land comes from, if it does. */
async function projectUnder(editor: Editor, document: Document, work: WorkOptions): Promise<Landscape | undefined> {
  const plan = editor.results.plan(document);
  const step = readBehind(plan, plan.outputs[0]!.input);
  if (!step || !/\.(orogen|zip)$/i.test(step.file)) return undefined;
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
  // With its defaults, `scale` changes nothing.
  const toWater = [...document.steps, { use: "scale", input: water as Reference }];
  const mask = water === undefined ? undefined : await editor.heightsOf({ ...document, steps: toWater }, work);
  const landscape = await assembleLandscape(
    { field, project, water: mask, settings },
    {
      readAsset(path) {
        const bundle = find(path, project?.assets.has(path));
        return bundle && editor.worker.call("readAsset", bundle.files.get(bundle.name)!, work);
      },
      readDrape: (path) => editor.worker.call("readDrape", { ...find(path)!, field }, work),
      readShapes(path) {
        const { file, entry } = splitEntry(path);
        return editor.worker.call("readShapes", { ...find(file)!, entry, field }, work);
      },
    },
  );
  return sceneOf(landscape);
}
