import type { Place } from "../land/courses.js";
import { distanceBetween, evened, type Path } from "../sketch/paths.js";
import type { Shape } from "../sketch/shapes.js";
import type { BuildingSite } from "./building-site.js";
import { groundAt } from "./earthwork.js";

const LEAST_GRADIENT = 2e-4;

export interface Reach {
  readonly shape: Shape;
  /** From source to mouth, at even steps. */
  readonly line: Path;
  /** At each place: half the width of the water, and how far below its banks it lies. */
  readonly halves: readonly number[];
  readonly freeboards: readonly number[];
  readonly seaLevel: number;
}

/** The lowest ground across the river. */
function lowestAcross({ land }: BuildingSite, line: Path, index: number, half: number): number {
  const before = line[Math.max(index - 1, 0)]!;
  const after = line[Math.min(index + 1, line.length - 1)]!;
  const reach = half / (distanceBetween(before, after) || 1);
  const aside = (side: number): Place => ({
    x: line[index]!.x + side * reach * (after.y - before.y),
    y: line[index]!.y - side * reach * (after.x - before.x),
  });
  return Math.min(groundAt(land, aside(-1)), groundAt(land, aside(0)), groundAt(land, aside(1)));
}

/**
 * The height of a river's surface. It keeps below the ground and never rises, so it cuts through what lies in its way. In a lake,
 * in the sea and where a height is given, it has that height.
 */
export function riverProfile(site: BuildingSite, { shape, line, halves, freeboards, seaLevel }: Reach): number[] {
  const fall = LEAST_GRADIENT * distanceBetween(line[0]!, line[1]!);
  const fixed = line.map((place) => {
    const post = site.postAt(place);
    return site.isWet(post) ? site.water[post]! : site.land.data[post]! < seaLevel ? seaLevel : place.z;
  });
  // The water keeps a lake's level until it is over the sill.
  const step = distanceBetween(line[0]!, line[1]!);
  for (let index = line.length - 2; index >= 0; index--) {
    if (!site.isWet(site.postAt(line[index]!))) continue;
    const end = Math.min(index + (2 * halves[index]! + 2 * site.cell) / step, line.length - 1);
    for (let next = index + 1; next <= end && Number.isNaN(fixed[next]); next++) fixed[next] = fixed[index]!;
  }
  let lowest = Infinity;
  for (const [index, level] of fixed.entries()) {
    // Where it runs beside a river that it is to join, that one's slope is no climb.
    if (level > lowest + 1e-3 + 4 * freeboards[index]!) {
      const where = site.sketch.inWords(line[index]!);
      const cause = `it would run uphill, from ${+lowest.toFixed(1)} m to the ${Number.isNaN(line[index]!.z) ? "water" : "height"} of ${+level.toFixed(1)} m at ${where}`;
      site.sketch.refuse(shape, cause, "runs-uphill");
    }
    if (!Number.isNaN(level)) fixed[index] = lowest = Math.min(level, lowest);
  }

  const floors = line.map(() => -Infinity);
  for (let index = line.length - 1; index >= 0; index--)
    floors[index] = Number.isNaN(fixed[index]) ? (floors[index + 1] ?? seaLevel) : fixed[index]!;
  const falling = (wanted: readonly number[]): number[] => {
    let level = Infinity;
    return wanted.map((own, index) => {
      level = Number.isNaN(fixed[index]) ? Math.max(Math.min(level - fall, own), floors[index]!) : fixed[index]!;
      return level;
    });
  };
  const stepped = falling(line.map((_, index) => lowestAcross(site, line, index, halves[index]!) - freeboards[index]!));
  return falling(
    evened(stepped, 12).map((level, index) => Math.min(level, stepped[index]! + 0.5 * freeboards[index]!)),
  );
}
