import { resolveEdge } from "../field/edge.js";
import type { Grid } from "../field/grid.js";

export interface DropletLaw {
  readonly lifetime: number;
  readonly inertia: number;
  readonly capacity: number;
  readonly pickup: number;
  readonly settling: number;
}

/** Rolls drops of water over a grid, in place (after Beyer 2015). What a drop takes it puts down again, unless it leaves. */
export class Droplets {
  // The cell that the drop is in: its four posts, their weights, and the ground's height and fall per post there.
  readonly #posts = new Int32Array(4);
  readonly #weights = new Float64Array(4);
  #height = 0;
  #fallX = 0;
  #fallY = 0;

  constructor(
    readonly grid: Grid,
    readonly law: DropletLaw,
  ) {}

  roll(x: number, y: number): void {
    const { lifetime, inertia, capacity, pickup, settling } = this.law;
    const { spacing } = this.grid;
    // On oblong cells, the way down on the ground is not the way down in posts.
    const aspect = (spacing.x * spacing.x) / (spacing.y * spacing.y);
    let headingX = 0;
    let headingY = 0;
    let load = 0;
    if (!this.#locate(x, y)) return;
    for (let step = 0; step < lifetime; step++) {
      const fall = Math.sqrt(this.#fallX * this.#fallX + this.#fallY * this.#fallY * aspect * aspect) || 1;
      headingX = inertia * headingX + ((1 - inertia) * this.#fallX) / fall;
      headingY = inertia * headingY + ((1 - inertia) * this.#fallY * aspect) / fall;
      const pace = Math.sqrt(headingX * headingX + headingY * headingY);
      if (pace === 0) break;
      const [nextX, nextY, height] = [x + headingX / pace, y + headingY / pace, this.#height];
      if (!this.#locate(nextX, nextY)) return;
      const drop = height - this.#height;

      // The drop dries up as it goes, and carries less.
      const room = Math.max(drop, 0) * capacity * (1 - step / lifetime) - load;
      const taken = drop < 0 ? -Math.min(load, -drop) : room > 0 ? Math.min(room * pickup, drop) : room * settling;
      this.#locate(x, y);
      this.#add(-taken);
      load += taken;
      this.#locate((x = nextX), (y = nextY));
    }
    this.#add(load);
  }

  #add(amount: number): void {
    for (let corner = 0; corner < 4; corner++) this.grid.data[this.#posts[corner]!]! += amount * this.#weights[corner]!;
  }

  /** Returns false beyond a clamped border, and on no-data. */
  #locate(x: number, y: number): boolean {
    const { width, height, data, edge } = this.grid;
    if (edge === "clamp" && (x < 0 || y < 0 || x > width - 1 || y > height - 1)) return false;
    const beyond = edge === "clamp" ? edge : "wrap";
    const left = Math.floor(x);
    const top = Math.floor(y);
    const u = x - left;
    const v = y - top;
    for (let corner = 0; corner < 4; corner++) {
      this.#posts[corner] =
        resolveEdge(top + (corner >> 1), height, beyond) * width + resolveEdge(left + (corner & 1), width, beyond);
      this.#weights[corner] = (corner & 1 ? u : 1 - u) * (corner >> 1 ? v : 1 - v);
    }
    const a = data[this.#posts[0]!]!;
    const b = data[this.#posts[1]!]!;
    const c = data[this.#posts[2]!]!;
    const d = data[this.#posts[3]!]!;
    this.#height = (a + (b - a) * u) * (1 - v) + (c + (d - c) * u) * v;
    this.#fallX = (a - b) * (1 - v) + (c - d) * v;
    this.#fallY = (a - c) * (1 - u) + (b - d) * u;
    return !Number.isNaN(this.#height);
  }
}
