import type { Position } from "@orogen/landscape";
import { nested, type Ring } from "./nest-rings.js";
import { boxOf, signedArea, withHeightOf } from "./vectors.js";

// RFC 7946, 3.1.9: a shape that crosses 180° is cut there. The longitudes that come in run on past it, with no jump.

type Path = readonly Position[];

/** How many whole turns a longitude lies east of the range from −180 to 180. */
const turnOf = (longitude: number): number => Math.floor((longitude + 180) / 360);

function broughtHome(path: Path): Position[] {
  const [west, , east] = boxOf([path]);
  const turn = Math.abs(west + east) <= 360 ? 0 : turnOf((west + east) / 2);
  return path.map((point) => withHeightOf(point, [point[0] - 360 * turn, point[1]]));
}

function meridiansAcross(path: Path): number[] {
  const [west, , east] = boxOf([path]);
  const meridians = [];
  for (let meridian = 360 * turnOf(west) + 180; meridian < east; meridian += 360) meridians.push(meridian);
  return meridians;
}

/** Each piece lies on one side, and starts where the last one ended. */
function split(path: Path, meridian: number): Position[][] {
  const pieces: Position[][] = [[]];
  let side = 0;
  for (const [index, point] of path.entries()) {
    const next = Math.sign(point[0] - meridian);
    if (next * side < 0) {
      const from: readonly number[] = path[index - 1]!;
      const share = (meridian - from[0]!) / (point[0] - from[0]!);
      const between = point.map((value, axis) => (from[axis] ?? value) + share * (value - (from[axis] ?? value)));
      const crossing = withHeightOf(between, [meridian, between[1]!]);
      if (share > 0) pieces.at(-1)!.push(crossing);
      pieces.push([crossing]);
    }
    pieces.at(-1)!.push(point);
    side = next || side;
  }
  return pieces;
}

export function cutLine(line: Path): Position[][] {
  let pieces = [line];
  for (const meridian of meridiansAcross(line)) pieces = pieces.flatMap((piece) => split(piece, meridian));
  return pieces.map(broughtHome);
}

/** Arcs that start and end on one meridian. Each leads along it, northwards if `way` is 1, to the nearest start. */
function linked(arcs: Path[], way: number): Ring[] {
  const rings = [];
  while (arcs.length > 0) {
    let ring = arcs.pop()!;
    for (;;) {
      const end = ring.at(-1)![1];
      const gapTo = ([start]: Path): number => (way * (start![1] - end) < 0 ? Infinity : Math.abs(start![1] - end));
      const next = arcs.reduce((best, arc) => (gapTo(arc) < gapTo(best) ? arc : best), ring);
      if (next === ring) break;
      ring = [...ring, ...arcs.splice(arcs.indexOf(next), 1)[0]!];
    }
    rings.push([...ring, ring[0]!]);
  }
  return rings;
}

function cutRings(rings: readonly Ring[], meridian: number): Ring[] {
  const whole: Ring[] = [];
  const western: Path[] = [];
  const eastern: Path[] = [];
  for (const ring of rings) {
    // It must start off the meridian, for its first and last pieces to be one arc.
    const start = Math.max(
      0,
      ring.findIndex(([longitude]) => longitude !== meridian),
    );
    const [first, ...rest] = split([...ring.slice(start, -1), ...ring.slice(0, start + 1)], meridian);
    if (rest.length === 0) whole.push(ring);
    else rest.push([...rest.pop()!, ...first!.slice(1)]);
    for (const arc of rest) (boxOf([arc])[0] < meridian ? western : eastern).push(arc);
  }
  return [...whole, ...linked(western, 1), ...linked(eastern, -1)];
}

/** A ring around a pole ends a whole turn from its start, and is closed along the edge of the map. */
function closedOverPole(ring: Ring): Ring {
  const first = ring[0]!;
  const last = ring.at(-1)!;
  if (Math.abs(last[0] - first[0]) < 180) return [...ring.slice(0, -1), first];
  const pole = first[1] < 0 ? -90 : 90;
  return [...ring, withHeightOf(last, [last[0], pole]), withHeightOf(first, [first[0], pole]), first];
}

/** Outlines run anticlockwise, and holes the other way. */
const wound = (rings: readonly Ring[]): Ring[] =>
  rings.map((ring, index) => (signedArea(ring) > 0 === (index === 0) ? ring : ring.toReversed()));

/** The rings must be closed. With `isInDegrees` false, they are only wound. */
export function cutPolygon(given: readonly Ring[], isInDegrees: boolean): Ring[][] {
  if (!isInDegrees) return [wound(given)];
  let rings = wound(given.map(closedOverPole));
  const meridians = meridiansAcross(rings[0]!);
  for (const meridian of meridians) rings = cutRings(rings, meridian);
  const polygons = meridians.length === 0 ? [rings] : nested(rings).map(wound);
  return polygons.map((polygon) => polygon.map(broughtHome));
}
