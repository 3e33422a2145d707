import {
  type Heightfield,
  type MaterialMap,
  type Picture,
  portable,
  type RunOptions,
  type Scenery,
  type View,
} from "@orogen/heightmap";
import { rgbOf } from "../figures/colors.js";
import { MapGrid } from "../ground/map-grid.js";
import type { Landscape } from "../model/landscape.js";
import { placeOn, type PlaceOptions } from "../placing/place.js";
import { Site } from "../placing/site.js";
import { covering } from "./covering.js";
import { Solids } from "./solids.js";

type Parameters = Readonly<Record<string, unknown>>;

/** The field with its vertical scale in it, as placements stand on it. */
export function scaledField(landscape: Landscape): Heightfield {
  const { field, verticalScale } = landscape;
  return verticalScale === 1 ? field : field.with({ data: field.data.map((height) => height * verticalScale) });
}

/** The same for the surface of lakes and rivers. */
export function scaledWater(landscape: Landscape): Heightfield | undefined {
  return landscape.waterSurface && scaledField({ ...landscape, field: landscape.waterSurface });
}

/** Its materials, with their textures. */
export function materialsOf({ materials, assets }: Landscape): MaterialMap | undefined {
  const pictures = [...assets].flatMap(([name, { picture }]) => (picture ? [[name, picture] as const] : []));
  return materials && { ...materials, textures: new Map([...pictures, ...(materials.textures ?? [])]) };
}

/** What lies and stands on the `scaledField`, for a view. Things are placed when the first ray asks for them. */
export function sceneryOf(
  landscape: Landscape,
  options: PlaceOptions & { readonly groundOnly?: boolean } = {},
): Scenery {
  const site = new Site(landscape);
  let cover: ReturnType<typeof covering> | undefined;
  let placed: Solids | undefined;
  const solids = (): Solids => (placed ??= new Solids(placeOn(site, options)));
  return {
    hasWoods:
      landscape.drape !== undefined || site.regions.some(({ layer }) => layer.drawPlants && layer.plants.length > 0),
    hasSolids: !options.groundOnly,
    coverAt: (x, z, steepness, blur) =>
      (cover ??= covering(site)).coverAt(x, z, steepness / landscape.verticalScale, blur),
    isBareAt: (x, z) => options.groundOnly === true && (cover ??= covering(site)).isBareAt(x, z),
    raycastFirst: ({ origin, direction }, maxDistance) =>
      options.groundOnly ? undefined : solids().raycastFirst(origin, direction, maxDistance),
    raycastAny: ({ origin, direction }) => !options.groundOnly && solids().blocks(origin, direction),
  };
}

/** With no target it looks at the middle, and with no camera it stands south of the target. */
function cameraParameters({ view, field, verticalScale }: Landscape): Parameters {
  if (!view.camera && !view.target) return {};
  const across = (field.width - 1) * field.spacing.x;
  const down = (field.height - 1) * field.spacing.y;
  const local = ([x, y, height]: readonly [number, number, number]): [number, number, number] => [
    ...new MapGrid(field).toLocal([x, y]),
    height * verticalScale,
  ];
  const middle = field.sample((field.width - 1) / 2, (field.height - 1) / 2) || field.range().min || 0;
  const [toX, toZ, toY] = view.target ? local(view.target) : [across / 2, down / 2, middle * verticalScale];
  const [x, z, y] = view.camera ? local(view.camera) : [toX, toZ + down / 3, toY + down / 6];
  const level = Math.sqrt((toX - x) * (toX - x) + (toZ - z) * (toZ - z));
  const heading = (portable.atan2Degrees(toX - x, z - toZ) + 360) % 360;
  return { cameraX: x, cameraZ: z, cameraHeight: y, heading, tilt: portable.atan2Degrees(y - toY, level) };
}

/** The parameters of the colour map that give the landscape's palette, if it has one. */
export function paletteParameters(landscape: Landscape): { map?: "custom"; stops?: number[][] } {
  const { palette } = landscape;
  if (!palette) return {};
  const colors = palette.length > 1 ? palette : [...palette, ...palette];
  return { map: "custom", stops: colors.map((color, index) => [index / (colors.length - 1), ...rgbOf(color)]) };
}

/** Draws a view with all that is on the land. Parameters that are left out come from the landscape's own view. */
export function drawLandscape(landscape: Landscape, view: View, options: Parameters & RunOptions = {}): Picture {
  const {
    seaLevel,
    verticalScale,
    view: { fieldOfView, sunAzimuth, sunAltitude },
  } = landscape;
  const own = {
    ...(options.distance === undefined && cameraParameters(landscape)),
    ...(options.map === undefined && paletteParameters(landscape)),
    fieldOfView,
    azimuth: sunAzimuth,
    altitude: sunAltitude,
    seaLevel: seaLevel && seaLevel * verticalScale,
  };
  const parameters = [...Object.entries(own).filter(([name]) => name in view.parameters), ...Object.entries(options)];
  const scenery = sceneryOf(landscape, { onNotice: options.onNotice });
  return view(scaledField(landscape), {
    ...Object.fromEntries(parameters.filter(([, value]) => value !== undefined)),
    scenery,
    water: scaledWater(landscape),
    materials: materialsOf(landscape),
  });
}
