import type { Rectangle } from "@orogen/heightmap";
import { type ReadonlyVector3, Vector3 } from "@orogen/math";
import { Texture } from "@orogen/scenegraph";
import type { TileHeights } from "../core/tile-heights.js";
import { AROUND, clipped, grown, type Neighbours, Pending } from "../core/neighbours.js";
import { Shadows } from "./shadows.js";

/** Posts from which the ground around is sampled, to tell hollows from ridges. */
const REACH = 6;
/** Rows that are worked on at once. */
const STRIP = 128;

/**
 * What a tile's pixels are lit by, at every post whatever the level of detail: a texture of the normal's x and z, the
 * openness to the sky, and the height above the sun's shadow. Beyond its edges it reads its neighbours, so there is no seam.
 */
export class Surface {
  readonly texture: Texture;
  /** For each cell, 1 if its north-west triangle is a hole, plus 2 if its south-east one is. */
  holes: Texture | undefined;
  readonly shadows: Shadows;
  #neighbours: Neighbours<Surface> | undefined;
  readonly #unshaped = new Pending();
  readonly #unlit = new Pending();
  readonly #sun = new Vector3();

  constructor(readonly land: TileHeights) {
    const { width, height } = land.field;
    this.texture = new Texture({ width, height, data: new Uint8ClampedArray(4 * width * height), anisotropy: 8 });
    this.shadows = new Shadows(land);
    this.#unshaped.add(this.#all);
  }

  get #all(): Rectangle {
    return { x: 0, y: 0, width: this.land.field.width, height: this.land.field.height };
  }

  /** Those that there are by now take it into account. */
  join(neighbours: Neighbours<Surface>): void {
    this.#neighbours = neighbours;
    this.shadows.neighbours = (east, south) => neighbours(east, south)?.shadows;
    this.markChanged(this.#all);
  }

  markChanged(posts: Rectangle): void {
    this.#unshaped.add(clipped(grown(posts, REACH), this.land.field));
    this.#unlit.add(posts);
    this.#tellNeighbours(grown(posts, REACH), (other, theirs) => other.#unshaped.add(theirs));
  }

  /** `sun` points at it, in the tile's own space. Tiles nearer to the sun must come first. */
  update(sun: ReadonlyVector3): void {
    const { width } = this.land.field;
    const { data } = this.texture;
    if (!sun.equals(this.#sun)) this.#unlit.add(this.#all);
    this.#sun.copy(sun);
    for (const posts of this.#unshaped.take()) {
      for (let y = posts.y; y < posts.y + posts.height; y += STRIP)
        this.#shape({ ...posts, y, height: Math.min(STRIP, posts.y + posts.height - y) });
      this.texture.markChanged(posts.y, posts.height);
      if (this.land.hasHoles) this.#cutHoles(this.holes ? posts : this.#all);
    }
    for (const posts of this.#unlit.take()) {
      let first = Infinity;
      let last = 0;
      const changed = this.shadows.sweep(posts, sun, (post, clearance) => {
        data[4 * post + 3] = 128 + 256 * clearance;
        if (post < first) first = post;
        if (post > last) last = post;
      });
      this.texture.markChanged(Math.floor(first / width), Math.floor(last / width) - Math.floor(first / width) + 1);
      // Only those that are farther from the sun can be in its shadow.
      if (changed)
        this.#tellNeighbours(
          grown(changed, 1),
          (other, theirs, east, south) => east * sun.x <= 0 && south * sun.z <= 0 && other.#unlit.add(theirs),
        );
    }
  }

  #tellNeighbours(
    posts: Rectangle,
    tell: (other: Surface, theirs: Rectangle | undefined, east: number, south: number) => unknown,
  ): void {
    const { field } = this.land;
    for (const [east, south] of AROUND) {
      const other = this.#neighbours?.(east, south);
      if (other)
        tell(
          other,
          clipped({ ...posts, x: posts.x - east * (field.width - 1), y: posts.y - south * (field.height - 1) }, field),
          east,
          south,
        );
    }
  }

  /** Where there is no neighbour, the land is mirrored through its border, which keeps its slope. */
  #heightAt(x: number, y: number): number {
    const { field, filled } = this.land;
    const [lastX, lastY] = [field.width - 1, field.height - 1];
    const [east, south] = [x < 0 ? -1 : +(x > lastX), y < 0 ? -1 : +(y > lastY)];
    if (east === 0 && south === 0) return filled[y * field.width + x]!;
    const other = this.#neighbours?.(east, south);
    const within = (value: number, last: number): number => Math.min(Math.max(value, 0), last);
    if (other)
      return other.land.filled[within(y - south * lastY, lastY) * field.width + within(x - east * lastX, lastX)]!;
    const [borderX, borderY] = [within(x, lastX), within(y, lastY)];
    return (
      2 * filled[borderY * field.width + borderX]! -
      filled[within(2 * borderY - y, lastY) * field.width + within(2 * borderX - x, lastX)]!
    );
  }

  #shape(posts: Rectangle): void {
    const { width, spacing } = this.land.field;
    const { data } = this.texture;
    const wide = posts.width + 2 * REACH;
    const heights = new Float32Array(wide * (posts.height + 2 * REACH));
    for (let y = posts.y - REACH, at = 0; at < heights.length; y++)
      for (let x = posts.x - REACH; x < posts.x + posts.width + REACH; x++) heights[at++] = this.#heightAt(x, y);
    const ring = Int32Array.from(
      [
        [6, 0],
        [0, 6],
        [4, 4],
        [4, -4],
        [2, 1],
        [-1, 2],
      ],
      ([x, y]) => y! * wide + x!,
    );
    for (let y = 0; y < posts.height; y++) {
      for (
        let x = 0, at = (y + REACH) * wide + REACH, pixel = 4 * ((posts.y + y) * width + posts.x);
        x < posts.width;
        x++, at++, pixel += 4
      ) {
        const east = (heights[at + 1]! - heights[at - 1]!) / (2 * spacing.x);
        const south = (heights[at + wide]! - heights[at - wide]!) / (2 * spacing.y);
        const up = 127 / Math.sqrt(1 + east * east + south * south);
        let around = 0;
        for (let tap = 0; tap < ring.length; tap++) around += heights[at + ring[tap]!]! + heights[at - ring[tap]!]!;
        const sunken = (around / (2 * ring.length) - heights[at]!) / (REACH * spacing.x);
        data[pixel] = 128 - east * up;
        data[pixel + 1] = 128 - south * up;
        data[pixel + 2] = 128 - 400 * sunken;
      }
    }
  }

  #cutHoles(posts: Rectangle): void {
    const { width, height, data } = this.land.field;
    this.holes ??= new Texture({
      width,
      height,
      data: new Uint8Array(width * height),
      filter: "nearest",
      mipmaps: false,
    });
    for (let y = posts.y; y < posts.y + posts.height; y++) {
      for (let post = y * width + posts.x, end = post + posts.width; post < end; post++) {
        const diagonal = data[post + 1]! + data[post + width]!;
        this.holes.data[post] =
          +Number.isNaN(diagonal + data[post]!) + 2 * +Number.isNaN(diagonal + data[post + width + 1]!);
      }
    }
    this.holes.markChanged(posts.y, posts.height);
  }
}
