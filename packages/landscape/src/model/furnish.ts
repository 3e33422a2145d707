import type { Heightfield } from "@orogen/heightmap";
import { addShapes, editLandscape, putLayer, withDrape } from "./edit.js";
import { LandscapeError, type Path } from "./error.js";
import type { Asset, Landscape, Shapes } from "./landscape.js";

/** Opens the files that a recipe's `landscape` names, by their paths with forward slashes. Each gives `undefined` if there is no such file. */
export interface LandscapeFiles {
  readAsset(path: string): Promise<Asset> | undefined;
  /** The shapes, in the coordinates of the field. */
  readShapes(path: string, field: Heightfield): Promise<Shapes> | undefined;
  /** A picture that is fitted to the bounds of the field. Without it, a file cannot be a drape. */
  readDrape?(path: string, field: Heightfield): Promise<Asset> | undefined;
}

type List = keyof typeof ASSET_KEYS;
type Item = Record<string, unknown>;

/** The settings of each list that name assets. */
const ASSET_KEYS = {
  layers: ["model"],
  plants: ["source", "midSource", "farSource"],
  urbanPlans: ["heightPlan", "wallPlan", "roofPlan"],
} as const;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

const noFile = (where: Path, path: unknown): LandscapeError =>
  new LandscapeError(where, `names no file: ${JSON.stringify(path)} (paths are relative to the recipe)`);

/** Returns a function that reads a file into `assets`, and gives the name that it has there. */
function assetReader(
  assets: Map<string, Asset>,
  files: LandscapeFiles,
): (path: string, where: Path) => Promise<string> {
  const origins = new Map<string, string>();
  return async (written, where) => {
    const path = withSlashes(written).replace(/(?<=^|\/)(\.\/)+/g, "");
    const name = path
      .split("/")
      .filter((part) => !/^\.*$|:/.test(part))
      .join("/");
    if (origins.get(name) === path) return name;
    if (origins.has(name)) throw new Error(`two different files would be stored as ${name}. Rename one.`);
    const asset = (await files.readAsset(path)) ?? assets.get(name);
    if (!asset) throw noFile(where, written);
    assets.set(name, asset);
    origins.set(name, path);
    return name;
  };
}

/** Items take the place of those in `base` that have their id, and keep what they leave out. */
function merged(base: Landscape, list: List, given: readonly Item[]): unknown[] {
  const items = [...base[list]] as unknown[];
  const unclaimed = base[list].map(({ id }): unknown => id);
  for (const item of given) {
    const earlier = unclaimed.indexOf(item.id);
    const old = base[list][earlier];
    const kept =
      old && list === "layers" ? putLayer(base, { id: old.id, style: item.style as string }).layers[earlier] : old;
    items[old ? earlier : items.length] = { ...kept, ...item };
    if (old) unclaimed[earlier] = null;
  }
  return items;
}

/** `base` with some files among its assets, and the name that each has there. Throws a `LandscapeError` for one that is missing. */
export async function withAssets(
  base: Landscape,
  paths: ReadonlyMap<string, Path>,
  files: LandscapeFiles,
): Promise<[Landscape, Map<string, string>]> {
  const assets = new Map(base.assets);
  const nameOf = assetReader(assets, files);
  const names = new Map<string, string>();
  for (const [path, where] of paths) names.set(path, await nameOf(path, where));
  return [editLandscape(base, { assets }), names];
}

/**
 * `base` with the settings of a recipe's `landscape`, such as `plan.landscape.settings`, and the files that they name.
 * Settings that are given replace its own, and `from` adds shapes. Throws a `LandscapeError`.
 */
export async function furnishLandscape(
  base: Landscape,
  description: Readonly<Item>,
  files: LandscapeFiles,
): Promise<Landscape> {
  const stray = ["field", "waterSurface", "materials", "stands", "assets", "recipe"].find((key) => key in description);
  if (stray) throw new LandscapeError([stray], "cannot be set in a recipe");
  const { drape, ...others } = description;
  const settings: Item = others;
  const assets = new Map(base.assets);
  const nameOf = assetReader(assets, files);
  const sources: { layer: string; path: unknown; where: Path }[] = [];
  for (const list of ["layers", "plants", "urbanPlans"] as const) {
    const given = description[list];
    const items = [] as Item[];
    if (!Array.isArray(given)) continue;
    for (const [index, written] of (given as unknown[]).entries()) {
      if (typeof written !== "object" || written === null) throw new LandscapeError([list, index], "must be an object");
      const item: Item = { ...written };
      for (const key of ASSET_KEYS[list])
        if (typeof item[key] === "string") item[key] = await nameOf(item[key], [list, index, key]);
      if (list === "layers") {
        for (const path of [item.from ?? []].flat())
          sources.push({ layer: item.id as string, path, where: [list, index, "from"] });
        delete item.from;
      }
      items.push(item);
    }
    settings[list] = merged(base, list, items);
  }
  if (typeof settings.view === "object") settings.view = { ...base.view, ...settings.view };
  let landscape = editLandscape(base, { ...settings, assets });
  for (const { layer, path, where } of sources) {
    const shapes = typeof path === "string" && (await files.readShapes(withSlashes(path), landscape.field));
    if (!shapes) throw noFile(where, path);
    landscape = addShapes(landscape, layer, shapes);
  }
  if (drape === undefined) return landscape;
  const picture = typeof drape === "string" && (await files.readDrape?.(withSlashes(drape), landscape.field));
  if (!picture) throw noFile(["drape"], drape);
  return withDrape(landscape, picture);
}
