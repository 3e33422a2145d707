import { resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";

export interface DropletLaw {
  readonly lifetime: number;
  readonly inertia: number;
  readonly capacity: number;
  readonly pickup: number;
  readonly settling: number;
}

/** A place on the ground: the four posts around it, and the height and the fall per post there. */
class Spot {
  x = 0.5;
  y = 0.5;
  height = NaN;
  fallX = NaN;
  fallY = NaN;
  #u = 0.5;
  #v = 0.5;
  // Columns, and the indices at which rows start.
  #west = 0;
  #east = 0;
  #north = 0;
  #south = 0;

  constructor(readonly grid: Grid) {}

  /** Returns false beyond a clamped border, and on no-data. */
  moveTo(x: number, y: number): boolean {
    const { width, height, edge } = this.grid;
    if (edge === "clamp" && (x < 0 || y < 0 || x > width - 1 || y > height - 1)) return false;
    const beyond = edge === "clamp" ? edge : "wrap";
    const left = Math.floor(x) | 0;
    const top = Math.floor(y) | 0;
    this.x = x;
    this.y = y;
    this.#u = x - left;
    this.#v = y - top;
    this.#west = resolveEdge(left, width, beyond);
    this.#east = resolveEdge(left + 1, width, beyond);
    this.#north = resolveEdge(top, height, beyond) * width;
    this.#south = resolveEdge(top + 1, height, beyond) * width;
    this.survey();
    return !Number.isNaN(this.height);
  }

  survey(): void {
    const { data } = this.grid;
    const u = this.#u;
    const v = this.#v;
    const a = data[this.#north + this.#west]!;
    const b = data[this.#north + this.#east]!;
    const c = data[this.#south + this.#west]!;
    const d = data[this.#south + this.#east]!;
    this.height = (a + (b - a) * u) * (1 - v) + (c + (d - c) * u) * v;
    this.fallX = (a - b) * (1 - v) + (c - d) * v;
    this.fallY = (a - c) * (1 - u) + (b - d) * u;
  }

  add(amount: number): void {
    const { data } = this.grid;
    const u = this.#u;
    const v = this.#v;
    data[this.#north + this.#west]! += amount * ((1 - u) * (1 - v));
    data[this.#north + this.#east]! += amount * (u * (1 - v));
    data[this.#south + this.#west]! += amount * ((1 - u) * v);
    data[this.#south + this.#east]! += amount * (u * v);
  }
}

/** Rolls drops of water over a grid, in place (after Beyer 2015). What a drop takes it puts down again, unless it leaves. */
export class Droplets {
  readonly #spots: readonly [Spot, Spot];

  constructor(
    readonly grid: Grid,
    readonly law: DropletLaw,
  ) {
    this.#spots = [new Spot(grid), new Spot(grid)];
  }

  roll(x: number, y: number): void {
    const { lifetime, inertia, capacity, pickup, settling } = this.law;
    const { spacing } = this.grid;
    // On oblong cells, the way down on the ground is not the way down in posts.
    const aspect = (spacing.x * spacing.x) / (spacing.y * spacing.y);
    let headingX = 0;
    let headingY = 0;
    let load = 0;
    let [here, next] = this.#spots;
    if (!here.moveTo(x, y)) return;
    for (let step = 0; step < lifetime; step++) {
      const { fallX, fallY } = here;
      const fall = Math.sqrt(fallX * fallX + fallY * fallY * aspect * aspect) || 1;
      headingX = inertia * headingX + ((1 - inertia) * fallX) / fall;
      headingY = inertia * headingY + ((1 - inertia) * fallY * aspect) / fall;
      const pace = Math.sqrt(headingX * headingX + headingY * headingY);
      if (pace === 0) break;
      if (!next.moveTo(here.x + headingX / pace, here.y + headingY / pace)) return;
      const drop = here.height - next.height;

      // The drop dries up as it goes, and carries less.
      const room = Math.max(drop, 0) * capacity * (1 - step / lifetime) - load;
      const taken = drop < 0 ? -Math.min(load, -drop) : room > 0 ? Math.min(room * pickup, drop) : room * settling;
      here.add(-taken);
      load += taken;
      next.survey();
      const left = here;
      here = next;
      next = left;
    }
    here.add(load);
  }
}
