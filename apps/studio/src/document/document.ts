import { coverSameGround, fitToGrid, type Heightfield } from "@orogen/heightmap";
import { createLandscape, editLandscape, type Landscape, type LandscapeSettings } from "@orogen/landscape";
import type { Recipe } from "@orogen/recipe";
import starter from "./starter.json" with { type: "json" };

export type Values = Readonly<Record<string, unknown>>;

/** The parameters of `select-area`. */
export interface Selection {
  readonly shape: "rectangle" | "ellipse";
  readonly west: number;
  readonly north: number;
  readonly east: number;
  readonly south: number;
  readonly feather: number;
}

/** A step of a recipe, with the two that may serve it folded in, so that they move and go with it. */
export interface Step extends Partial<Omit<Extract<Recipe["steps"][number], { use: string }>, "with">> {
  readonly read?: string;
  readonly with?: Values;
  /** Its mask. */
  readonly selection?: Selection;
  /** The paths of the files that are its further inputs, by their names. */
  readonly inputFiles?: Readonly<Record<string, string>>;
  /** A generator with `inputFiles` has it, as it must not be tied to the land before it. */
  readonly takesNoLand?: boolean;
}

/** A landscape but for its heights. Its water keeps the grid that it was made on. */
export type Scene = Omit<LandscapeSettings, "field" | "recipe">;

/** All that is saved, and that undo goes back to. It is never changed. */
export interface Document {
  readonly name: string;
  readonly steps: readonly Step[];
  /** What the steps read, and the side-cars of that, by path. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly scene: Scene;
}

export const STARTER: Document = {
  name: "",
  steps: [starter],
  files: new Map(),
  scene: { seaLevel: 110, view: { sunAzimuth: 255, sunAltitude: 24 } },
};

/** Land that is generated gets a sea if it dips below 0. */
export const seaFor = (min: number, max: number): number | undefined => (min < 0 && max > 0 ? 0 : undefined);

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, "");

export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[^.]*(\.gz)?$/i, "");

export function landscapeOf({ waterSurface, materials, ...scene }: Scene, field: Heightfield): Landscape {
  const bare = scene.water
    ? editLandscape(createLandscape(scene.water, scene), { field })
    : createLandscape(field, scene);
  const fits = materials?.width === field.width && materials.height === field.height;
  const landscape = fits ? editLandscape(bare, { materials }) : bare;
  if (!waterSurface) return landscape;
  const fitted = coverSameGround(waterSurface, field)
    ? fitToGrid(waterSurface, field, { id: "landscape", input: "water", kind: "measure" })
    : editLandscape(createLandscape(waterSurface, { waterSurface }), { field }).waterSurface;
  return editLandscape(landscape, { waterSurface: fitted });
}

/** The surface of lakes and rivers comes from the steps, so it keeps only one that `own` has. */
export function sceneOf(landscape: Landscape, own: Scene = {}): Scene {
  const parts = Object.entries(landscape).filter(([key]) => !["field", "recipe", "waterSurface"].includes(key));
  return { ...Object.fromEntries(parts), ...(own.waterSurface && { waterSurface: own.waterSurface }) };
}

/** Puts files into a folder of their own, and gives the path of the first. */
export function withFiles(
  document: Document,
  added: readonly (readonly [name: string, bytes: Uint8Array])[],
): [Document, string] {
  let number = 1;
  while ([...document.files.keys()].some((path) => path.startsWith(`source-${number}/`))) number++;
  const entries = added.map(([name, bytes]) => [`source-${number}/${safeName(name)}`, bytes] as const);
  return [{ ...document, files: new Map([...document.files, ...entries]) }, entries[0]![0]];
}

/** As a project's zip can hold it. */
export const safeName = (name: string): string => name.replace(/[\\/:\p{Cc}]/gu, "_").replace(/^[. ]*$/, "_");

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** Drops the files that no step reads any more. */
export function withSteps(document: Document, steps: readonly Step[]): Document {
  const folders = new Set(
    steps.flatMap(({ read = [], inputFiles = {} }) => [read, ...Object.values(inputFiles)].flat().map(folderOf)),
  );
  return { ...document, steps, files: new Map([...document.files].filter(([path]) => folders.has(folderOf(path)))) };
}

/** Gives the step at `index` a name if it has none, so that another can refer to it. */
export function named(steps: readonly Step[], index: number): [steps: readonly Step[], name: string] {
  const step = steps[index]!;
  if (step.as !== undefined) return [steps, step.as];
  let number = index + 1;
  while (steps.some(({ as }) => as === `step-${number}`)) number++;
  return [steps.with(index, { ...step, as: `step-${number}` }), `step-${number}`];
}
