import type { Random } from "@orogen/heightmap";
import { type Facade, roofFigure, wallsFigure } from "../figures/buildings.js";
import { dimmed, type Rgb, rgbOf } from "../figures/colors.js";
import type { Figure } from "../figures/figure.js";
import type { UrbanPlan } from "../model/landscape.js";
import type { Area } from "../regions/area.js";
import type { Region } from "../regions/region.js";
import { blockLayout, type Lot, planOf } from "./blocks.js";
import { Frame } from "./frame.js";
import { PlacementList, type Placements } from "./placements.js";
import { type Plot, pointsOf } from "./plots.js";
import type { Site } from "./site.js";

// In metres.
const STOREY = 3;
const BAY = 3.2;
const VERGE = 1.5;
/** A village's houses face a road that is this near. */
const ROADSIDE = 45;
const WIDEST_PITCHED = 16;
/** A roof's rise over its span, and its span over that of the walls. */
const PITCH = 0.38;
const EAVES = 1.14;

type Building = Plot & Omit<Lot, "u" | "v"> & { readonly random: Random };

/** The box around each polygon. Its height is the feature's `height`, if it has one. */
function* footprints(site: Site, { areas, layer }: Region, plan: UrbanPlan): Iterable<Building> {
  const dice = site.dice(layer.id, "footprints");
  for (const [index, { rings }] of areas.entries()) {
    const edge = Frame.alongLongestEdge(rings[0]!);
    const [left, top, right, bottom] = edge.extentOf(rings[0]!);
    const frame = new Frame(edge.toGround((left + right) / 2, (top + bottom) / 2), edge.rotation);
    const random = dice(Math.round(frame.origin[0]), Math.round(frame.origin[1]));
    const attributes = Object.entries(layer.polygons[index]!.properties ?? {});
    const stated = parseFloat(String(attributes.find(([name]) => name.toLowerCase() === "height")?.[1]));
    const height = stated > 0 && stated < 1e4 ? stated : plan.height * random.between(0.6, 1);
    const width = right - left;
    const depth = bottom - top;
    if (width > 0 && depth > 0)
      yield { frame, width, depth, height, isPitched: depth < WIDEST_PITCHED && height < 5 * STOREY, random };
  }
}

/** Blocks run along the polygon's longest edge. `share` of them are built. */
function* blocks(site: Site, region: Region, plan: UrbanPlan, share: number): Iterable<Building> {
  const layOut = blockLayout(site.landscape, plan);
  const dice = site.dice(region.layer.id, "blocks");
  const [across, down] = plan.size;
  const roads =
    plan.zone === "village" && plan.heightPlan === undefined
      ? site.regions.filter(({ paths, isOpaque }) => isOpaque && paths.length > 0)
      : undefined;
  const turned = ([x, z]: readonly [number, number], otherwise: number, random: Random): number => {
    const road = roads?.find(({ strokes }) => strokes.distanceFrom(x, z, ROADSIDE) < Infinity)?.strokes.nearest;
    return (
      (road ? Frame.along(road).rotation : otherwise) +
      (roads ? random.between(-6, 6) + (random.next() < 0.3 ? 90 : 0) : 0)
    );
  };
  function* within(area: Area): Iterable<Building> {
    const streets = Frame.alongLongestEdge(area.rings[0]!);
    const { west, north, east, south } = site.boxOf(area);
    if (west > east || north > south) return;
    const [left, top, right, bottom] = streets.extentOf([
      [west, north],
      [east, north],
      [west, south],
      [east, south],
    ]);
    for (let row = Math.floor(top / down); row * down < bottom; row++) {
      for (let column = Math.floor(left / across); column * across < right; column++) {
        const random = dice(column + 4096 * Math.round(streets.origin[0]), row);
        if (random.next() >= share) continue;
        for (const { u, v, ...lot } of layOut(random)) {
          const centre = streets.toGround(column * across + u, row * down + v);
          if (!area.contains(...centre)) continue;
          const building = { ...lot, frame: new Frame(centre, turned(centre, streets.rotation, random)), random };
          if (pointsOf(building).every(([x, z]) => region.areaAt(x, z) === area)) yield building;
        }
      }
    }
  }
  for (const area of region.areas) yield* within(area);
}

/** No fewer than a layer will try to build. */
export function expectedBuildings(site: Site, { areas, layer }: Region): number {
  const plan = planOf(site.landscape, layer);
  if (!plan || plan.zone === "footprints") return 0;
  const lots = blockLayout(site.landscape, plan)(site.dice()(0, 0)).length + 1;
  return (lots * areas.reduce((sum, area) => sum + site.sizeOf(area), 0)) / (plan.size[0] * plan.size[1]);
}

/** Walls reach from the lowest ground under them. The plots of what is built are added to `plots`. */
export function placeBuildings(
  site: Site,
  region: Region,
  share: number,
  isTaken: (x: number, z: number, margin: number) => boolean,
  plots: Plot[],
): Placements[] {
  const { landscape, ground } = site;
  const plan = planOf(landscape, region.layer);
  if (!plan) return [];
  const lists = new Map<string, PlacementList>();
  const listFor = (kind: "walls" | "roof", key: string, figure: () => Figure): PlacementList => {
    if (!lists.has(key))
      lists.set(key, new PlacementList({ kind, layer: region.layer.id, source: plan.id, figure: figure() }));
    return lists.get(key)!;
  };
  const footing = site.footing(region, true);
  const isSurveyed = plan.zone === "footprints";
  for (const building of isSurveyed ? footprints(site, region, plan) : blocks(site, region, plan, share)) {
    const { frame, width, depth, isPitched, random } = building;
    const margin = VERGE + Math.max(width, depth) / 8;
    const heights = pointsOf(building).map(
      ([x, z]) =>
        landscape.verticalScale *
        (isSurveyed ? ground.heightAt(x, z) : isTaken(x, z, margin) ? NaN : footing(x, z, margin)),
    );
    const floor = Math.min(...heights);
    if (Number.isNaN(floor)) continue;
    const drop = Math.max(...heights) - floor;
    const height = Math.max(building.height + drop / 2, drop + building.height / 2);
    // Steps keep the number of different figures small.
    const gable = isPitched ? Math.max(Math.round((4 * PITCH * depth) / height), 1) / 4 : 0;
    const baysIn = (length: number): number => (isPitched ? Math.min(Math.max(Math.round(length / BAY), 1), 6) : 0);
    const facade: Facade = {
      bays: [baysIn(width), baysIn(depth)],
      storeys: Math.min(Math.round(height / STOREY), 40),
      gable,
    };
    const chosen = (colors: readonly string[]): Rgb =>
      dimmed(rgbOf(colors[random.uint32() % colors.length]!), random.between(0.9, 1));
    const { wallColor = chosen(plan.wallColors), roofColor = chosen(plan.roofColors) } = building;
    const [x, z] = frame.origin;
    const rise = gable * height;
    listFor("walls", JSON.stringify(facade), () => wallsFigure(facade)).add(
      [x, floor, z],
      frame.rotation,
      [width, height, depth],
      wallColor,
    );
    const roofs = listFor("roof", String(isPitched), () => roofFigure(isPitched));
    if (isPitched)
      roofs.add(
        [x, floor + height - (EAVES - 1) * rise + 0.05, z],
        frame.rotation,
        [width + 0.8, EAVES * rise, EAVES * depth],
        roofColor,
      );
    else roofs.add([x, floor + height, z], frame.rotation, [width, 0.4, depth], roofColor);
    plots.push({ frame, width, depth });
  }
  return [...lists.values()].map((list) => list.build());
}
