import type { NoticeListener } from "@orogen/heightmap";
import type { Landscape } from "../model/landscape.js";
import type { Region } from "../regions/region.js";
import { expectedBuildings, placeBuildings } from "./buildings.js";
import { placeModels } from "./models.js";
import type { Placements } from "./placements.js";
import { expectedPlants, placePlants } from "./plants.js";
import { type Plot, plotFinder } from "./plots.js";
import { Site } from "./site.js";
import { placeStand } from "./stands.js";

/** How many plants and buildings may be placed. */
export interface PlaceOptions {
  /** Past about this many plants, or a fifth as many buildings, they are thinned out with a notice. Default a million. */
  readonly limit?: number;
  readonly onNotice?: NoticeListener;
}

export function placeOn(site: Site, { limit = 1e6, onNotice }: PlaceOptions): Placements[] {
  if (!(limit >= 1)) throw new RangeError(`the limit must be at least 1, not ${limit}`);
  const { regions } = site;
  const shareOf = (noun: string, most: number, expected: (site: Site, region: Region) => number): number => {
    const count = regions.reduce((sum, region) => sum + expected(site, region), 0);
    if (count <= most) return 1;
    onNotice?.(
      `There would be about ${+count.toPrecision(2)} ${noun}, so only ${+((100 * most) / count).toPrecision(2)}% are placed.`,
      { code: "thinned" },
    );
    return most / count;
  };
  const built = shareOf("buildings", limit / 5, expectedBuildings);
  const planted = shareOf("plants", limit, expectedPlants);
  const plots: Plot[] = [];
  const placed = regions.flatMap(({ layer }) => placeModels(site, layer, plots));
  // From the top down, as later layers come first to the ground.
  for (const region of regions.toReversed())
    if (region.layer.urbanPlan !== undefined)
      placed.push(...placeBuildings(site, region, built, plotFinder([...plots]), plots));
  const isTaken = plotFinder(plots);
  const stands = site.landscape.stands?.map((stand) => placeStand(site, stand, isTaken)) ?? [];
  return [...placed, ...regions.flatMap((region) => placePlants(site, region, planted, isTaken)), ...stands].filter(
    ({ count }) => count > 0,
  );
}

/** Every model, building and plant of the visible layers. The same landscape gives the same bytes everywhere. */
export function placementsOf(landscape: Landscape, options: PlaceOptions = {}): Placements[] {
  return placeOn(new Site(landscape), options);
}
