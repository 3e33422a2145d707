import type { Landscape } from "../model/landscape.js";

/** The triangles of the land, as its meshes and rays have them. Places are in metres from post (0, 0). */
export class Ground {
  readonly width: number;
  readonly depth: number;
  /** The rise in one metre at the place that `heightAt` was last asked for. */
  steepness = 0;

  constructor(readonly landscape: Landscape) {
    const { width, height, spacing } = landscape.field;
    this.width = (width - 1) * spacing.x;
    this.depth = (height - 1) * spacing.y;
  }

  /** With no vertical scale. It is `NaN` off the land and on no-data. */
  heightAt(x: number, z: number): number {
    const { width, height, spacing, data } = this.landscape.field;
    if (!(x >= 0 && z >= 0 && x <= this.width && z <= this.depth) || width < 2 || height < 2) return NaN;
    const column = Math.min(Math.floor(x / spacing.x), width - 2);
    const row = Math.min(Math.floor(z / spacing.y), height - 2);
    const u = x / spacing.x - column;
    const v = z / spacing.y - row;
    const post = row * width + column;
    const northEast = data[post + 1]!;
    const southWest = data[post + width]!;
    const east = u + v <= 1 ? northEast - data[post]! : data[post + width + 1]! - southWest;
    const south = u + v <= 1 ? southWest - data[post]! : data[post + width + 1]! - northEast;
    this.steepness = Math.sqrt((east * east) / (spacing.x * spacing.x) + (south * south) / (spacing.y * spacing.y));
    return northEast + east * (u - 1) + south * v;
  }

  /** Whether a lake or river of the water surface covers a post around a place. */
  isFlooded(x: number, z: number): boolean {
    const { waterSurface, field } = this.landscape;
    if (!waterSurface) return false;
    const column = Math.floor(x / field.spacing.x);
    const row = Math.floor(z / field.spacing.y);
    return [0, 1, field.width, field.width + 1].some((offset) => {
      const post = row * field.width + column + offset;
      return waterSurface.data[post]! > field.data[post]!;
    });
  }

  /** The water mask between its posts, from 0 to 1. */
  wetnessAt(x: number, z: number): number {
    const { water, field } = this.landscape;
    if (!water) return 0;
    const inside = (place: number, posts: number): number => Math.min(Math.max(place, 0), posts - 1);
    return water.sample(inside(x / field.spacing.x, water.width), inside(z / field.spacing.y, water.height)) || 0;
  }
}
