import { type Heightfield, portable } from "@orogen/heightmap";
import { crumble } from "@orogen/heightmap/simulation";
import { blurred } from "../land/fields.js";

/** The way that a wind blows, from the bearing that it comes from. */
export function downwind(from: number): { east: number; south: number } {
  return { east: -portable.sinDegrees(from), south: portable.cosDegrees(from) };
}

/** The slope up to the ground that lies `distance` upwind (Winstral and others 2002). It is positive in a lee. */
export function shelterOf(land: Heightfield, wind: number, distance: number): Float32Array {
  const { width, spacing } = land;
  const { east, south } = downwind(wind);
  const ground = land.with({ data: blurred(land, land.data, distance / 4) });
  const columns = (east * distance) / spacing.x;
  const rows = (south * distance) / spacing.y;
  return ground.data.map(
    (height, post) => (ground.sample((post % width) - columns, Math.floor(post / width) - rows) - height) / distance,
  );
}

/** Lets loose material slide down to a slope, in place, on land that stays as it is. None is lost. */
export function settle(land: Heightfield, depths: Float32Array, gradient: number, steps: number): void {
  const top = land.with({ data: land.data.map((height, post) => height + depths[post]!) });
  const rock = { gradients: depths.map(() => 1e9), scree: depths };
  for (let step = 0; step < steps; step++) crumble(top, rock, gradient, true);
}
