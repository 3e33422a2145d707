import type { Heightfield } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";

/**
 * The lowest and highest post of each block of 2ⁿ × 2ⁿ cells, for n from 1 to `top`, where one block holds the field.
 * Every level but the top has an even number of columns and rows. A block without data runs from +∞ to −∞.
 */
export class HeightPyramid {
  readonly top: number;
  /** Pairs of lowest and highest. */
  readonly bounds: Float32Array;
  readonly #field: Heightfield;
  readonly #starts: number[] = [0];
  readonly #columns: number[] = [0];

  constructor(field: Heightfield) {
    this.#field = field;
    let columns = field.width - 1;
    let rows = field.height - 1;
    let length = 0;
    do {
      columns = Math.max(1, Math.ceil(columns / 2));
      rows = Math.max(1, Math.ceil(rows / 2));
      this.#starts.push(length);
      this.#columns.push(columns + (columns % 2));
      length += 2 * (columns + (columns % 2)) * (rows + (rows % 2));
    } while (columns > 1 || rows > 1);
    this.top = this.#starts.length - 1;
    this.bounds = new Float32Array(length);
    for (let at = 0; at < length; at++) this.bounds[at] = at % 2 === 0 ? Infinity : -Infinity;
    this.update({ x: 0, y: 0, width: field.width, height: field.height });
  }

  indexOf(level: number, column: number, row: number): number {
    return this.#starts[level]! + 2 * (row * this.#columns[level]! + column);
  }

  update({ x, y, width, height }: Rectangle): void {
    // A post belongs to the cells on both sides of it.
    const west = Math.max(x - 1, 0);
    const east = Math.min(x + width - 1, this.#field.width - 2);
    const north = Math.max(y - 1, 0);
    const south = Math.min(y + height - 1, this.#field.height - 2);
    if (west > east || north > south) return;
    for (let level = 1; level <= this.top; level++) {
      for (let row = north >> level; row <= south >> level; row++) {
        for (let column = west >> level; column <= east >> level; column++) {
          if (level === 1) this.#boundPosts(column, row);
          else this.#boundBlocks(level, column, row);
        }
      }
    }
  }

  #boundPosts(column: number, row: number): void {
    const { width, height, data } = this.#field;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let y = 2 * row; y < Math.min(2 * row + 3, height); y++) {
      for (let x = 2 * column; x < Math.min(2 * column + 3, width); x++) {
        const value = data[y * width + x]!;
        if (value < lowest) lowest = value;
        if (value > highest) highest = value;
      }
    }
    const at = this.indexOf(1, column, row);
    this.bounds[at] = lowest;
    this.bounds[at + 1] = highest;
  }

  #boundBlocks(level: number, column: number, row: number): void {
    const { bounds } = this;
    const upper = this.indexOf(level - 1, 2 * column, 2 * row);
    const lower = this.indexOf(level - 1, 2 * column, 2 * row + 1);
    const at = this.indexOf(level, column, row);
    bounds[at] = Math.min(bounds[upper]!, bounds[upper + 2]!, bounds[lower]!, bounds[lower + 2]!);
    bounds[at + 1] = Math.max(bounds[upper + 1]!, bounds[upper + 3]!, bounds[lower + 1]!, bounds[lower + 3]!);
  }
}
