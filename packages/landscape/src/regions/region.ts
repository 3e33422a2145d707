import type { MapGrid } from "../ground/map-grid.js";
import type { Layer, Position } from "../model/landscape.js";
import { Area, segmentsOf } from "./area.js";
import { BoxTree } from "./box-tree.js";
import { Strokes } from "./strokes.js";

/** A layer's polygons and lines in the field's own metres, ready for queries. */
export class Region {
  readonly areas: readonly Area[];
  readonly paths: readonly (readonly Position[])[];
  readonly strokes: Strokes;
  readonly #tree: BoxTree;

  constructor(
    readonly layer: Layer,
    grid: MapGrid,
  ) {
    const local = (points: readonly Position[]): Position[] => points.map((point) => grid.toLocal(point));
    this.areas = layer.polygons.map(({ rings }) => new Area(rings.map(local)));
    this.paths = layer.lines.map(({ points }) => local(points));
    this.strokes = new Strokes(this.paths.flatMap(segmentsOf));
    this.#tree = new BoxTree(this.areas.flatMap(({ west, north, east, south }) => [west, 0, north, east, 0, south]));
  }

  /** Whether it hides the ground, and so what earlier layers put there. */
  get isOpaque(): boolean {
    const { isWater, drawSurfaces, surfaces } = this.layer;
    return isWater || (drawSurfaces && surfaces.some(({ color }) => color.length === 7 || /ff$/i.test(color)));
  }

  /** The first polygon that holds a place. */
  areaAt(x: number, z: number): Area | undefined {
    let first = Infinity;
    this.#tree.some(x, z, 0, (item) => {
      if (item < first && this.areas[item]!.contains(x, z)) first = item;
      return false;
    });
    return first < Infinity ? this.areas[first] : undefined;
  }

  isOnLine(x: number, z: number, margin: number): boolean {
    return this.strokes.distanceFrom(x, z, this.layer.lineWidth / 2 + margin) < Infinity;
  }
}
