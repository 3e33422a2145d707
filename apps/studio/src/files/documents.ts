import { gettext as _ } from "@orogen/gtk-compat-ui";
import { Heightfield } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import type { Recipe } from "@orogen/recipe";
import { parse } from "jsonc-parser";
import { type Document, sceneOf, STARTER, stemOf, type Step, withFiles, withSteps } from "../document/document.js";
import { stepsOf } from "../document/recipe.js";
import type { Editor } from "../editor.js";
import type { Bundle } from "../work/file-jobs.js";
import type { WorkOptions } from "../work/job-worker.js";
import { pluginFormatOf } from "../work/steps.js";

// Makes documents of height files and projects.

export const pathsOf = (steps: readonly Step[]): string[] =>
  steps.flatMap(({ read = [], inputFiles = {}, disabled }) =>
    disabled ? [] : [read, ...Object.values(inputFiles)].flat(),
  );

const SETTINGS = ["size", "spacing", "seed"] as const;

export function stepsOfRecipe(editor: Editor, recipe: Recipe, output?: string): Step[] {
  return stepsOf(
    recipe,
    (id, index) => {
      const definition = editor.definitionOf(id);
      // Without its plugin, only a first step is known to be a generator.
      if (!definition) return index === 0 ? SETTINGS : [];
      return SETTINGS.filter(
        (name) => name in definition.parameters && (name === "seed" || definition.kind === "generator"),
      );
    },
    output,
  );
}

export async function starterDocument(editor: Editor): Promise<Document> {
  const { url, ...grid } = (await import("virtual:starter-land")).default;
  await editor.remember(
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
      steps = stepsOfRecipe(editor, parse(recipe.text, [], { allowTrailingComma: true }) as Recipe, recipe.output);
      const missing = pathsOf(steps).find((path) => !document.files.has(path));
      if (recipe.isOutdated) throw new Error(_("They would no longer give these heights."));
      if (missing !== undefined) throw new Error(_("{name} is not in the project.", { name: missing }));
      await editor.remember({ ...document, steps }, field, work, landscape.waterSurface);
      return { ...document, steps };
    }
  } catch (error) {
    work.onNotice?.(`${_("The steps that made this land are switched off.")} ${(error as Error).message}`);
  }
  const [withHeights, read] = withFiles(document, [
    [`${name || "heights"}.tif`, await editor.worker.call("toGeoTiff", { field }, work)],
  ]);
  const scene = sceneOf(landscape, landscape);
  return withSteps({ ...withHeights, scene }, [...steps.map((step) => ({ ...step, disabled: true })), { read }]);
}

export async function documentOfLand(
  editor: Editor,
  bundle: Bundle,
  work: WorkOptions,
  name = stemOf(bundle.name),
): Promise<Document> {
  const document = documentReading(bundle);
  if (await pluginFormatOf(editor.plugins, bundle)) return document;
  const { field, landscape } = await editor.worker.call("readLand", bundle, work);
  if (landscape) return documentOfProject(editor, name, landscape, work);
  await editor.remember(document, field, work);
  return document;
}
