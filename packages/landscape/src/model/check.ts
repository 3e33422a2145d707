import { suggest } from "@orogen/heightmap";
import { MapGrid } from "../ground/map-grid.js";
import { LandscapeError, type Path } from "./error.js";
import type { Landscape, Layer, LayerSettings } from "./landscape.js";
import * as schemas from "./schemas.js";
import { parse, type Parser } from "./schemas.js";
import { layerStyles, STOCK_PLANS, STOCK_PLANTS, STYLES } from "./styles.js";

type Check<Item> = (input: unknown, path: Path) => Item;

/** What has passed once is taken as it is, list or item. That is what lets landscapes share their parts. */
function listChecker<Item extends object>(
  check: Check<Item>,
): (list: readonly unknown[], path: Path) => readonly Item[] {
  const passed = new WeakSet<object>();
  return (list, path) => {
    if (passed.has(list)) return list as readonly Item[];
    const checked = Array.from(list, (input, index) => {
      const item = passed.has(input as object) ? (input as Item) : check(input, [...path, index]);
      passed.add(item);
      return item;
    });
    passed.add(checked);
    return checked;
  };
}

const by =
  <Item>(schema: Parser<Item>): Check<Item> =>
  (input, path) =>
    parse(schema, input, path);

const named =
  <Item extends { id: string; name?: string }>(schema: Parser<Item>): Check<Item & { name: string }> =>
  (input, path) => {
    const item = parse(schema, input, path);
    // The keys come in one order whether it has a name or not, so that equal landscapes are saved as equal bytes.
    return Object.assign({ id: "", name: "" }, item, { name: item.name ?? item.id });
  };

/** Settings with their style spelled out. */
export function styled(settings: LayerSettings, path: Path): LayerSettings {
  if (!Object.hasOwn(Object(settings) as object, "style")) return settings;
  const { style, ...own } = settings;
  if (style === undefined) return own;
  if (!layerStyles.includes(style))
    throw new LandscapeError(
      [...path, "style"],
      `cannot be ${JSON.stringify(style)}. ${suggest(JSON.stringify(style).replaceAll('"', ""), layerStyles)}`,
    );
  return { ...STYLES[style], ...own };
}

const checkPolygons = listChecker(by(schemas.polygonSchema));
const checkLines = listChecker(by(schemas.lineSchema));
const checkModels = listChecker(by(schemas.modelSchema));
const checkPlants = listChecker(named(schemas.plantSchema));
const checkPlans = listChecker(named(schemas.urbanPlanSchema));
const checkLayers = listChecker((input, path): Layer => {
  const layer = named(schemas.layerSchema)(styled(input as LayerSettings, path), path);
  return {
    ...layer,
    polygons: checkPolygons(layer.polygons, [...path, "polygons"]),
    lines: checkLines(layer.lines, [...path, "lines"]),
    models: checkModels(layer.models, [...path, "models"]),
  };
});

function withStock(own: readonly unknown[], stock: readonly { id: string }[], wanted: unknown[]): readonly unknown[] {
  const has = (id: string): boolean => own.some((item) => (item as { id?: string } | undefined)?.id === id);
  const missing = stock.filter(({ id }) => wanted.includes(id) && !has(id));
  return missing.length > 0 ? [...own, ...missing] : own;
}

function checkIds(key: string, items: readonly { id: string }[]): void {
  const seen = new Set<string>();
  for (const [index, { id }] of items.entries()) {
    if (seen.has(id)) throw new LandscapeError([key, index, "id"], `repeats "${id}"`);
    seen.add(id);
  }
}

/** These are files in a zip, which people unpack. */
function checkFileName(name: unknown, path: Path): void {
  const isSafe = (part: string): boolean => !/^[. ]*$|[\\:\p{Cc}]/u.test(part);
  if (typeof name !== "string" || !name.split("/").every(isSafe))
    throw new LandscapeError(path, `must have relative names such as "trees/oak.glb", not "${String(name)}"`);
}

function checkReferences({ layers, plants, urbanPlans, assets, drape }: Landscape): void {
  const among = (noun: string, known: string[]) => (name: string | undefined, path: Path) => {
    if (name !== undefined && !known.includes(name))
      throw new LandscapeError(path, `names no ${noun}: "${name}". ${suggest(name, known)}`);
  };
  const idsOf = (items: readonly { id: string }[]): string[] => [...new Set(items.map(({ id }) => id))];
  const plant = among("plant", idsOf([...plants, ...STOCK_PLANTS]));
  const plan = among("urban plan", idsOf([...urbanPlans, ...STOCK_PLANS]));
  const asset = among("asset", [...assets.keys()]);
  asset(drape?.picture, ["drape", "picture"]);
  for (const [index, layer] of layers.entries()) {
    layer.plants.forEach((planting, at) => plant(planting.plant, ["layers", index, "plants", at, "plant"]));
    plan(layer.urbanPlan, ["layers", index, "urbanPlan"]);
    asset(layer.model, ["layers", index, "model"]);
  }
  for (const [index, item] of plants.entries())
    for (const key of ["source", "midSource", "farSource"] as const) asset(item[key], ["plants", index, key]);
  for (const [index, item] of urbanPlans.entries()) {
    for (const key of ["heightPlan", "wallPlan", "roofPlan"] as const) {
      asset(item[key], ["urbanPlans", index, key]);
      if (item[key] !== undefined && assets.get(item[key])?.figure)
        throw new LandscapeError(["urbanPlans", index, key], "must name a picture, not a model");
    }
  }
}

/** A whole landscape, with its defaults filled in. */
export function checked(settings: unknown): Landscape {
  const parsed = parse(schemas.landscapeSchema, settings, []);
  const { field } = parsed;
  // They count post for post, whatever position they came with.
  const onLand = (["water", "waterSurface"] as const).flatMap((key) => {
    const own = parsed[key];
    if (own && (own.width !== field.width || own.height !== field.height))
      throw new LandscapeError([key], `is ${own.width}×${own.height}, but the field is ${field.width}×${field.height}`);
    return own && !new MapGrid(own).equals(new MapGrid(field)) ? [[key, field.with({ data: own.data })] as const] : [];
  });
  const { materials } = parsed;
  if (materials && (materials.width !== field.width || materials.height !== field.height))
    throw new LandscapeError(
      ["materials"],
      `are for ${materials.width}×${materials.height} posts, but the field has ${field.width}×${field.height}`,
    );
  const layers = checkLayers(parsed.layers, ["layers"]);
  const planted = layers.flatMap(({ plants }) => plants.map(({ plant }) => plant));
  const planned = layers.map(({ urbanPlan }) => urbanPlan);
  const landscape = {
    ...parsed,
    ...Object.fromEntries(onLand),
    layers,
    plants: checkPlants(withStock(parsed.plants, STOCK_PLANTS, planted), ["plants"]),
    urbanPlans: checkPlans(withStock(parsed.urbanPlans, STOCK_PLANS, planned), ["urbanPlans"]),
  };
  for (const key of ["layers", "plants", "urbanPlans"] as const) checkIds(key, landscape[key]);
  for (const name of landscape.assets.keys()) checkFileName(name, ["assets"]);
  for (const name of landscape.recipe?.files?.keys() ?? []) checkFileName(name, ["recipe", "files"]);
  checkReferences(landscape);
  return landscape;
}
