import type { Heightfield } from "@orogen/heightmap";
import { forEachNear } from "../land/courses.js";
import { sideOf } from "../land/fields.js";
import type { Shape, Sketch } from "../sketch/shapes.js";
import { heightOf } from "./plan.js";

/** The share of its height above the lowest land that a crest must reach. */
const ENOUGH = 0.85;

/** Gives a notice for each crest that has stayed well under a height that was asked for. */
export function reportShortfalls(sketch: Sketch, crests: readonly Shape[], land: Heightfield, datum: number): void {
  const radius = Math.max(sideOf(land) / 100, 1.5 * land.spacing.x, 1.5 * land.spacing.y);
  for (const shape of crests)
    for (const place of shape.paths[0]!) {
      const wanted = Number.isNaN(place.z) ? heightOf(shape) : place.z;
      let top = -Infinity;
      forEachNear(land, place, radius, (post) => (top = Math.max(top, land.data[post]!)));
      if (!(top > -Infinity && top - datum < ENOUGH * (wanted - datum))) continue;
      const reached = `reaches only ${Math.round(top)} of its ${Math.round(wanted)} m at ${sketch.inWords(place)}`;
      sketch.warn(shape, `${reached}. Give it more room from the shore, rivers and plains`, "too-steep");
      break;
    }
}
