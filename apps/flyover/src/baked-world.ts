import { geotiff, openTiles, png, raw } from "@orogen/formats";
import { HORIZON, type World } from "./world.js";

/** Beyond this many posts, tiles would take more memory and time to load than they are worth. */
const MOST_POSTS_OUT = 2000;

/** The tiles that `orogen bake --tile` wrote, by their manifest. */
export async function bakedWorld(manifest: URL): Promise<World> {
  const { source, tileSize, spacing, output } = await openTiles(manifest, { formats: [png, geotiff, raw] });
  const [lowest, highest] = output.range ?? [0, 0];
  return {
    source,
    tileSize,
    spacing,
    horizon: Math.min(HORIZON, spacing * Math.min(MOST_POSTS_OUT, 8 * (tileSize - 1))),
    snowLine: lowest + 0.7 * (highest - lowest),
    start: [(output.width * spacing) / 2, highest, (output.height * spacing) / 2, 0, -12],
  };
}
