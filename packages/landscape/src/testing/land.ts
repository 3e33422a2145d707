import { Heightfield, noise } from "@orogen/heightmap";

/** Its posts lie at multiples of 5 m on the map, from (0, 0) in the south-west to (500, 400). */
const georeference = { west: -2.5, north: 402.5, cellWidth: 5, cellHeight: 5 };

export const plain = new Heightfield({ width: 101, height: 81, spacing: 5, georeference });
export const hills = noise({ size: [101, 81], spacing: 5, wavelength: 300, amplitude: 60 }).with({ georeference });

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

/** Each copy's place on the map, and what else is known of it. */
export const copiesIn = (all, kind) =>
  all
    .filter((placements) => placements.kind === kind)
    .flatMap(({ count, positions, scales, rotations, tints, layer }) =>
      Array.from({ length: count }, (_, at) => ({
        layer,
        x: positions[3 * at],
        y: 400 - positions[3 * at + 2],
        height: positions[3 * at + 1],
        scale: [...scales.subarray(3 * at, 3 * at + 3)],
        rotation: rotations[at],
        tint: [...tints.subarray(3 * at, 3 * at + 3)],
      })),
    );

/** By the sum of the angles that the edges subtend. */
export function isInRing(ring, x, y) {
  const turn = ring.reduce((sum, [ax, ay], at) => {
    const [bx, by] = ring[(at + 1) % ring.length];
    return sum + Math.atan2((ax - x) * (by - y) - (ay - y) * (bx - x), (ax - x) * (bx - x) + (ay - y) * (by - y));
  }, 0);
  return Math.abs(Math.round(turn / (2 * Math.PI))) % 2 === 1;
}

export function distanceToPath(points, x, y) {
  return Math.min(
    ...points.slice(1).map(([bx, by], at) => {
      const [ax, ay] = points[at];
      const length = Math.hypot(bx - ax, by - ay);
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length;
      if (along > 0 && along < length) return Math.abs((x - ax) * (by - ay) - (y - ay) * (bx - ax)) / length;
      return Math.min(Math.hypot(x - ax, y - ay), Math.hypot(x - bx, y - by));
    }),
  );
}
