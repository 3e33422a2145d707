import { gettext as _ } from "@orogen/gtk-compat-ui";
import { Heightfield } from "@orogen/heightmap";
import { addShapes, type Asset, createLandscape, type Landscape } from "@orogen/landscape";
import { parseRecipe, type Recipe } from "@orogen/recipe";
import { parse } from "jsonc-parser";
import {
  baseName,
  type Document,
  folderOf,
  type Scene,
  sceneOf,
  STARTER,
  stemOf,
  type Step,
  type Values,
  withFiles,
  withSteps,
} from "../document/document.js";
import { stepsOf } from "../document/recipe.js";
import type { Editor } from "../editor.js";
import type { Bundle } from "../work/file-jobs.js";
import type { WorkOptions } from "../work/lane.js";
import { pluginFormatOf } from "../work/steps.js";
import { bundleOf, type Contents } from "./sorting.js";

// Makes documents of height files, projects and recipes.

const pathsOf = (steps: readonly Step[]): string[] =>
  steps.flatMap(({ read = [], inputFiles = {}, disabled }) =>
    disabled ? [] : [read, ...Object.values(inputFiles)].flat(),
  );

function stepsIn(editor: Editor, recipe: Recipe): Step[] {
  return stepsOf(recipe, (id) => {
    const definition = editor.definitionOf(id);
    return definition?.kind === "generator"
      ? ["size", "spacing", "seed"]
      : definition && "seed" in definition.parameters
        ? ["seed"]
        : [];
  });
}

export async function starterDocument(editor: Editor): Promise<Document> {
  const { url, ...grid } = (await import("virtual:starter-land")).default;
  editor.results.seed(
    STARTER,
    new Heightfield({ ...grid, data: new Float32Array(await (await fetch(url)).arrayBuffer()) }),
  );
  return STARTER;
}

export function documentReading({ name, files }: Bundle, settings?: Step["with"]): Document {
  const [document, read] = withFiles({ name: stemOf(name), steps: [], files: new Map(), scene: {} }, [...files]);
  return { ...document, steps: [{ read, with: settings }] };
}

/** Its steps come back if they can still be run. If not, they are switched off, and a last one reads the saved heights. */
async function documentOfProject(
  editor: Editor,
  name: string,
  landscape: Landscape,
  work: WorkOptions,
): Promise<Document> {
  const { field, recipe } = landscape;
  const document: Document = { name, steps: [], files: recipe?.files ?? new Map(), scene: sceneOf(landscape) };
  let steps: Step[] = [];
  try {
    if (recipe) {
      steps = stepsIn(editor, parse(recipe.text, [], { allowTrailingComma: true }) as Recipe);
      const missing = pathsOf(steps).find((path) => !document.files.has(path));
      if (recipe.isOutdated) throw new Error(_("The heights have changed since."));
      if (missing !== undefined) throw new Error(_("{name} is not in the project.", { name: missing }));
      editor.results.seed({ ...document, steps }, field);
      return { ...document, steps };
    }
  } catch (error) {
    work.onNotice?.(`${_("The steps that made this land are switched off.")} ${(error as Error).message}`);
  }
  const [withHeights, read] = withFiles(document, [
    [`${name || "heights"}.tif`, await editor.lane.call("toGeoTiff", { field }, work)],
  ]);
  return withSteps(withHeights, [...steps.map((step) => ({ ...step, disabled: true })), { read }]);
}

export async function documentOfLand(
  editor: Editor,
  bundle: Bundle,
  work: WorkOptions,
  name = stemOf(bundle.name),
): Promise<Document> {
  const document = documentReading(bundle);
  if (await pluginFormatOf(editor.plugins, bundle)) return document;
  const { field, landscape } = await editor.lane.call("readLand", bundle, work);
  if (landscape) return documentOfProject(editor, name, landscape, work);
  editor.results.seed(document, field);
  return document;
}

/** A file that a recipe names, looked for by its path and then by its name. */
function bundleFor(beside: Contents, path: string): Bundle {
  const folder = beside.has(path) ? folderOf(path) : "";
  const near = new Map(
    [...beside].flatMap(([other, bytes]) => (folderOf(other) === folder ? [[baseName(other), bytes]] : [])),
  );
  if (!near.has(baseName(path)))
    throw new Error(_("It needs {name}. Open that together with the recipe.", { name: path }));
  return bundleOf(near, baseName(path));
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
  const [steps, moved] = [stepsIn(editor, recipe), new Map<string, string>()];
  // Each file moves into a folder of its own with its side-cars, so that no path of the recipe's has to fit into a project.
  let document: Document = { name, steps: [], files: new Map(), scene: {} };
  for (const path of new Set(pathsOf(steps))) {
    const [next, read] = withFiles(document, [...bundleFor(beside, path).files]);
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
  return recipe.landscape
    ? { ...document, scene: await sceneOfRecipe(editor, document, recipe.landscape, beside, work) }
    : document;
}

/** The settings that name a picture or a model. */
const ASSET_KEY = /^(model|source|midSource|farSource|heightPlan|wallPlan|roofPlan)$/;

async function sceneOfRecipe(
  editor: Editor,
  document: Document,
  { water, ...settings }: Values,
  beside: Contents,
  work: WorkOptions,
): Promise<Scene> {
  const [field, assets] = [await editor.heightsOf(document, work), new Map<string, Asset>()];
  const [lists, sources] = [{} as Record<string, Values[]>, [] as [layer: string, path: string][]];
  for (const list of ["layers", "plants", "urbanPlans"]) {
    lists[list] = [];
    for (const { from = [], ...item } of (settings[list] ?? []) as Values[]) {
      for (const [key, path] of Object.entries(item)) {
        if (!ASSET_KEY.test(key) || typeof path !== "string") continue;
        const name = path.replace(/^([./\\]*[/\\])/, "");
        assets.set(name, await editor.lane.call("readAsset", bundleFor(beside, path).files.get(baseName(path))!, work));
        Object.assign(item, { [key]: name });
      }
      for (const path of [from].flat() as string[]) sources.push([item.id as string, path]);
      lists[list].push(item);
    }
  }
  const upToWater = document.steps.slice(0, document.steps.findIndex(({ as }) => as === water) + 1);
  const mask = water === undefined ? undefined : await editor.heightsOf({ ...document, steps: upToWater }, work);
  let landscape = createLandscape(field, { ...settings, ...lists, assets, water: mask });
  for (const [layer, path] of sources)
    landscape = addShapes(
      landscape,
      layer,
      await editor.lane.call("readShapes", { ...bundleFor(beside, path), field }, work),
    );
  return sceneOf(landscape);
}
