import { drawCircle, drawLine, Heightfield, neighborhoodAverage, normalize, type Pen } from "@orogen/heightmap";

/** As a cast to `int` does. */
function whole(value: number): number {
  if (typeof value === "number" && !Number.isNaN(value)) return Math.trunc(value);
  throw new TypeError(`a map takes numbers for x and y, not ${String(value)}`);
}

function height(value: number): number {
  if (typeof value === "number" && Math.abs(Math.fround(value)) !== Infinity) return value;
  throw new RangeError(`a map cannot hold ${String(value)}`);
}

const penOf = (color: number, overlay: boolean): Pen => ({ height: height(color), mode: overlay ? "add" : "set" });

/** A grid that no index is outside of. Such a one means the nearest border, or if it is tileable the opposite border. */
export class TerrMap {
  /** The heights themselves, for the functions of @orogen/heightmap. */
  field: Heightfield;

  constructor(sizeX: number, sizeY: number, tileable = false) {
    this.field = new Heightfield({ width: sizeX, height: sizeY, edge: tileable ? "opposite" : "clamp" });
  }

  get SizeX(): number {
    return this.field.width;
  }

  get SizeY(): number {
    return this.field.height;
  }

  get(x: number, y: number): number {
    return this.field.data[this.#post(x, y)]!;
  }

  set(x: number, y: number, value: number): void {
    this.field.data[this.#post(x, y)] = height(value);
  }

  /** Of the eight around a point, and with `middle` of that too. */
  Average(x: number, y: number, middle: boolean): number {
    return neighborhoodAverage(this.field, [whole(x), whole(y)], { includeCenter: middle });
  }

  /** The outline. With `overlay`, `color` is added. */
  DrawCircle(centerX: number, centerY: number, radius: number, color: number, overlay = false): void {
    drawCircle(this.field, [whole(centerX), whole(centerY)], whole(radius), penOf(color, overlay));
  }

  DrawLine(x1: number, y1: number, x2: number, y2: number, color: number, overlay = false): void {
    drawLine(this.field, [whole(x1), whole(y1)], [whole(x2), whole(y2)], penOf(color, overlay));
  }

  /** Into the range from 0 to 255. */
  Squeeze(): void {
    this.field = normalize(this.field, { min: 0, max: 255 });
  }

  #post(x: number, y: number): number {
    const { width, height: rows, edge } = this.field;
    const inside = (index: number, count: number): number => {
      if (index >= 0 && index < count) return index;
      if (edge === "wrap") return ((index % count) + count) % count;
      return index < 0 === (edge === "clamp") ? 0 : count - 1;
    };
    return inside(whole(y), rows) * width + inside(whole(x), width);
  }
}
