import type { Feature } from "@orogen/heightmap";
import { clipped, evenlySpaced, type Path } from "../sketch/paths.js";
import { circleAround, forEachInside } from "../sketch/rings.js";
import type { Kind, Shape } from "../sketch/shapes.js";
import type { BuildingSite } from "./building-site.js";

export interface Outline {
  readonly shape: Shape;
  /** The outer ring, and then the holes. */
  readonly rings: readonly Path[];
}

/** The polygons of a kind that lie on the land. A point stands for a circle. */
export function outlinesOf(site: BuildingSite, kind: Kind, radiusFor: (feature: Feature) => number): Outline[] {
  const { sketch, land } = site;
  const shapes = sketch.shapesOf(kind, ["polygon", "point"]);
  const isOnLand = ({ rings }: Outline): boolean => {
    let isFound = rings[0]!.some(
      ({ x, y }) =>
        x >= 0 && y >= 0 && x <= (land.width - 1) * land.spacing.x && y <= (land.height - 1) * land.spacing.y,
    );
    if (!isFound) forEachInside(land, rings, () => (isFound = true));
    return isFound;
  };
  const outlines = shapes
    .map((shape) => ({
      shape,
      rings: shape.form === "point" ? [circleAround(shape.paths[0]![0]!, radiusFor(shape.feature))] : shape.paths,
    }))
    .filter(isOnLand);
  sketch.reportMissing(shapes, outlines);
  return outlines;
}

/** A shape's property `height`, or else the mean of the heights of its positions, if they have any. */
export function givenLevelOf({ paths, feature }: Shape): number | undefined {
  if (typeof feature.properties?.height === "number") return feature.properties.height;
  const heights = paths[0]!
    .slice(paths[0]!.length > 1 ? 1 : 0)
    .map(({ z }) => z)
    .filter((z) => !Number.isNaN(z));
  return heights.length > 0 ? heights.reduce((sum, z) => sum + z, 0) / heights.length : undefined;
}

/** The pieces of rings that are near enough to the land to matter, with a place at about every `step`. */
export function rimsOf({ land, cell }: BuildingSite, rings: readonly Path[], step: number): Path[] {
  const least = { x: -4 * cell, y: -4 * cell };
  const most = { x: land.width * land.spacing.x + 4 * cell, y: land.height * land.spacing.y + 4 * cell };
  return rings
    .flatMap((ring) => clipped(ring, least, most))
    .map((piece) => [
      piece[0]!,
      ...piece.slice(1).flatMap((to, index) => evenlySpaced([piece[index]!, to], step).slice(1)),
    ]);
}
