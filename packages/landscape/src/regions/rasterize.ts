import { type Heightfield, numberParameter, parseParameters } from "@orogen/heightmap";
import { MapGrid } from "../ground/map-grid.js";
import { layerOf } from "../model/edit.js";
import type { Landscape, Position, Shapes } from "../model/landscape.js";
import { Area, closed, lengthOf, type Segment, segmentsOf } from "./area.js";
import { distanceTo } from "./strokes.js";

const metres = { unit: "m", min: 0, max: 1e5, default: 0 };
const parameters = {
  lineWidth: numberParameter({ description: "Of lines and points", ...metres }),
  feather: numberParameter({ description: "How far the mask fades out around the shapes", ...metres }),
};

/** In metres. Lines and points are never thinner than one post. */
export interface MaskOptions {
  readonly lineWidth?: number;
  /** How far around the shapes the mask fades from 1 to 0. */
  readonly feather?: number;
}

/** The cells whose centres are inside. */
function fill({ width, height, data }: Heightfield, area: Area): void {
  for (let row = Math.max(Math.floor(area.north), 0); row < Math.min(area.south, height); row++) {
    const columns = area.crossings(row + 0.5).map((x) => Math.min(Math.max(Math.round(x), 0), width));
    for (let at = 0; at < columns.length; at += 2)
      data.fill(1, row * width + columns[at]!, row * width + columns[at + 1]!);
  }
}

/** Bresenham's line between the cells of its ends, in closed form so that only its part on the land costs time. */
function trace({ width, height, data }: Heightfield, segment: Segment): void {
  // From its end, which breaks ties as GDAL does.
  const [to, from] = segment.map((end) => end.map(Math.floor)) as [number[], number[]];
  const major = Math.abs(to[0]! - from[0]!) >= Math.abs(to[1]! - from[1]!) ? 0 : 1;
  const run = to[major]! - from[major]!;
  const rise = to[1 - major]! - from[1 - major]!;
  const last = Math.min(Math.max(from[major]!, to[major]!), (major ? height : width) - 1);
  for (let along = Math.max(Math.min(from[major]!, to[major]!), 0); along <= last; along++) {
    const across =
      from[1 - major]! + Math.sign(rise) * (Math.ceil(Math.abs(((along - from[major]!) * rise) / run) - 0.5) || 0);
    if (across >= 0 && across < (major ? width : height))
      data[major ? along * width + across : across * width + along] = 1;
  }
}

/** The posts within `radius` metres of a segment, and beyond that a fade. */
function stroke(
  { width, height, spacing, data }: Heightfield,
  segment: Segment,
  radius: number,
  feather: number,
): void {
  const [[x0, z0], [x1, z1]] = segment;
  const reach = radius + feather;
  const lastRow = Math.min((Math.max(z0, z1) + reach) / spacing.y, height - 1);
  for (let row = Math.max(Math.ceil((Math.min(z0, z1) - reach) / spacing.y), 0); row <= lastRow; row++) {
    const z = row * spacing.y;
    const xAt = (level: number, otherwise: number): number =>
      z0 === z1 ? otherwise : x0 + (x1 - x0) * Math.min(Math.max((level - z0) / (z1 - z0), 0), 1);
    const a = xAt(z - reach, x0);
    const b = xAt(z + reach, x1);
    const lastColumn = Math.min((Math.max(a, b) + reach) / spacing.x, width - 1);
    for (let column = Math.max(Math.ceil((Math.min(a, b) - reach) / spacing.x), 0); column <= lastColumn; column++) {
      const post = row * width + column;
      if (data[post] === 1) continue;
      const beyond = distanceTo(segment, column * spacing.x, z) - radius;
      const share = beyond <= 0 ? 1 : Math.max(1 - beyond / feather, 0);
      data[post] = Math.max(data[post]!, share * share * (3 - 2 * share));
    }
  }
}

/** Leaves out the points that are within `step` of the last one kept, as each segment costs a whole disc. */
function coarse(points: readonly Position[], step: number): Position[] {
  const kept = [points[0]!];
  for (const point of points.slice(1, -1)) if (lengthOf([kept.at(-1)!, point]) >= step) kept.push(point);
  return [...kept, points.at(-1)!];
}

/** A mask on the grid of `field`: 1 on the shapes, and 0 elsewhere. With no options, it has the cells that `gdal_rasterize` burns. */
export function rasterize(shapes: Partial<Shapes>, field: Heightfield, options: MaskOptions = {}): Heightfield {
  const { lineWidth, feather } = parseParameters("rasterize", parameters, options);
  const { polygons = [], lines = [], models = [] } = shapes;
  const grid = new MapGrid(field);
  const mask = field.with({ data: new Float32Array(field.data.length) });
  const paths = [...lines.map(({ points }) => points), ...models.map(({ position }) => [position, position])];
  const inCells = (points: readonly Position[]): Position[] => points.map((point) => grid.toCells(point));
  const widen = (points: readonly Position[], radius: number): void => {
    const local = coarse(
      points.map((point) => grid.toLocal(point)),
      Math.min(field.spacing.x, field.spacing.y) / 16,
    );
    for (const segment of segmentsOf(local)) stroke(mask, segment, radius, feather);
  };
  for (const { rings } of polygons) fill(mask, new Area(rings.map(inCells)));
  // A wide line has no gaps to close, and lies truer than cells do.
  if (lineWidth < 1.5 * Math.max(field.spacing.x, field.spacing.y))
    for (const segment of paths.map(inCells).flatMap(segmentsOf)) trace(mask, segment);
  if (lineWidth + feather > 0) for (const path of paths) widen(path, lineWidth / 2);
  if (feather > 0) for (const ring of polygons.flatMap(({ rings }) => rings)) widen(closed(ring), 0);
  return mask;
}

/** The mask of a layer's polygons and lines, by default at its own line width. */
export function layerMask(landscape: Landscape, layerId: string, options: MaskOptions = {}): Heightfield {
  const { polygons, lines, lineWidth } = layerOf(landscape, layerId);
  return rasterize({ polygons, lines }, landscape.field, { ...options, lineWidth: options.lineWidth ?? lineWidth });
}
