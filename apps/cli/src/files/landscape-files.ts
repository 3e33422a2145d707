import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readAsset, readShapes } from "@orogen/formats";
import type { Heightfield } from "@orogen/heightmap";
import {
  addShapes,
  editLandscape,
  type Landscape,
  LandscapeError,
  type LandscapeSettings,
  putLayer,
  type Shapes,
} from "@orogen/landscape";
import { aboutFile } from "../failure.js";
import type { Reporter } from "../terminal/reporter.js";
import { readBytes } from "./read-bytes.js";
import { sideCarsBeside } from "./side-cars.js";

type Json = Readonly<Record<string, unknown>>;

/** The settings of each list that name assets. */
const ASSET_KEYS = {
  layers: ["model"],
  plants: ["source", "midSource", "farSource"],
  urbanPlans: ["heightPlan", "wallPlan", "roofPlan"],
} as const;

/** `data.zip#roads.shp` names a file in an archive. */
export function splitEntry(path: string): { file: string; entry?: string } {
  const [, file, entry] = (existsSync(path) ? null : /^(.+\.(?:zip|tar|gz))#(.+)$/i.exec(path)) ?? [];
  return file === undefined ? { file: path } : { file, entry };
}

export function shapesIn(path: string, field: Heightfield, reporter: Reporter, label = path): Promise<Shapes> {
  const { file, entry } = splitEntry(path);
  const options = { name: file, entry, sideCars: sideCarsBeside(file), onNotice: reporter.about(label).onNotice };
  reporter.progress(`reading ${label}`, 0);
  return aboutFile(label, () => readShapes(readBytes(file), field, options));
}

/** A recipe's `landscape`, with its assets read and its settings checked. Its vector files wait for the land. */
export interface Furnishing {
  readonly landscape: Landscape;
  readonly sources: readonly { readonly layer: string; readonly path: string; readonly label: string }[];
}

/** Items take the place of those in `base` that have their id, and keep what they leave out. */
export async function prepareFurnishing(base: Landscape, description: Json, folder: string): Promise<Furnishing> {
  const stray = ["field", "assets", "recipe"].find((key) => key in description);
  if (stray) throw new LandscapeError([stray], "cannot be set in a recipe");
  const [settings, assets, sources] = [{ ...description }, new Map(base.assets), [] as Furnishing["sources"][number][]];
  const origins = new Map<string, string>();
  const assetName = async (written: string): Promise<string> => {
    const path = resolve(folder, written.replaceAll("\\", "/"));
    const name = written
      .split(/[/\\]/)
      .filter((part) => !/^\.*$|:/.test(part))
      .join("/");
    if ((origins.get(name) ?? path) !== path)
      throw new Error(`two different files would be stored as ${name}. Rename one.`);
    if (!origins.has(name) && (existsSync(path) || !assets.has(name)))
      assets.set(name, await aboutFile(written, () => readAsset(readBytes(path))));
    origins.set(name, path);
    return name;
  };
  for (const list of ["layers", "plants", "urbanPlans"] as const) {
    const given: unknown = description[list];
    if (!Array.isArray(given)) continue;
    const [items, unclaimed] = [[...base[list]] as unknown[], base[list].map(({ id }): unknown => id)];
    for (const [index, written] of (given as unknown[]).entries()) {
      if (typeof written !== "object" || written === null) throw new LandscapeError([list, index], "must be an object");
      const item: Record<string, unknown> = { ...written };
      for (const key of ASSET_KEYS[list]) if (typeof item[key] === "string") item[key] = await assetName(item[key]);
      if (list === "layers") {
        for (const file of [item.from ?? []].flat()) {
          const path = typeof file === "string" ? resolve(folder, file.replaceAll("\\", "/")) : undefined;
          if (path === undefined || !existsSync(splitEntry(path).file))
            throw new LandscapeError(
              [list, index, "from"],
              `names no file: ${JSON.stringify(file)} (paths are relative to the recipe)`,
            );
          sources.push({ layer: item.id as string, path, label: file as string });
        }
        delete item.from;
      }
      const earlier = unclaimed.indexOf(item.id);
      const old = base[list][earlier];
      const merged =
        old && list === "layers" ? putLayer(base, { id: old.id, style: item.style as string }).layers[earlier] : old;
      items[old ? earlier : items.length] = { ...merged, ...item };
      if (old) unclaimed[earlier] = null;
    }
    settings[list] = items;
  }
  if (typeof settings.view === "object") settings.view = { ...base.view, ...settings.view };
  return { landscape: editLandscape(base, { ...(settings as LandscapeSettings), assets }), sources };
}

export async function furnish(
  { landscape, sources }: Furnishing,
  changes: LandscapeSettings,
  reporter: Reporter,
): Promise<Landscape> {
  let result = editLandscape(landscape, changes);
  for (const { layer, path, label } of sources)
    result = addShapes(result, layer, await shapesIn(path, result.field, reporter, label));
  return result;
}
