import type { Rectangle } from "@orogen/heightmap";
import { blocksUnder, type CoarseWindow, copyOverlap, RecentValues, smoothstep } from "@orogen/heightmap/simulation";
import { geographyOf, noiseIn, type Province, seaBedOf, type World } from "./geography.js";
import { GRIDS, LandMass, LAYOUT, STRAY } from "./land-mass.js";
import { coarserWindow, sampled, withMargin } from "./sheets.js";
import { addTributaries, type DrainedLand } from "./tributaries.js";

/** One takes about 4 MB. */
const landMasses = new RecentValues<LandMass>(12);

/** A window of one of the grids that land is grown on: the sea bed, with the land masses that reach into it. */
function grownLand(world: World, spacing: number, window: Rectangle): DrainedLand {
  const grid = GRIDS.findIndex((own) => own.spacing === spacing);
  const ratio = LAYOUT / spacing;
  const layout = coarserWindow(window, ratio);
  const geography = geographyOf(world, layout, LAYOUT / 1000);
  const rising = sampled({ ...layout, values: geography.uplift }, window, ratio);
  const basins = sampled({ ...layout, values: geography.basins }, window, ratio);
  const heights = sampled({ ...layout, values: geography.inland }, window, ratio).map((inland, post) =>
    seaBedOf(inland, rising[post]!, basins[post]!),
  );
  const uplift = rising.map((rate) => -0.5 * rate);
  const areas = new Float32Array(heights.length).fill(1);
  const ways = new Float32Array(heights.length);

  const provinces = new Map<string, Province>();
  for (const [post, province] of geography.provinces.entries())
    if (geography.inland[post]! > -STRAY) provinces.set(province.key, province);
  for (const key of [...provinces.keys()].sort()) {
    const stage = landMasses
      .get(JSON.stringify([world, key]), () => new LandMass(world, provinces.get(key)!))
      .stage(grid);
    const right = Math.min(window.x + window.width, stage.x + stage.width);
    for (let y = Math.max(window.y, stage.y); y < Math.min(window.y + window.height, stage.y + stage.height); y++)
      for (let x = Math.max(window.x, stage.x); x < right; x++) {
        const from = (y - stage.y) * stage.width + (x - stage.x);
        if (Number.isNaN(stage.heights[from])) continue;
        const post = (y - window.y) * window.width + (x - window.x);
        heights[post] = stage.heights[from]!;
        areas[post] = stage.areas[from]!;
        ways[post] = stage.ways[from]!;
        uplift[post] = rising[post]!;
      }
  }
  return { heights, areas, ways, uplift };
}

/** Posts along the side of a block, and around it. Each post has one block, so windows agree whatever the margin is. */
const BLOCK = 128;
const MARGIN = 16;

const PLANES = ["heights", "areas", "ways", "uplift"] as const;

/** One takes 0.26 MB. */
const blocks = new RecentValues<DrainedLand>(160);

function gathered(window: Rectangle, sources: readonly (readonly [Rectangle, DrainedLand])[]): DrainedLand {
  const planes = PLANES.map((name) => {
    const plane = new Float32Array(window.width * window.height);
    for (const [from, land] of sources) copyOverlap(land[name], from, plane, window);
    return [name, plane];
  });
  return Object.fromEntries(planes) as DrainedLand;
}

function drainedLand(world: World, spacing: number, window: Rectangle): DrainedLand {
  if (spacing >= GRIDS.at(-1)!.spacing) return grownLand(world, spacing, window);
  const make = (block: Rectangle): DrainedLand => {
    const frame = withMargin(block, MARGIN);
    const from = withMargin(coarserWindow(frame, 2), 2);
    return gathered(block, [
      [frame, addTributaries(drainedLand(world, 2 * spacing, from), from, frame, spacing, world.seed)],
    ]);
  };
  const kept = (block: Rectangle): DrainedLand =>
    blocks.get(JSON.stringify([world, spacing, block.x, block.y]), () => make(block));
  return gathered(
    window,
    blocksUnder(window, BLOCK).map((block) => [block, kept(block)]),
  );
}

/** A window of the land on one of its own grids, whose spacings are powers of two. */
export function coarseLand(world: World, spacing: number, window: Rectangle): CoarseWindow {
  const { heights, areas, ways } = drainedLand(world, spacing, window);
  const folds = noiseIn(world.seed, "folds", window, spacing, 9000, 2).map((fold) => 900 * fold);
  const hardness = noiseIn(world.seed, "hard rock", window, spacing, 70_000, 3).map(
    (value) => 0.6 * smoothstep(0.1, 0.4, value),
  );
  return { heights, areas, ways, folds, hardness };
}
