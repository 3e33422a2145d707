import type { Rectangle } from "@orogen/heightmap";

/** The like of a tile that lies so many tiles east and south of it. Tiles have one size, and share their edges. */
export type Neighbours<Kind> = (east: number, south: number) => Kind | undefined;

export const AROUND = [-1, 0, 1]
  .flatMap((south) => [-1, 0, 1].map((east) => [east, south] as const))
  .filter(([east, south]) => east || south);

export function grown({ x, y, width, height }: Rectangle, margin: number): Rectangle {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The part of a rectangle that is within a grid of posts, if there is one. */
export function clipped(
  rectangle: Rectangle,
  size: { readonly width: number; readonly height: number },
): Rectangle | undefined {
  const [x, y] = [Math.max(rectangle.x, 0), Math.max(rectangle.y, 0)];
  const width = Math.min(rectangle.x + rectangle.width, size.width) - x;
  const height = Math.min(rectangle.y + rectangle.height, size.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Rectangles that wait to be worked on. Two are merged if that adds little. */
export class Pending {
  #rectangles: Rectangle[] = [];

  get rectangles(): readonly Rectangle[] {
    return this.#rectangles;
  }

  get isEmpty(): boolean {
    return this.#rectangles.length === 0;
  }

  add(next: Rectangle | undefined): void {
    if (!next) return;
    const last = this.#rectangles.at(-1) ?? next;
    const [x, y] = [Math.min(last.x, next.x), Math.min(last.y, next.y)];
    const width = Math.max(last.x + last.width, next.x + next.width) - x;
    const height = Math.max(last.y + last.height, next.y + next.height) - y;
    const isMerged =
      this.#rectangles.length >= 64 ||
      width * height <= 2 * (last.width * last.height + next.width * next.height) + 1024;
    if (isMerged) this.#rectangles.pop();
    this.#rectangles.push(isMerged ? { x, y, width, height } : next);
  }

  take(): Rectangle[] {
    return this.#rectangles.splice(0);
  }
}
