import type { Rectangle } from "@orogen/heightmap";
import type { ReadonlyVector3 } from "@orogen/math";
import type { TileHeights } from "../core/tile-heights.js";
import type { Neighbours } from "../core/neighbours.js";

/** Below all land. */
const NO_SHADOW = -1e9;

/**
 * The sun's shadows on a tile, by one sweep away from the sun. Each post hands the top of the shadow on to the next
 * line, lower by the sun's slope. Sharing it between two posts softens a long shadow, as the sun's width does.
 */
export class Shadows {
  neighbours: Neighbours<Shadows> | undefined;
  /** At each post, the higher of the ground and the top of the shadow on it. */
  readonly #tops: Float32Array;

  constructor(readonly land: TileHeights) {
    this.#tops = new Float32Array(land.filled.length).fill(NO_SHADOW);
  }

  /**
   * Sweeps some posts, and on from there as far as anything changes. `sun` points at it, in the tile's own space. `store`
   * gets how many cells' widths each post is above the shadow. Returns the posts whose top changed.
   */
  sweep(
    posts: Rectangle,
    sun: ReadonlyVector3,
    store: (post: number, clearance: number) => void,
  ): Rectangle | undefined {
    const { width, height, spacing, data } = this.land.field;
    const [sunX, sunY] = [sun.x / spacing.x, sun.z / spacing.y];
    const byColumns = Math.abs(sunX) > Math.abs(sunY);
    const pace = Math.max(Math.abs(sunX), Math.abs(sunY), 1e-9);
    const [back, aside] = byColumns ? [Math.sign(sunX), sunY / pace] : [Math.sign(sunY) || 1, sunX / pace];
    const side = Math.sign(aside);
    const share = Math.abs(aside);
    const drop = sun.y / pace;
    const [lines, length, lineStep, step] = byColumns ? [width, height, 1, width] : [height, width, width, 1];
    const [firstLine, lineCount, start, count] = byColumns
      ? [posts.x, posts.width, posts.y, posts.height]
      : [posts.y, posts.height, posts.x, posts.width];
    const tops = this.#tops;
    const topAt = (line: number, at: number): number => {
      if (line >= 0 && line < lines && at >= 0 && at < length) return tops[line * lineStep + at * step]!;
      return byColumns ? this.#topBeyond(line, at) : this.#topBeyond(at, line);
    };

    const changed = { firstLine: Infinity, lastLine: -Infinity, first: Infinity, last: -Infinity };
    let from = Infinity;
    let to = -Infinity;
    for (
      let line = back > 0 ? firstLine + lineCount - 1 : firstLine, done = 0;
      line >= 0 && line < lines;
      line -= back, done++
    ) {
      if (done < lineCount) {
        from = Math.min(from, start);
        to = Math.max(to, start + count - 1);
      }
      if (from > to) break;
      let first = Infinity;
      let last = -Infinity;
      for (let at = Math.max(from, 0); at <= Math.min(to, length - 1); at++) {
        const post = line * lineStep + at * step;
        const straight = topAt(line + back, at);
        const slanted = topAt(line + back, at + side);
        // Beside a hole or the border, the one post that there is counts alone.
        const shadow =
          (straight === NO_SHADOW || slanted === NO_SHADOW
            ? Math.max(straight, slanted)
            : straight + (slanted - straight) * share) - drop;
        const top = Math.fround(Math.max(data[post]! > shadow ? data[post]! : shadow, NO_SHADOW));
        store(post, (this.land.filled[post]! - shadow) / spacing.x);
        if (top === tops[post]) continue;
        tops[post] = top;
        first = Math.min(first, at);
        last = at;
      }
      from = first - 1;
      to = last + 1;
      if (first > last) continue;
      Object.assign(changed, {
        firstLine: Math.min(changed.firstLine, line),
        lastLine: Math.max(changed.lastLine, line),
        first: Math.min(changed.first, first),
        last: Math.max(changed.last, last),
      });
    }
    if (changed.first > changed.last) return undefined;
    const across = changed.lastLine - changed.firstLine + 1;
    const along = changed.last - changed.first + 1;
    return byColumns
      ? { x: changed.firstLine, y: changed.first, width: across, height: along }
      : { x: changed.first, y: changed.firstLine, width: along, height: across };
  }

  #topBeyond(x: number, y: number): number {
    const { width, height } = this.land.field;
    const [east, south] = [x < 0 ? -1 : +(x >= width), y < 0 ? -1 : +(y >= height)];
    const other = this.neighbours?.(east, south);
    return other ? other.#tops[(y - south * (height - 1)) * width + x - east * (width - 1)]! : NO_SHADOW;
  }
}
