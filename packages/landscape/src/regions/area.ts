import type { Position } from "../model/landscape.js";

export type Segment = readonly [from: Position, to: Position];

const EDGES_IN_A_BAND = 4;
const MOST_BANDS = 1024;

export const segmentsOf = (points: readonly Position[]): Segment[] =>
  points.slice(1).map((to, index) => [points[index]!, to]);

export const closed = (ring: readonly Position[]): Position[] => [...ring, ring[0]!];

export const lengthOf = ([[x0, z0], [x1, z1]]: Segment): number =>
  Math.sqrt((x1 - x0) * (x1 - x0) + (z1 - z0) * (z1 - z0));

/** Where an edge crosses a row, or `NaN`. Of two edges that meet on the row, one counts. */
function crossing([from, to]: Segment, z: number): number {
  return from[1] > z === to[1] > z ? NaN : from[0] + ((z - from[1]) * (to[0] - from[0])) / (to[1] - from[1]);
}

/** A polygon in a plane, by the even-odd rule. Its edges are sorted into bands, so that a query meets few of them. */
export class Area {
  readonly west: number = Infinity;
  readonly east: number = -Infinity;
  readonly north: number = Infinity;
  readonly south: number = -Infinity;
  readonly #bands: Segment[][];

  constructor(readonly rings: readonly (readonly Position[])[]) {
    const edges = rings.flatMap((ring) => segmentsOf(closed(ring)));
    for (const [[x, z]] of edges) {
      this.west = Math.min(this.west, x);
      this.east = Math.max(this.east, x);
      this.north = Math.min(this.north, z);
      this.south = Math.max(this.south, z);
    }
    this.#bands = Array.from({ length: Math.min(Math.ceil(edges.length / EDGES_IN_A_BAND), MOST_BANDS) }, () => []);
    for (const edge of edges) {
      const first = this.#bandAt(edge[0][1]);
      const last = this.#bandAt(edge[1][1]);
      for (let band = Math.min(first, last); band <= Math.max(first, last); band++) this.#bands[band]!.push(edge);
    }
  }

  /** In square units, less its holes. */
  get size(): number {
    const sizeOf = (ring: readonly Position[]): number =>
      Math.abs(segmentsOf(closed(ring)).reduce((sum, [[x0, z0], [x1, z1]]) => sum + (x1 - x0) * (z0 + z1), 0)) / 2;
    return Math.abs(this.rings.reduce((sum, ring, index) => sum + (index === 0 ? 1 : -1) * sizeOf(ring), 0));
  }

  contains(x: number, z: number): boolean {
    if (!(x >= this.west && x <= this.east && z >= this.north && z <= this.south)) return false;
    let isInside = false;
    for (const edge of this.#bands[this.#bandAt(z)]!) if (crossing(edge, z) < x) isInside = !isInside;
    return isInside;
  }

  /** Where a row enters and leaves it, in turn, from the west. */
  crossings(z: number): number[] {
    const edges = this.#bands[this.#bandAt(z)]!;
    return edges
      .map((edge) => crossing(edge, z))
      .filter((x) => !Number.isNaN(x))
      .sort((a, b) => a - b);
  }

  #bandAt(z: number): number {
    const band = Math.floor(((z - this.north) / (this.south - this.north)) * this.#bands.length) || 0;
    return Math.min(Math.max(band, 0), this.#bands.length - 1);
  }
}
