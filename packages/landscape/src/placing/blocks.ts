import type { Picture, Random } from "@orogen/heightmap";
import type { Rgb } from "../figures/colors.js";
import type { Landscape, Layer, UrbanPlan } from "../model/landscape.js";

/** A building in its block, in metres from the block's corner. */
export interface Lot {
  readonly u: number;
  readonly v: number;
  readonly width: number;
  readonly depth: number;
  readonly height: number;
  readonly isPitched: boolean;
  readonly wallColor?: Rgb;
  readonly roofColor?: Rgb;
}

/** `street` and `frontage` are metres. `fill` is the share of lots that are built on, and the others are ranges of shares. */
const ZONES = {
  village: {
    street: 0,
    frontage: 25,
    fill: 0.85,
    width: [0.42, 0.62],
    depth: [0.28, 0.38],
    height: [0.5, 1],
    isPitched: true,
  },
  town: {
    street: 8,
    frontage: 15,
    fill: 0.93,
    width: [0.8, 0.98],
    depth: [0.45, 0.55],
    height: [0.5, 1],
    isPitched: true,
  },
  city: {
    street: 14,
    frontage: 35,
    fill: 0.92,
    width: [0.7, 0.95],
    depth: [0.65, 0.9],
    height: [0.2, 1],
    isPitched: false,
  },
  industry: {
    street: 12,
    frontage: 85,
    fill: 0.85,
    width: [0.5, 0.85],
    depth: [0.5, 0.75],
    height: [0.55, 1],
    isPitched: false,
  },
} as const;

const zoneOf = ({ zone }: UrbanPlan): (typeof ZONES)[keyof typeof ZONES] =>
  ZONES[zone === "footprints" ? "town" : zone];

export function planOf({ urbanPlans }: Landscape, { drawBuildings, urbanPlan }: Layer): UrbanPlan | undefined {
  return drawBuildings ? urbanPlans.find(({ id }) => id === urbanPlan) : undefined;
}

/** Of the streets around each block. */
export function streetWidth(plan: UrbanPlan): number {
  if (plan.zone === "footprints" || plan.heightPlan !== undefined) return 0;
  return Math.min(zoneOf(plan).street, plan.size[0] / 4, plan.size[1] / 4);
}

/** Two rows of lots, back to back, with their buildings towards the street. */
function zoned(plan: UrbanPlan, random: Random): Lot[] {
  const zone = zoneOf(plan);
  const street = streetWidth(plan);
  const count = Math.max(Math.round((plan.size[0] - street) / zone.frontage), 1);
  const across = (plan.size[0] - street) / count;
  const down = (plan.size[1] - street) / 2;
  return Array.from({ length: 2 * count }, (_, index): Lot[] => {
    const width = across * random.between(zone.width[0], zone.width[1]);
    const depth = down * random.between(zone.depth[0], zone.depth[1]);
    // Tall buildings are the fewer.
    const tallness = random.next() * (zone.isPitched ? 1 : random.next());
    const height = plan.height * (zone.height[0] + (1 - zone.height[0]) * tallness);
    const stray = (): number => (street > 0 ? 0 : random.between(-0.13, 0.13));
    const u = street / 2 + ((index >> 1) + 0.5 + stray()) * across;
    const setBack = street > 0 ? street / 2 + depth / 2 + 0.08 * down : (0.5 + stray()) * down;
    const lot = { u, v: index % 2 ? plan.size[1] - setBack : setBack, width, depth, height, isPitched: zone.isPitched };
    return random.next() < zone.fill ? [lot] : [];
  }).flat();
}

/** The rectangles of one grey in the picture, each as wide and then as deep as it can be. */
function pictured({ size, height }: UrbanPlan, heights: Picture, walls?: Picture, roofs?: Picture): Lot[] {
  const { width: columns, height: rows, data } = heights;
  const greys = new Uint8Array(columns * rows).map((_, at) =>
    data[4 * at + 3]! < 128 ? 0 : (data[4 * at]! + data[4 * at + 1]! + data[4 * at + 2]!) / 3,
  );
  const lots: Lot[] = [];
  for (const [at, grey] of greys.entries()) {
    if (grey === 0) continue;
    let wide = 1;
    let deep = 0;
    while ((at % columns) + wide < columns && greys[at + wide] === grey) wide++;
    const rowAt = (down: number): Uint8Array => greys.subarray(at + down * columns, at + down * columns + wide);
    while (rowAt(deep).length > 0 && rowAt(deep).every((other) => other === grey)) rowAt(deep++).fill(0);
    const [u, v] = [((at % columns) + wide / 2) / columns, (Math.floor(at / columns) + deep / 2) / rows];
    const colorIn = (picture: Picture): Rgb => {
      const pixel = 4 * (Math.floor(v * picture.height) * picture.width + Math.floor(u * picture.width));
      return [picture.data[pixel]!, picture.data[pixel + 1]!, picture.data[pixel + 2]!];
    };
    lots.push({
      u: u * size[0],
      v: v * size[1],
      width: (wide * size[0]) / columns,
      depth: (deep * size[1]) / rows,
      height: (height * grey) / 255,
      isPitched: false,
      wallColor: walls && colorIn(walls),
      roofColor: roofs && colorIn(roofs),
    });
  }
  return lots;
}

/** Returns a function that lays out one block of a plan. */
export function blockLayout({ assets }: Landscape, plan: UrbanPlan): (random: Random) => readonly Lot[] {
  const [heights, walls, roofs] = [plan.heightPlan, plan.wallPlan, plan.roofPlan].map(
    (name) => assets.get(name ?? "")?.picture,
  );
  const lots = heights && pictured(plan, heights, walls, roofs);
  return (random) => lots ?? zoned(plan, random);
}
