import type { Recipe } from "@orogen/recipe";
import type { Selection, Step, Values } from "./document.js";

/** The names that are made up to tie a step to those that serve it. */
const MADE_UP = /^(land|selection|file)-of-\d+(-|$)/;

/** The steps as a recipe has them. */
export function unfolded(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const [index, { selection, inputFiles = {}, ...step }] of steps.entries()) {
    const files = Object.entries(inputFiles);
    const before = result.at(-1);
    const number = index + 1;
    if (!before || (!selection && files.length === 0)) {
      result.push(step);
      continue;
    }
    const input = step.input ?? before.as ?? `land-of-${number}`;
    if (step.input === undefined) result[result.length - 1] = { ...before, as: input };
    const mask = `selection-of-${number}`;
    const { disabled } = step;
    for (const [name, read] of files) result.push({ read, as: `file-of-${number}-${name}`, disabled });
    if (selection) result.push({ use: "select-area", input, with: { ...selection }, as: mask, disabled });
    const named = Object.fromEntries(files.map(([name]) => [name, `file-of-${number}-${name}`]));
    result.push({ ...step, input, with: { ...step.with, ...named }, ...(selection && { mask }) });
  }
  return result;
}

/** The inverse of `unfolded`. */
export function folded(steps: readonly Step[]): Step[] {
  const helpers = new Map<unknown, Step>(
    steps.flatMap((step) => (/^(selection|file)-of-\d/.test(step.as ?? "") ? [[step.as, step]] : [])),
  );
  const own = steps.filter((step) => !helpers.has(step.as));
  return own.map(({ as, input, mask, with: given = {}, ...step }, index) => {
    const files = Object.entries(given).filter(([, value]) => helpers.get(value)?.read !== undefined);
    const selection = helpers.get(mask)?.with as Selection | undefined;
    const isPlain = input === own[index - 1]?.as;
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

/** The settings at the top of a recipe go into each step that has such a parameter. It ends with the land of `output`, or else of the first. */
export function stepsOf(
  recipe: Recipe,
  inherited: (id: string, index: number) => readonly ("size" | "spacing" | "seed")[],
  output?: string,
): Step[] {
  const steps = (recipe.steps as Step[]).map((step, index) => {
    const settings = (step.use === undefined ? [] : inherited(step.use, index)).flatMap((name) =>
      recipe[name] === undefined ? [] : [[name, recipe[name]] as const],
    );
    return { ...step, with: { ...Object.fromEntries(settings), ...step.with } };
  });
  const { input } =
    recipe.outputs.find(({ file }) => file === output) ??
    recipe.outputs.find(({ file }) => /\.orogen$/i.test(file)) ??
    recipe.outputs[0]!;
  // With its defaults, `scale` changes nothing.
  return folded(input === undefined || input === steps.at(-1)!.as ? steps : [...steps, { use: "scale", input }]);
}
