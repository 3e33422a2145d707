import { defineGenerator, definePorts, numberParameter, type Rectangle } from "@orogen/heightmap";
import { EndlessAmplifier, RecentValues } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { shareParameter } from "../land/parameters.js";
import { coarseLand } from "./coarse-land.js";
import { geographyOf, meanHeightOf, seaBedOf, type World } from "./geography.js";
import { GRIDS } from "./land-mass.js";

const OUTPUTS = {
  height: { kind: "heights", description: "The land, with the sea at 0" },
  flow: { kind: "measure", unit: "m²", description: "The area that drains through each post" },
  rock: { kind: "mask", description: "Where rock is bare" },
} as const;

const offset = { unit: "posts", integer: true, min: -1e9, max: 1e9, default: 0 };

/** In metres from the origin, at a scale of 1. */
const FURTHEST = 2e11;

/** In metres. Finer land is amplified from this. */
const FINEST_GRID = 32;

/** A grid serves for posts up to this many times as far apart as its own. */
const STRETCH = 1.8;

/** The grown land has its gullies already, so `amplify` is held back. */
const STYLE = { detail: 0.68, channels: 0.55, rock: 1, sediment: 1 };

const amplifiers = new RecentValues<EndlessAmplifier>(16);

function windowOf(
  world: World,
  window: Rectangle,
  spacing: number,
  outputs: readonly string[],
  progress: (fraction: number) => void,
): Record<string, Float32Array> {
  if (spacing <= STRETCH * GRIDS[0].spacing) {
    let grid = FINEST_GRID;
    while (spacing > STRETCH * grid) grid *= 2;
    const make = (): EndlessAmplifier =>
      new EndlessAmplifier(grid, (coarse) => coarseLand(world, grid, coarse), { ...STYLE, seed: world.seed });
    return amplifiers.get(JSON.stringify([world, grid]), make).window(window, spacing, outputs, progress);
  }
  // No valley shows from so far away.
  const { inland, uplift, basins } = geographyOf(world, window, spacing / 1000);
  const height = inland.map(
    (own, post) => meanHeightOf(own, uplift[post]!) + seaBedOf(own, uplift[post]!, basins[post]!),
  );
  return { height, flow: height.map(() => spacing * spacing), rock: new Float32Array(height.length) };
}

/**
 * Eroded land without end: ranges, plains and coasts, and rivers that reach the sea at 0. A post depends only on its place, the
 * spacing, the seed and the parameters, so windows join exactly, and a coarser spacing shows the same land.
 *
 * @example
 * ```ts
 * const tileAt = (column: number, row: number) => endless({ size: 257, spacing: 4, offsetX: 256 * column, offsetY: 256 * row });
 * ```
 */
export const endless = defineGenerator({
  id: "endless",
  title: "Endless land",
  description: "Any window of an eroded world without end",
  category: "landscapes",
  version: buildId,
  reach: 0,
  ports: definePorts({ outputs: OUTPUTS }),
  parameters: {
    mountains: shareParameter("How much of the land is mountains", 0.5),
    sea: shareParameter("How much of the world is sea; with 0 there are only straits", 0.4),
    scale: numberParameter({
      description: "Multiplies all lengths; at 1, a land mass is about 200 km wide",
      min: 0.02,
      max: 10,
      default: 1,
    }),
    offsetX: numberParameter({ description: "How far east the field starts", ...offset }),
    offsetY: numberParameter({ description: "How far south the field starts", ...offset }),
  },
  check({ offsetX, offsetY, spacing, scale }) {
    const name = Math.abs(offsetX) > Math.abs(offsetY) ? "offsetX" : "offsetY";
    const isTooFar = Math.max(Math.abs(offsetX), Math.abs(offsetY)) * spacing > FURTHEST * scale;
    return isTooFar
      ? [name, `must lie within ${Math.floor((FURTHEST * scale) / spacing)} posts of 0 at this spacing`]
      : undefined;
  },
  run(field, { seed, sea, mountains, scale, spacing, offsetX, offsetY }, { part, wants, progress }) {
    const window = { x: offsetX + part.x, y: offsetY + part.y, width: field.width, height: field.height };
    const wanted = (Object.keys(OUTPUTS) as (keyof typeof OUTPUTS)[]).filter(wants);
    const planes = windowOf({ seed, sea, mountains }, window, spacing / scale, wanted, progress);
    const fieldOf = (name: string, factor: number): typeof field | undefined =>
      planes[name] && field.with({ data: factor === 1 ? planes[name] : planes[name].map((value) => value * factor) });
    return { height: fieldOf("height", scale)!, flow: fieldOf("flow", scale * scale), rock: fieldOf("rock", 1) };
  },
});
