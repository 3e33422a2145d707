import { portable, type RandomPerCell, randomPerCell } from "@orogen/heightmap";
import { Ground } from "../ground/ground.js";
import { MapGrid } from "../ground/map-grid.js";
import type { Landscape } from "../model/landscape.js";
import type { Area } from "../regions/area.js";
import { Region } from "../regions/region.js";

/** The ground and the visible layers, and the rules for what may stand where. */
export class Site {
  readonly ground: Ground;
  readonly grid: MapGrid;
  readonly regions: readonly Region[];
  readonly #opaque: readonly Region[];

  constructor(readonly landscape: Landscape) {
    this.ground = new Ground(landscape);
    this.grid = new MapGrid(landscape.field);
    this.regions = landscape.layers.filter(({ visible }) => visible).map((layer) => new Region(layer, this.grid));
    this.#opaque = this.regions.filter(({ isOpaque }) => isOpaque);
  }

  dice(...names: (string | number)[]): RandomPerCell {
    return randomPerCell(this.landscape.seed, names.join("/"));
  }

  /** The part of an area's box that is on the land. It may be empty. */
  boxOf({ west, north, east, south }: Area): Record<"west" | "north" | "east" | "south", number> {
    const { width, depth } = this.ground;
    return {
      west: Math.max(west, 0),
      north: Math.max(north, 0),
      east: Math.min(east, width),
      south: Math.min(south, depth),
    };
  }

  /** No less than its square metres on the land. */
  sizeOf(area: Area): number {
    const { west, north, east, south } = this.boxOf(area);
    return Math.min(area.size, Math.max(east - west, 0) * Math.max(south - north, 0));
  }

  /** Whether water, or a layer that hides the ground, comes within `margin` metres of a place. */
  isCovered(x: number, z: number, margin: number): boolean {
    return (
      this.ground.wetnessAt(x, z) >= 0.25 ||
      this.#opaque.some((region) => region.isOnLine(x, z, margin) || region.areaAt(x, z))
    );
  }

  /**
   * Returns a function that gives the ground's height where a layer may put something that needs `margin` metres of room,
   * and otherwise `NaN`. Water and roads keep all off; a later layer's polygons keep off what `fills` an area.
   */
  footing(own: Region, fills: boolean): (x: number, z: number, margin: number) => number {
    const { ground } = this;
    const { seaLevel = -Infinity } = this.landscape;
    const steepest = own.layer.maxSlope < 90 ? portable.tanDegrees(own.layer.maxSlope) : Infinity;
    const others = this.#opaque.filter((region) => region !== own);
    const isLater = (region: Region): boolean => this.regions.indexOf(region) > this.regions.indexOf(own);
    const isBare = ({ layer }: Region): boolean => layer.plants.length === 0 || layer.edgesOnly;
    const lines = others.filter((region) => region.paths.length > 0 && (fills || isLater(region) || isBare(region)));
    const areas = others.filter(
      (region) => region.areas.length > 0 && (region.layer.isWater || (fills && isLater(region))),
    );
    return (x, z, margin) => {
      const height = ground.heightAt(x, z);
      if (!(height >= seaLevel && ground.steepness <= steepest)) return NaN;
      if (ground.wetnessAt(x, z) >= 0.25 || ground.isFlooded(x, z)) return NaN;
      for (const region of lines) if (region.isOnLine(x, z, margin)) return NaN;
      for (const region of areas) if (region.areaAt(x, z)) return NaN;
      return height;
    };
  }
}
