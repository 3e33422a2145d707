import { Heightfield, portable } from "@orogen/heightmap";
import { clamp, type Frame, Transfer } from "@orogen/heightmap/simulation";
import type { Place } from "../land/courses.js";
import { coarsened, sideOf } from "../land/fields.js";
import type { Path } from "../sketch/paths.js";

// All lengths in this folder are those of the model, which works at one size: see `growMountains`.

/** The land goes on this far around the map, and its water leaves beyond that. */
const MARGIN = 2400;

/** A map is grown life size if its side lies between these, and is otherwise stretched to fit. */
const SIDES = [15_360, 60_000] as const;

/** The grid on which a sketch is worked out. It depends on the map's extent alone, so that any spacing gives the same land. */
export class Layout {
  readonly grid: Heightfield;
  /** Model metres in one real metre along the ground. */
  readonly scale: number;
  readonly side: number;
  readonly #middle: Place;
  /** Where the map's first post lies. */
  readonly #origin: Place;
  /** The map itself, as a grid of the model. */
  readonly frame: Frame;
  /** Many layers go to one grid in turn. */
  #latest: { readonly frame: Frame; readonly transfer: Transfer } | undefined;

  constructor(readonly map: Heightfield) {
    this.side = clamp(sideOf(map), ...SIDES);
    this.scale = this.side / sideOf(map);
    const spacing = this.side / 200;
    const across = (map.width - 1) * map.spacing.x * this.scale;
    const down = (map.height - 1) * map.spacing.y * this.scale;
    const posts = (metres: number): number => Math.round((metres + 2 * MARGIN) / spacing) + 1;
    this.grid = new Heightfield({ width: posts(across), height: posts(down), spacing });
    this.#middle = { x: ((this.grid.width - 1) * spacing) / 2, y: ((this.grid.height - 1) * spacing) / 2 };
    this.#origin = { x: this.#middle.x - across / 2, y: this.#middle.y - down / 2 };
    this.frame = { width: map.width, height: map.height, spacing: map.spacing.x * this.scale, degrees: 0 };
  }

  fromMap(path: Path): Path {
    return path.map(({ x, y, z }) => ({ x: x * this.scale + this.#origin.x, y: y * this.scale + this.#origin.y, z }));
  }

  toMap({ x, y }: Place): Place {
    return { x: (x - this.#origin.x) / this.scale, y: (y - this.#origin.y) / this.scale };
  }

  /** A field of the map on this grid. Its border goes on outwards. */
  layerOf(field: Heightfield): Float32Array {
    const { width, spacing } = this.grid;
    const coarse = coarsened(field, spacing.x / this.scale);
    return this.grid.data.map((_, post) => {
      const { x, y } = this.toMap({ x: (post % width) * spacing.x, y: Math.floor(post / width) * spacing.y });
      return coarse.sample(x / coarse.spacing.x, y / coarse.spacing.y);
    });
  }

  at(layer: Float32Array, { x, y }: Place): number {
    const { width, height, spacing } = this.grid;
    return sampled(layer, width, height, x / spacing.x, y / spacing.y);
  }

  /** A layer of this grid on one of the model's. */
  onFrame(layer: Float32Array, frame: Frame): Float32Array {
    const { width, height, spacing } = this.grid;
    if (this.#latest?.frame !== frame)
      this.#latest = { frame, transfer: new Transfer({ width, height, spacing: spacing.x, degrees: 0 }, frame) };
    return this.#latest.transfer.bilinear(layer);
  }

  /** The value of a layer of one of the model's grids at a place. */
  atOnFrame(layer: Float32Array, { width, height, spacing, degrees }: Frame, place: Place): number {
    const cos = portable.cosDegrees(degrees) / spacing;
    const sin = portable.sinDegrees(degrees) / spacing;
    const x = place.x - this.#middle.x;
    const y = place.y - this.#middle.y;
    return sampled(layer, width, height, x * cos + y * sin + (width - 1) / 2, y * cos - x * sin + (height - 1) / 2);
  }
}

function sampled(layer: Float32Array, width: number, height: number, column: number, row: number): number {
  const u = clamp(column, 0, width - 1.001);
  const v = clamp(row, 0, height - 1.001);
  const at = (v | 0) * width + (u | 0);
  const across = u - (u | 0);
  const upper = layer[at]! + (layer[at + 1]! - layer[at]!) * across;
  return upper + (layer[at + width]! + (layer[at + width + 1]! - layer[at + width]!) * across - upper) * (v - (v | 0));
}
