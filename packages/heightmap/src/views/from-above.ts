import { slope } from "../analysis/slope.js";
import type { Scenery } from "../definition/scenery.js";
import type { Heightfield } from "../field/heightfield.js";
import { portable } from "../numeric/portable-math.js";
import type { Point3 } from "../rays/raycaster.js";
import type { Rgb } from "./color-ramp.js";
import { dot } from "./perspective/directions.js";

const WATER: Rgb = [92, 148, 184];
const DOWN = { x: 0, y: -1, z: 0 };
/** In metres: above anything that stands on the land. */
const OVERHEAD = 2000;
const SAMPLES = [
  [-0.125, -0.375],
  [0.375, -0.125],
  [0.125, 0.375],
  [-0.375, 0.125],
] as const;

/** Returns a function that changes the colour of a post's ground, in place, to what a map shows there. */
export function sceneryFromAbove(
  field: Heightfield,
  scenery: Scenery,
  sun?: Point3,
): (post: number, color: number[]) => void {
  const { width, spacing, data } = field;
  const degrees = slope(field).data;
  const blend = (color: number[], over: Rgb, share: number, brightness = 1): void => {
    for (let channel = 0; channel < 3; channel++)
      color[channel]! += (brightness * over[channel]! - color[channel]!) * share;
  };
  return (post, color) => {
    const x = (post % width) * spacing.x;
    const z = Math.floor(post / width) * spacing.y;
    if (scenery.isBareAt?.(x, z)) return;
    const cover = scenery.coverAt(x, z, portable.tanDegrees(degrees[post]! || 0), Math.max(spacing.x, spacing.y));
    if (cover) {
      blend(color, cover.color, cover.share);
      blend(color, WATER, cover.water);
    }
    if (scenery.hasSolids === false) return;
    let red = 0;
    let green = 0;
    let blue = 0;
    let hits = 0;
    for (const sample of SAMPLES) {
      const origin = { x: x + sample[0] * spacing.x, y: data[post]! + OVERHEAD, z: z + sample[1] * spacing.y };
      const hit = scenery.raycastFirst({ origin, direction: DOWN }, Infinity);
      if (!hit) continue;
      const brightness = sun ? 0.85 + 0.4 * dot(hit.normal, sun) : 1;
      red += brightness * hit.color[0];
      green += brightness * hit.color[1];
      blue += brightness * hit.color[2];
      hits++;
    }
    if (hits > 0) blend(color, [red, green, blue], hits / SAMPLES.length, 1 / hits);
  };
}
