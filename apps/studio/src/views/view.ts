import type { Brush, Heightfield } from "@orogen/heightmap";

/** A place on the land, in posts from the north-west. */
export type Post = readonly [column: number, row: number];
/** A place in the viewport, in CSS pixels. */
export type Pixel = readonly [x: number, y: number];

/** The map, or the 3D view. It draws in a worker, and calls back when there is a new picture to paint. */
export interface View {
  /** The document or the style may have changed. */
  update(): void;
  paint(context: CanvasRenderingContext2D): void;
  /** Shows a dab ahead of the step that it will be part of. */
  dab(brush: Brush): void;
  /** Off the land, it is `undefined`, unless `isClamped` asks for the nearest place on it. */
  postAt(pixel: Pixel, isClamped?: boolean): Post | undefined;
  pixelOf(post: Post): Pixel | undefined;
  /** By pixels. The map pans; the 3D view turns, and with `isSecondary` pans. */
  drag(right: number, down: number, isSecondary: boolean): void;
  zoom(factor: number, around?: Pixel): void;
  /** Shows all of the land. */
  fit(): void;
}

/** What a view needs of the viewport. */
export interface Canvas {
  readonly size: Pixel;
  readonly repaint: () => void;
  readonly isShowing: (view: View) => boolean;
  /** Counts it as busy until the picture is there. */
  readonly awaiting: <Value>(picture: Promise<Value>) => Promise<Value>;
}

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** Metres from the first post to the last, along each side. */
export const extentOf = ({ width, height, spacing }: Heightfield): Pixel => [
  Math.max(width - 1, 1) * spacing.x,
  Math.max(height - 1, 1) * spacing.y,
];

export function onLand({ width, height }: Heightfield, [column, row]: Post, isClamped = false): Post | undefined {
  const inside = [clamp(column, 0, width - 1), clamp(row, 0, height - 1)] as const;
  return isClamped || (inside[0] === column && inside[1] === row) ? inside : undefined;
}
