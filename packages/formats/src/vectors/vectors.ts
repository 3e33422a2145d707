import type { Crs, Feature, Geometry, NoticeListener } from "@orogen/heightmap";
import type { Line, Model, Polygon, Position, Properties, Shapes } from "@orogen/landscape";
import type { Vectors } from "../format.js";

export type Box = readonly [west: number, south: number, east: number, north: number];

/** A position that is changed in the plane keeps its height, if it has one. */
export const withHeightOf = (old: readonly number[], [x, y]: Position): Position =>
  (old.length > 2 ? [x, y, old[2]] : [x, y]) as Position;

export function boxOf(lists: Iterable<readonly Position[]>): Box {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const list of lists) {
    for (const [x, y] of list) {
      if (x < west) west = x;
      if (x > east) east = x;
      if (y < south) south = y;
      if (y > north) north = y;
    }
  }
  return [west, south, east, north];
}

export function* positionsOf({ polygons, lines, models }: Shapes): Iterable<readonly Position[]> {
  for (const { rings } of polygons) yield* rings;
  for (const { points } of lines) yield points;
  for (const { position } of models) yield [position];
}

export const countOf = ({ polygons, lines, models }: Shapes): number => polygons.length + lines.length + models.length;

const isClosed = (ring: readonly Position[]): boolean =>
  ring.length > 1 && ring[0]![0] === ring.at(-1)![0] && ring[0]![1] === ring.at(-1)![1];

/** Positive, if the ring runs anticlockwise. */
export function signedArea(ring: readonly Position[]): number {
  const [[, firstY] = [0, 0]] = ring;
  return ring.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = ring[(at + 1) % ring.length]!;
    return sum + ((x - nextX) * (y + nextY - 2 * firstY)) / 2;
  }, 0);
}

/** Collects the shapes of a file, and counts those with too few positions to be any. */
export class ShapeList implements Shapes {
  readonly polygons: Polygon[] = [];
  readonly lines: Line[] = [];
  readonly models: Model[] = [];
  #empty = 0;

  constructor(readonly keepsHeights = false) {}

  addPolygon(given: readonly (readonly Position[])[], properties: Properties | undefined): void {
    const rings = given.map((ring) => (isClosed(ring) ? ring.slice(0, -1) : ring));
    if ((rings[0]?.length ?? 0) < 3) this.addEmpty();
    else this.polygons.push({ rings: rings.filter(({ length }) => length >= 3), ...(properties && { properties }) });
  }

  addLine(points: readonly Position[], properties: Properties | undefined): void {
    if (points.length < 2) this.addEmpty();
    else this.lines.push({ points, ...(properties && { properties }) });
  }

  addPoint(position: Position, properties: Properties | undefined): void {
    const { "orogen:size": size, "orogen:rotation": rotation } = properties ?? {};
    this.models.push({
      position,
      ...(typeof size === "number" && { size }),
      ...(typeof rotation === "number" && { rotation }),
      ...(properties && { properties }),
    });
  }

  addEmpty(): void {
    this.#empty++;
  }

  finish(crs: Crs | undefined, onNotice?: NoticeListener): Vectors {
    if (this.#empty > 0)
      onNotice?.(`Shapes with no positions or too few are left out: ${this.#empty}.`, { code: "empty-shapes" });
    return { polygons: this.polygons, lines: this.lines, models: this.models, crs };
  }
}

export const feature = (geometry: Geometry, properties: Properties = {}): Feature => ({
  type: "Feature",
  properties,
  geometry,
});

export const closed = (ring: readonly Position[]): readonly Position[] => (isClosed(ring) ? ring : [...ring, ring[0]!]);

/** As GeoJSON has them: polygons first, then lines and points. Each part of a multi-part shape is a feature of its own. */
export function featuresOf({ polygons, lines, models }: Shapes): Feature[] {
  return [
    ...polygons.map(({ rings, properties }) =>
      feature({ type: "Polygon", coordinates: rings.map(closed) }, properties),
    ),
    ...lines.map(({ points, properties }) => feature({ type: "LineString", coordinates: points }, properties)),
    ...models.map(({ position, properties }) => feature({ type: "Point", coordinates: position }, properties)),
  ];
}
