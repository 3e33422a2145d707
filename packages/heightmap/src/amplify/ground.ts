import type { Plane } from "./kernel.js";

/** What is known of the land at one octave, and handed on to the next. */
export interface Ground {
  heights: Plane;
  /** The slope of the detail that is to come. */
  roughness: Plane;
  /** From 0, land that streams dissect, to 1, bedded rock. */
  layering: Plane;
  /** The way across the land's own grain: the cosine and sine of twice its angle, times how clear it is. */
  grainCosine: Plane;
  grainSine: Plane;
  /** The height of one bed of the rock. The others lie parallel to it. */
  folds: Plane;
  hardness: Plane;
  rain: Plane;
  /** From 0 to 1: how much debris hides the rock. */
  cover: Plane;
  wear: Plane;
  deposit: Plane;
  /** Along the channels that are known so far, the posts that drain through each. Elsewhere it is 0. */
  areas: Plane;
  /** Along them, the height that the water gets down to. Elsewhere it is infinite. */
  beds: Plane;
  /** Along them, the step to the next post downstream: 3 × south + east. */
  ways: Plane;
}

/** The artist's controls, each 1 by default. */
export interface Style {
  readonly detail: number;
  readonly channels: number;
  readonly rock: number;
  readonly sediment: number;
  readonly seed: number;
}
