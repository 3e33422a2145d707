import { type Recipe, withVariablesResolved } from "@orogen/recipe";
import type { Selection, Step, Values } from "./document.js";

/** The names that are made up to tie a step to those that serve it. */
const MADE_UP = /^(land|selection|file)-of-\d+(-|$)/;

/** The id of a disabled step that only names the land so far. A recipe never looks at such an id. */
const NAMING = "pass";

/** Whether the step after it may pass over it, as it gives shapes or is taken as such. */
function mayGiveNoLand({ use, as }: Step, steps: readonly Step[]): boolean {
  const takesIt = (step: Step): boolean =>
    Object.values(step.with ?? {}).some((value) => ((value as { step?: unknown } | undefined)?.step ?? value) === as);
  return use === "shapes" || (as !== undefined && steps.some(takesIt));
}

/** The steps as a recipe has them, each with the index of the one that it is or serves. */
export function unfoldedWithOwners(steps: readonly Step[]): { step: Step; owner: number }[] {
  const result: { step: Step; owner: number }[] = [];
  for (const [owner, { selection, inputFiles = {}, takesNoLand, ...step }] of steps.entries()) {
    const add = (written: Step): number => result.push({ step: written, owner });
    const files = Object.entries(inputFiles);
    const before = result.at(-1);
    const number = owner + 1;
    if (!(before ?? takesNoLand) || (!selection && files.length === 0)) {
      add(step);
      continue;
    }
    let { input } = step;
    if (input === undefined && !takesNoLand) {
      const needsNaming = mayGiveNoLand(before!.step, steps);
      input = needsNaming ? `passed-to-${number}` : (before!.step.as ?? `land-of-${number}`);
      if (needsNaming) add({ use: NAMING, as: input, disabled: true });
      else before!.step = { ...before!.step, as: input };
    }
    const mask = `selection-of-${number}`;
    const { disabled } = step;
    for (const [name, read] of files) add({ read, as: `file-of-${number}-${name}`, disabled });
    if (selection) add({ use: "select-area", input, with: { ...selection }, as: mask, disabled });
    const named = Object.fromEntries(files.map(([name]) => [name, `file-of-${number}-${name}`]));
    add({ ...step, input, with: { ...step.with, ...named }, ...(selection && { mask }) });
  }
  return result;
}

export const unfolded = (steps: readonly Step[]): Step[] => unfoldedWithOwners(steps).map(({ step }) => step);

/** The inverse of `unfolded`. */
export function folded(steps: readonly Step[]): Step[] {
  const helpers = new Map<unknown, Step>(
    steps.flatMap((step) => (/^(selection-of|file-of|passed-to)-\d/.test(step.as ?? "") ? [[step.as, step]] : [])),
  );
  const own = steps.filter((step) => !helpers.has(step.as));
  return own.map(({ as, input, mask, with: given = {}, ...step }, index) => {
    const files = Object.entries(given).filter(([, value]) => helpers.get(value)?.read !== undefined);
    const selection = helpers.get(mask)?.with as Selection | undefined;
    const before = own[index - 1];
    const isPlain =
      helpers.get(input)?.use === NAMING || (before && input === before.as && !mayGiveNoLand(before, own));
    const isNamed =
      as !== undefined && (!MADE_UP.test(as) || own.some((other, at) => at !== index + 1 && other.input === as));
    return {
      ...step,
      with: Object.fromEntries(Object.entries(given).filter(([name]) => !files.some(([other]) => other === name))),
      ...(isNamed && { as }),
      ...(!isPlain && input !== undefined && { input }),
      ...(selection ? { selection } : mask !== undefined && { mask }),
      ...(files.length > 0 && {
        inputFiles: Object.fromEntries(files.map(([name, value]) => [name, helpers.get(value)!.read!])),
        ...(input === undefined && { takesNoLand: true }),
      }),
    };
  });
}

export function recipeOf(steps: readonly Step[], more: Partial<Recipe> = {}): Recipe {
  return { version: 1, steps: unfolded(steps) as Recipe["steps"], outputs: [{ file: "height.tif" }], ...more };
}

/** One line for each step, layer and output, so that it can be read. */
export function recipeText(recipe: Recipe): string {
  const block = (entries: [string, unknown][], indent: string): string =>
    entries
      .map(([key, value]) => {
        const isList = Array.isArray(value) && typeof value[0] === "object";
        const text = isList
          ? `[\n${value.map((item) => `${indent}  ${JSON.stringify(item)}`).join(",\n")}\n${indent}]`
          : JSON.stringify(value);
        return `${indent}"${key}": ${key === "landscape" ? `{\n${block(present(value as Values), `${indent}  `)}\n${indent}}` : text}`;
      })
      .join(",\n");
  const present = (object: object): [string, unknown][] =>
    Object.entries(object).filter(([, value]) => value !== undefined);
  return `{\n${block(present(recipe), "  ")}\n}\n`;
}

/** Variables give way to their values, and the settings at the top of a recipe go into each step that has such a parameter. It ends with the land of `output`, or else of the first. */
export function stepsOf(
  written: Recipe,
  inherited: (id: string, index: number) => readonly ("size" | "spacing" | "seed")[],
  output?: string,
): Step[] {
  const recipe = withVariablesResolved(written);
  const steps = (recipe.steps as Step[]).map(({ shapes, ...step }, index) => {
    const settings = (step.use === undefined ? [] : inherited(step.use, index)).flatMap((name) =>
      recipe[name] === undefined ? [] : [[name, recipe[name]] as const],
    );
    return { ...step, with: { ...Object.fromEntries(settings), ...step.with, ...(shapes && { shapes }) } };
  });
  const { input } =
    recipe.outputs.find(({ file }) => file === output) ??
    recipe.outputs.find(({ file }) => /\.orogen$/i.test(file)) ??
    recipe.outputs[0]!;
  // With its defaults, `scale` changes nothing.
  return folded(input === undefined || input === steps.at(-1)!.as ? steps : [...steps, { use: "scale", input }]);
}
