import { landToChange, MemoryStore, SourceFiles } from "@orogen/bake";
import * as formats from "@orogen/formats";
import {
  type Feature,
  type FieldKind,
  type FieldShape,
  type Heightfield,
  OrogenError,
  type Picture,
  type RunOptions,
} from "@orogen/heightmap";
import { type Asset, editLandscape, type Landscape, type Shapes } from "@orogen/landscape";
import type { ReadSettings } from "@orogen/recipe";
import { strToU8, unzipSync, zipSync } from "fflate";
import { set } from "idb-keyval";
import { type Document, landscapeOf, type Values } from "../document/document.js";
import { recipeOf, recipeText } from "../document/recipe.js";

const MOST_UNZIPPED = 2e9;

/** A file, and those that lie beside it. */
export interface Bundle {
  readonly name: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

export interface Export {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What to type into an engine's import dialog. */
  readonly settings?: readonly (readonly string[])[];
  readonly maxError?: number;
}

interface DocumentWithHeights {
  readonly document: Document;
  readonly field: Heightfield;
}

/** What is kept of the work in the browser's storage. */
export interface Autosave {
  readonly name: string;
  readonly isDirty: boolean;
  /** When it was kept, as `Date.now()` gives it. */
  readonly time?: number;
  /** A .orogen file, which every later version opens. */
  readonly project: Uint8Array;
}

export async function readLand(
  { name, files, settings, onto }: Bundle & { settings?: Values; onto?: Heightfield },
  { onNotice }: RunOptions,
): Promise<{ field: Heightfield; landscape?: Landscape }> {
  const { field, landscape } = await formats.openFile(files.get(name)!, {
    ...settings,
    name,
    sideCars: files,
    onto,
    onNotice,
  });
  return { field, landscape };
}

/** As a bake reads it: a project's land is given the position of its layers. */
export async function readForStep(...call: Parameters<typeof readLand>): Promise<Heightfield> {
  const { field, landscape } = await readLand(...call);
  return landscape ? landToChange(landscape) : field;
}

export const holdsShapes = ({ name, files, settings }: Bundle & { settings: ReadSettings }): boolean =>
  formats.holdsShapes(files.get(name)!, { ...settings, name, sideCars: files });

const sourcesIn = (files: Bundle["files"]): SourceFiles => new SourceFiles({ store: new MemoryStore(files) });

export function readFeatures(
  { name, files, land, ...choice }: Bundle & { land?: FieldShape; format?: string; entry?: string },
  { onNotice }: RunOptions,
): Promise<Feature[]> {
  return sourcesIn(files).readFeatures(name, land, { ...choice, onNotice });
}

export const readPicture = ({ name, files }: Bundle): Promise<Picture> => sourcesIn(files).readPicture(name);

export function readShapes(
  { name, files, field, entry }: Bundle & { field: Heightfield; entry?: string },
  { onNotice }: RunOptions,
): Promise<Shapes> {
  return formats.readShapes(files.get(name)!, field, { name, entry, sideCars: files, onNotice });
}

export function readDrape(
  { name, files, field }: Bundle & { field: Heightfield },
  { onNotice }: RunOptions,
): Promise<Asset> {
  return formats.readDrape(files.get(name)!, field, { name, sideCars: files, onNotice });
}

export const readAsset = (bytes: Uint8Array): Promise<Asset> => formats.readAsset(bytes);

export const guessRawLayout = (bytes: Uint8Array): Values | undefined => formats.guessRawLayout(bytes);

/** The names in a zip. One that is damaged is left to the readers, which say how. */
export function namesInZip(bytes: Uint8Array): string[] {
  const names: string[] = [];
  try {
    unzipSync(bytes, { filter: ({ name }) => !names.push(name) });
  } catch {
    return [];
  }
  return names;
}

export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  let total = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    if ((total += originalSize) > MOST_UNZIPPED) throw new RangeError("the zip holds more than 2 GB");
    return true;
  };
  return new Map(Object.entries(unzipSync(bytes, { filter })));
}

export const toGeoTiff = ({ field }: { field: Heightfield }): Promise<Uint8Array> =>
  formats.writeHeightfield(field, { format: "geotiff" });

function wholeLandscape({ document: { scene, steps, files }, field }: DocumentWithHeights): Landscape {
  return editLandscape(landscapeOf(scene, field), {
    recipe: { text: recipeText(recipeOf(steps)), isOutdated: false, files },
  });
}

export async function autosave({
  key,
  isDirty,
  ...land
}: DocumentWithHeights & { key: string; isDirty: boolean }): Promise<void> {
  const project = await formats.writeLandscape(wholeLandscape(land), { format: "orogen" });
  try {
    await set(key, { name: land.document.name, isDirty, time: Date.now(), project } satisfies Autosave);
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    throw isFull ? new OrogenError(error.name, { code: "storage-full" }) : error;
  }
}

/** A file that has side-cars comes with them in a zip. */
export function zipped({ name, files }: Bundle): Export {
  const bytes =
    files.size > 1 ? zipSync(Object.fromEntries(files), { level: 1 }) : (files.get(name) as Uint8Array<ArrayBuffer>);
  return { name: files.size > 1 ? name.replace(/(\.[^.]*)?$/, ".zip") : name, bytes };
}

export async function exportLand(
  {
    name,
    format,
    engine,
    parameters,
    kind,
    ...land
  }: DocumentWithHeights & {
    name: string;
    format?: string;
    engine?: formats.EngineId;
    parameters?: Values;
    kind?: FieldKind;
  },
  { onNotice }: RunOptions,
): Promise<Export> {
  if (engine) {
    // The import values say all that an engine needs, so its side-car is not worth a zip.
    const options = { name, kind, onNotice, sideCars: new Map<string, Uint8Array>() };
    const { bytes, settings, maxError } = await formats.exportForEngine(land.field, engine, options);
    return {
      name,
      bytes,
      settings: settings.length > 0 ? settings : undefined,
      maxError: kind === "measure" ? undefined : maxError,
    };
  }
  const files = new Map<string, Uint8Array>();
  files.set(
    name,
    await formats.writeLandscape(wholeLandscape(land), {
      ...parameters,
      kind,
      name,
      format,
      sideCars: files,
      onNotice,
    }),
  );
  return zipped({ name, files });
}

/** With all that it reads. It makes the heights, a picture, and the project again. */
export async function exportRecipe({ name, document, field }: DocumentWithHeights & { name: string }): Promise<Export> {
  const { water, waterSurface, assets, ...rest } = landscapeOf(
    { ...document.scene, materials: undefined, stands: undefined },
    field,
  );
  const files = new Map([...document.files, ...[...assets].map(([path, { bytes }]) => [path, bytes] as const)]);
  if (water) files.set("water.tif", await toGeoTiff({ field: water }));
  if (waterSurface) files.set("water-surface.tif", await toGeoTiff({ field: waterSurface }));
  const steps = [
    ...(water ? [{ read: "water.tif", as: "water-mask" }] : []),
    ...(waterSurface ? [{ read: "water-surface.tif", as: "water-surface" }] : []),
    ...document.steps,
  ];
  const wet = waterSurface && { water: "water-surface" };
  const outputs = [
    { file: "height.tif" },
    { file: "view.png", view: "perspective", ...wet },
    { file: "land.orogen", ...wet },
  ];
  const text = strToU8(
    recipeText(recipeOf(steps, { landscape: { ...rest, field: undefined, water: water && "water-mask" }, outputs })),
  );
  return files.size === 0
    ? { name: `${name}.json`, bytes: text }
    : zipped({ name: `${name}.zip`, files: files.set("recipe.json", text) });
}
