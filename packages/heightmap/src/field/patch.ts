import { binary } from "../kernels/compiled/patch.js";
import { DATA_START, lazyKernel } from "../kernels/kernel.js";
import type { Rectangle } from "./rectangle.js";

type Place = readonly [u: number, v: number];

/** A square of a new grid, within which the places of its posts among those of some land can be interpolated. */
export interface Patch extends Rectangle {
  /** Of its first post, and of those one side to the east, to the south and to both. */
  readonly corners: readonly [Place, Place, Place, Place];
  /** How many posts of the land lie between two of the patch, from 1 to 12, along each of the land's axes. */
  readonly scale: readonly [x: number, y: number];
}

/** Some posts of a grid, row by row. */
export interface Posts {
  readonly window: Rectangle;
  readonly values: Float32Array;
}

interface PatchKernel {
  readonly setWindow: (
    address: number,
    x: number,
    y: number,
    width: number,
    allWidth: number,
    allHeight: number,
  ) => void;
  readonly setScale: (x: number, y: number, tables: number) => void;
  readonly sampleLine: (
    out: number,
    from: number,
    to: number,
    u: number,
    v: number,
    stepU: number,
    stepV: number,
    filter: number,
  ) => void;
}

/** In the window under a patch. */
export const MOST_PATCH_POSTS = 1 << 20;
const MOST_SIDE = 256;
/** The memory holds a line of the result, the window, and the weights of the cubic. */
const TABLES = DATA_START + 4 * (MOST_SIDE + MOST_PATCH_POSTS + 4);
const TABLE_BYTES = 1 << 18;
const FILTERS = { nearest: 0, bilinear: 1, bicubic: 2 };

const patchKernel = lazyKernel<PatchKernel>(binary, TABLES - DATA_START + TABLE_BYTES);

/**
 * Writes a part of a patch into `target`. `source` must reach as far as the filter does, with no-data beyond the land. Beside
 * voids and borders the filter is a tent over the posts that there are, so it neither overshoots nor lets a void into the heights.
 */
export function samplePatch(
  { x, y, width: side, corners, scale }: Patch,
  part: Rectangle,
  source: Posts & { readonly land: Pick<Rectangle, "width" | "height"> },
  target: Posts,
  method: keyof typeof FILTERS,
): void {
  const { exports: kernel, floats } = patchKernel();
  const { window, land } = source;
  const line = floats.subarray(DATA_START / 4, DATA_START / 4 + part.width);
  floats.set(source.values, DATA_START / 4 + MOST_SIDE);
  kernel.setWindow(DATA_START + 4 * MOST_SIDE, window.x, window.y, window.width, land.width, land.height);
  kernel.setScale(scale[0], scale[1], TABLES);
  const [first, east, south, last] = corners;
  for (let row = part.y; row < part.y + part.height; row++) {
    const down = (row - y) / side;
    const u = first[0] + down * (south[0] - first[0]);
    const v = first[1] + down * (south[1] - first[1]);
    const stepU = (east[0] + down * (last[0] - east[0]) - u) / side;
    const stepV = (east[1] + down * (last[1] - east[1]) - v) / side;
    kernel.sampleLine(DATA_START, part.x - x, part.x - x + part.width, u, v, stepU, stepV, FILTERS[method]);
    target.values.set(line, (row - target.window.y) * target.window.width + (part.x - target.window.x));
  }
}
