import type { Heightfield } from "@orogen/heightmap";

export interface Viewpoint {
  readonly eye: readonly [number, number, number];
  readonly target: readonly [number, number, number];
  /** Of the land, in metres. */
  readonly size: number;
}

/** In radians: the camera rises 3 for every 5 back. */
export const PITCH = 0.5404;

/** A view of the whole land from the south, in the coordinates of its mesh. */
export function viewpointOf(field: Heightfield): Viewpoint {
  const { min, max } = field.range();
  const width = (field.width - 1) * field.spacing.x;
  const length = (field.height - 1) * field.spacing.y;
  const size = Math.max(width, length, 2 * (max - min));
  const target = [width / 2, min + (max - min) / 4 - 0.08 * size, length / 2] as const;
  return { target, eye: [target[0], target[1] + 0.78 * size, target[2] + 1.3 * size], size };
}
