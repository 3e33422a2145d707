import { type Random, type RandomPerCell, sow } from "@orogen/heightmap";
import { rgbOf } from "../figures/colors.js";
import { extentOf, type Figure } from "../figures/figure.js";
import { cardFigure, plantFigure } from "../figures/plants.js";
import type { Landscape, Position } from "../model/landscape.js";
import { closed, lengthOf, type Segment, segmentsOf } from "../regions/area.js";
import type { Region } from "../regions/region.js";
import { PlacementList, type Placements } from "./placements.js";
import type { Site } from "./site.js";
import { streetsOf } from "./streets.js";

const HECTARE = 1e4;
/** As a share of a plant's height: the room that it needs beside a road or a wall. */
const ROOM = 0.15;

type PlacePlant = (x: number, z: number, random: Random) => void;

export function assetFigure({ assets }: Landscape, name: string | undefined): Figure | undefined {
  const { figure, picture } = (name === undefined ? undefined : assets.get(name)) ?? {};
  return figure ?? (picture && cardFigure(picture));
}

export function figureOfPlant(landscape: Landscape, id: string): Figure {
  const { source, form, color } = landscape.plants.find((plant) => plant.id === id)!;
  return assetFigure(landscape, source) ?? plantFigure(form, rgbOf(color));
}

/** The lattice is fixed to the map. */
function fillAreas(site: Site, region: Region, step: number, dice: RandomPerCell, place: PlacePlant): void {
  const origin = site.grid.toLocal([0, 0]);
  const streets = streetsOf(site.landscape, region);
  for (const area of region.areas)
    sow({ step, origin, dice }, site.boxOf(area), (x, z, random) => {
      if (!area.contains(x, z) || (region.areas.length > 1 && region.areaAt(x, z) !== area)) return;
      if (!streets?.distancesFrom(area, x, z).some((distance) => distance < streets.width / 2)) place(x, z, random);
    });
}

/** One at each `step`, at an `offset` to the side that it draws itself. */
function follow(
  site: Site,
  path: readonly Position[],
  step: number,
  dice: RandomPerCell,
  offset: (random: Random) => number,
  place: PlacePlant,
): void {
  const [startX, startZ] = path[0]!;
  const { width, depth } = site.ground;
  let travelled = 0;
  for (const segment of segmentsOf(path)) {
    const [[x0, z0], [x1, z1]] = segment;
    const length = lengthOf(segment);
    const [east, south] = [(x1 - x0) / length, (z1 - z0) / length];
    // Only the stretch that may be on the land is walked.
    const nearest = (width / 2 - x0) * east + (depth / 2 - z0) * south;
    const from = Math.max(nearest - width - depth, 0);
    const to = Math.min(nearest + width + depth, length);
    for (let index = Math.ceil((travelled + from) / step - 0.5); (index + 0.5) * step < travelled + to; index++) {
      const random = dice(index, Math.round(startX + 7 * startZ));
      const along = Math.min(Math.max((index + random.between(0.35, 0.65)) * step - travelled, 0), length);
      const aside = offset(random);
      place(x0 + along * east - aside * south, z0 + along * south + aside * east, random);
    }
    travelled += length;
  }
}

const ringsOf = ({ areas }: Region): Position[][] => areas.flatMap(({ rings }) => rings.map(closed));

/** No fewer than a layer will try to place. */
export function expectedPlants(site: Site, region: Region): number {
  const { plants, edgesOnly, drawPlants } = region.layer;
  const { width, depth } = site.ground;
  const mayMeetLand = ([[x0, z0], [x1, z1]]: Segment): boolean =>
    Math.max(x0, x1) >= 0 && Math.max(z0, z1) >= 0 && Math.min(x0, x1) <= width && Math.min(z0, z1) <= depth;
  const paths = edgesOnly ? [...region.paths, ...region.paths, ...ringsOf(region)] : region.paths;
  const length = paths
    .flatMap(segmentsOf)
    .filter(mayMeetLand)
    .reduce((sum, segment) => sum + Math.min(lengthOf(segment), width + depth), 0);
  const size = edgesOnly ? 0 : region.areas.reduce((sum, area) => sum + site.sizeOf(area), 0);
  return drawPlants
    ? plants.reduce((sum, { density }) => sum + (size * density) / HECTARE + length * Math.sqrt(density / HECTARE), 0)
    : 0;
}

/** `share` thins them out. `isTaken` tells where something already stands. */
export function placePlants(
  site: Site,
  region: Region,
  share: number,
  isTaken: (x: number, z: number, margin: number) => boolean,
): Placements[] {
  const { layer } = region;
  const { landscape } = site;
  const lineOffset = (random: Random): number => random.between(-0.5, 0.5) * layer.lineWidth;
  return (layer.drawPlants ? layer.plants : []).flatMap(({ plant, size, density }, index) => {
    if (density === 0) return [];
    const figure = figureOfPlant(landscape, plant);
    const list = new PlacementList({ kind: "plant", layer: layer.id, source: plant, figure });
    const step = Math.sqrt(HECTARE / (density * share));
    const room = ROOM * size;
    const unitScale = size / Math.max(extentOf(figure).top, 1e-6);
    const sower = (fills: boolean, isBeside = false): PlacePlant => {
      const footing = site.footing(region, fills);
      return (x, z, random) => {
        const height = footing(x, z, room);
        if (Number.isNaN(height) || isTaken(x, z, room) || (isBeside && region.isOnLine(x, z, room / 2))) return;
        const scale = unitScale * random.between(0.72, 1.28);
        const girth = scale * random.between(0.85, 1.2);
        const shade = random.between(200, 255);
        const tint = [shade * random.between(0.85, 1), shade, shade * random.between(0.8, 1)] as const;
        list.add([x, height * landscape.verticalScale, z], 360 * random.next(), [girth, scale, girth], tint);
      };
    };
    const dice = (name: string | number): RandomPerCell => site.dice(layer.id, index, name);
    const along = (
      paths: readonly (readonly Position[])[],
      name: string | number,
      offset: (random: Random) => number,
      place: PlacePlant,
    ): void => {
      const own = dice(name);
      for (const path of paths) follow(site, path, step, own, offset, place);
    };
    if (layer.edgesOnly) along(ringsOf(region), "rim", () => 0, sower(false));
    else fillAreas(site, region, step, dice("area"), sower(true));
    if (!layer.edgesOnly || layer.lineWidth === 0) along(region.paths, "line", lineOffset, sower(false));
    else
      for (const side of [-1, 1])
        along(region.paths, side, () => side * (layer.lineWidth / 2 + room), sower(false, true));
    return list.build();
  });
}
