/** Where a spatial's bound lay: out of a camera's view, across its border, or wholly in it. */
export type FrustumIntersection = (typeof INTERSECTIONS)[number];

// A sighting is a frame's number and a result in one small integer, so that culling pays one store for each spatial
// that it visits, and nothing for the branches that it skips. 0 is none.

const INTERSECTIONS = ["outside", "intersects", "inside"] as const;
export const OUTSIDE = 0;
export const INTERSECTS = 1;
export const INSIDE = 2;

let frameStart = 0;

export function beginFrame(): void {
  frameStart += INTERSECTIONS.length;
}

export const sightingOf = (result: number): number => frameStart + result;

/** `latest` is the highest sighting at or above a spatial. If that is of a later frame, culling did not come this far. */
export function intersectionOf(own: number, latest: number): FrustumIntersection | undefined {
  if (latest === 0) return undefined;
  const start = latest - (latest % INTERSECTIONS.length);
  return own < start ? "outside" : INTERSECTIONS[own - start];
}
