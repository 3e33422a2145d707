import type { Spacing } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import { binary } from "../kernels/compiled/amplify.js";
import { DATA_START, lazyKernel } from "../kernels/kernel.js";
import { scramble } from "../numeric/random.js";

/** The most posts along a side of a window, with its margins. */
export const WIDEST = 1220;

/** Stencils read a few rows before and after a plane. */
const GAP = 16 * WIDEST;
const PLANE_FLOATS = WIDEST * WIDEST + GAP;
const PLANES = 38;

/** Their arguments are named and explained in assembly/. A plane is given by its address. */
type Routine =
  | "addBeds"
  | "addGrain"
  | "addGrit"
  | "addScaled"
  | "bending"
  | "blur"
  | "calmBanks"
  | "compareGrain"
  | "discountLines"
  | "enlarge"
  | "evenAlong"
  | "expectLayering"
  | "expectRoughness"
  | "findCreases"
  | "laplacian"
  | "layDebris"
  | "lowestNear"
  | "magnitude"
  | "measureSteepness"
  | "nextRoughness"
  | "raiseAretes"
  | "raiseTo"
  | "setGrid"
  | "shiftRelief"
  | "stampBed"
  | "stampChannel"
  | "stampCone"
  | "steepen"
  | "whiteNoise";

export type Routines = Readonly<Record<Routine, (...values: number[]) => void>>;

const kernel = lazyKernel<Routines>(binary, 4 * (PLANES * PLANE_FLOATS + GAP));

/** A plane of floats in the kernel's memory, by its address. */
export type Plane = number;

/** A rectangle of one octave's grid. */
export interface Frame extends Rectangle {
  readonly spacing: Spacing;
  /** The size of the whole grid, if it wraps. */
  readonly period?: { readonly width: number; readonly height: number };
}

export function meanSpacing({ spacing }: Frame): number {
  return Math.sqrt(spacing.x * spacing.y);
}

/** The kernel's memory, as planes of one frame. It is shared, so it must not be held across a callback. */
export class Planes {
  readonly run: Routines;
  /** For use within one routine. */
  readonly #scratch: Plane;
  readonly #floats: Float32Array;
  readonly #free: Plane[];
  #frame!: Frame;

  constructor() {
    const { exports, floats } = kernel();
    this.run = exports;
    this.#floats = floats;
    this.#free = Array.from({ length: PLANES }, (_, slot) => DATA_START + 4 * (GAP + slot * PLANE_FLOATS)).reverse();
    this.#scratch = this.take();
  }

  get frame(): Frame {
    return this.#frame;
  }

  set frame(frame: Frame) {
    this.#frame = frame;
    this.run.setGrid(frame.width, frame.height, frame.spacing.x, frame.spacing.y);
  }

  /** It holds whatever was there before. */
  take(): Plane {
    return this.#free.pop()!;
  }

  release(...planes: Plane[]): void {
    this.#free.push(...planes);
  }

  valuesOf(plane: Plane, { width, height }: Rectangle = this.#frame): Float32Array {
    return this.#floats.subarray(plane / 4, plane / 4 + width * height);
  }

  filled(value: number): Plane {
    const plane = this.take();
    this.valuesOf(plane).fill(value);
    return plane;
  }

  copyOf(source: Plane): Plane {
    const plane = this.take();
    this.valuesOf(plane).set(this.valuesOf(source));
    return plane;
  }

  /** In place. It reaches `rounds` posts. */
  blur(plane: Plane, rounds: number): Plane {
    this.run.blur(plane, this.#scratch, rounds);
    return plane;
  }

  /** From a frame of half the width and height. A smooth one reaches three of that frame's posts. */
  enlarged(source: Plane, isSmooth = false): Plane {
    const plane = this.take();
    this.run.enlarge(source, plane, +isSmooth);
    return plane;
  }

  /** It depends only on the seed and the place. Blurred or not, its standard deviation is about `deviation`. */
  noise(seed: number, deviation: number, rounds = 0): Plane {
    const { x, y, width, height, period } = this.#frame;
    const numbers = new Int32Array(this.#floats.buffer, this.#scratch, 2 * WIDEST);
    const within = (place: number, side?: number): number => (side ? ((place % side) + side) % side : place);
    for (let column = 0; column < width + 4; column++) numbers[column] = within(x + column, period?.width);
    for (let row = 0; row < height; row++)
      numbers[WIDEST + row] = scramble(scramble(seed) + within(y + row, period?.height));
    const plane = this.take();
    const lostToBlur = Math.sqrt(1 + 2 * Math.PI * rounds);
    this.run.whiteNoise(plane, this.#scratch, this.#scratch + 4 * WIDEST, Math.sqrt(3) * deviation * lostToBlur);
    return this.blur(plane, rounds);
  }

  /** Cuts planes down to a rectangle within the frame, which becomes the frame. */
  crop(planes: readonly Plane[], to: Rectangle): void {
    const from = this.#frame;
    for (const plane of planes) {
      for (let row = 0; row < to.height; row++) {
        const start = plane / 4 + (to.y - from.y + row) * from.width + to.x - from.x;
        this.#floats.copyWithin(plane / 4 + row * to.width, start, start + to.width);
      }
    }
    this.frame = { ...from, x: to.x, y: to.y, width: to.width, height: to.height };
  }
}
