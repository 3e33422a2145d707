import { coverSameGround, type Heightfield, suggest } from "@orogen/heightmap";
import { georeferenceOf, MapGrid } from "../ground/map-grid.js";
import { checked, styled } from "./check.js";
import { LandscapeError } from "./error.js";
import type {
  Asset,
  Landscape,
  LandscapeSettings,
  Layer,
  LayerSettings,
  PlantSettings,
  Shapes,
  UrbanPlanSettings,
} from "./landscape.js";
import { UNSTYLED } from "./styles.js";

const KINDS = ["polygons", "lines", "models"];

// Each edit checks its result and throws a LandscapeError, so that no landscape ever refers to what is not there.

/** A checked landscape on a field: bare, but for what the settings give. Throws a `LandscapeError`. */
export function createLandscape(field: Heightfield, settings: Omit<LandscapeSettings, "field"> = {}): Landscape {
  return checked({ ...settings, field });
}

/** The values on another grid of the same map, by the nearest post, and `beyond` where they do not reach. */
function regridded(mask: Heightfield, before: Heightfield, after: Heightfield, beyond = 0): Heightfield {
  const from = new MapGrid(before);
  const to = new MapGrid(after);
  if (from.equals(to)) return mask;
  const data = new Float32Array(after.data.length).fill(beyond);
  for (let y = 0, post = 0; y < after.height; y++) {
    for (let x = 0; x < after.width; x++, post++) {
      const [east, south] = from.toLocal(to.toMap(x * after.spacing.x, y * after.spacing.y));
      const [column, row] = [Math.round(east / before.spacing.x), Math.round(south / before.spacing.y)];
      if (column >= 0 && row >= 0 && column < mask.width && row < mask.height) data[post] = mask.get(column, row);
    }
  }
  return after.with({ data });
}

/** Replaces the parts that are given. With a new `field`, shapes and water keep their places on the map. */
export function editLandscape(landscape: Landscape, changes: LandscapeSettings): Landscape {
  const { water, waterSurface, recipe, field: before } = landscape;
  const { field } = checked({ field: changes.field ?? before });
  const followers = field !== before && {
    ...(water && { water: regridded(water, before, field) }),
    ...(waterSurface && { waterSurface: regridded(waterSurface, before, field, NaN) }),
    ...(landscape.materials && !new MapGrid(before).equals(new MapGrid(field)) && { materials: undefined }),
    ...(landscape.stands && !coverSameGround(before, field) && { stands: undefined }),
    ...(recipe && { recipe: { ...recipe, isOutdated: true } }),
  };
  return checked({ ...landscape, ...followers, ...changes, field });
}

/** The landscape with a picture that covers all of its land, such as `readDrape` of @orogen/formats gives. It replaces any other. */
export function withDrape(landscape: Landscape, asset: Asset): Landscape {
  const { field } = landscape;
  const { west, north, cellWidth, cellHeight } = georeferenceOf(field);
  const bounds = [west, north - field.height * cellHeight, west + field.width * cellWidth, north] as const;
  let picture = landscape.drape?.picture ?? "drape.png";
  while (!landscape.drape && landscape.assets.has(picture)) picture = `_${picture}`;
  return editLandscape(landscape, {
    drape: { picture, bounds },
    assets: new Map([...landscape.assets, [picture, asset]]),
  });
}

function put<Item extends { id: string }>(items: readonly Item[], settings: Item): Item[] {
  const index = items.findIndex(({ id }) => id === settings.id);
  return index < 0 ? [...items, settings] : items.with(index, { ...items[index], ...settings });
}

/** Adds a layer on top, or changes the given settings of the one with that id. A `style` replaces all that a style can set. */
export function putLayer(landscape: Landscape, layer: LayerSettings): Landscape {
  // Elsewhere `undefined` restores the default, but here that would delete the shapes.
  const given = Object.entries(styled(layer, ["layer"])).filter(
    ([key, value]) => value !== undefined || !KINDS.includes(key),
  );
  const settings = { ...(layer.style !== undefined && UNSTYLED), ...Object.fromEntries(given), id: layer.id };
  return editLandscape(landscape, { layers: put<LayerSettings>(landscape.layers, settings) });
}

/** A landscape with this plant added, or changed if it has one of that id. */
export function putPlant(landscape: Landscape, plant: PlantSettings): Landscape {
  return editLandscape(landscape, { plants: put<PlantSettings>(landscape.plants, plant) });
}

/** A landscape with this urban plan added, or changed if it has one of that id. */
export function putUrbanPlan(landscape: Landscape, plan: UrbanPlanSettings): Landscape {
  return editLandscape(landscape, { urbanPlans: put<UrbanPlanSettings>(landscape.urbanPlans, plan) });
}

export function layerOf({ layers }: Landscape, id: string): Layer {
  const layer = layers.find((candidate) => candidate.id === id);
  if (layer) return layer;
  throw new LandscapeError(
    [],
    `has no layer "${id}". ${suggest(
      id,
      layers.map((other) => other.id),
    )}`,
  );
}

/** Its shapes go with it. */
export function removeLayer(landscape: Landscape, id: string): Landscape {
  const layer = layerOf(landscape, id);
  return editLandscape(landscape, { layers: landscape.layers.filter((other) => other !== layer) });
}

/** A landscape with more polygons, lines and model places in a layer. */
export function addShapes(landscape: Landscape, layerId: string, shapes: Partial<Shapes>): Landscape {
  const layer = layerOf(landscape, layerId);
  const joined = Object.entries<readonly unknown[] | undefined>(shapes).flatMap(([kind, added]) => {
    if (!KINDS.includes(kind)) throw new LandscapeError([kind], "is no kind of shape. Give polygons, lines or models.");
    if (added === undefined || added.length === 0) return [];
    return [[kind, (layer[kind as keyof Shapes] as readonly unknown[]).concat(added)] as const];
  });
  return putLayer(landscape, { id: layerId, ...Object.fromEntries(joined) });
}
