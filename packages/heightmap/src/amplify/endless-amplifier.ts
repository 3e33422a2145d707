import { blocksUnder, copyOverlap } from "../field/blocks.js";
import { RecentValues } from "../field/recent.js";
import type { Rectangle } from "../field/rectangle.js";
import { finishReach, grown, outputOf, shrinkTo } from "./finish.js";
import type { Ground, Style } from "./ground.js";
import { Planes } from "./kernel.js";
import { nextOctave } from "./octave.js";
import { blocksOf, spanning } from "./refining.js";
import { survey, SURVEY_REACH } from "./survey.js";

/** A window of coarse land, whose rivers all run downhill. */
export interface CoarseWindow {
  readonly heights: Float32Array;
  /** The posts that drain through each. */
  readonly areas: Float32Array;
  /** The step to the next post downstream, as 3 × south + east, or 0 where there is no channel. */
  readonly ways: Float32Array;
  /** The height of one bed of the rock. */
  readonly folds: Float32Array;
  /** From 0 to 1. */
  readonly hardness: Float32Array;
}

/** Posts along the side of a block. */
const BLOCK = 256;

/**
 * In posts. An octave can reach much further, but only by the tails of its blurs. Each post has one block, so windows agree
 * whatever this is.
 */
const MARGIN = 30;

/** In metres: finer posts are interpolated. */
const FINEST = 0.5;

/** Those that are the same everywhere, or that no output needs, are not kept. */
const FILLED = { rain: 1, wear: 0, deposit: 0 };
const KEPT = [
  "heights",
  "roughness",
  "layering",
  "grainCosine",
  "grainSine",
  "folds",
  "hardness",
  "cover",
  "areas",
  "beds",
  "ways",
] as const;

/** A block has its kept planes one after another. */
const planeOf = (values: Float32Array, index: number): Float32Array =>
  values.subarray((index * values.length) / KEPT.length);

const blocks = new RecentValues<Float32Array>(128e6, ({ byteLength }) => byteLength);
let amplifierCount = 0;

/**
 * `amplify` for land without end. Each octave is made in fixed blocks from those of the last, and all amplifiers of a thread keep
 * the latest 128 MB of them.
 */
export class EndlessAmplifier {
  readonly #id = amplifierCount++;
  readonly #spacing: number;
  readonly #style: Style;
  readonly #read: (window: Rectangle) => CoarseWindow;

  /** `read` gives any window of the coarse land, whose posts are `spacing` metres apart. */
  constructor(spacing: number, read: (window: Rectangle) => CoarseWindow, style: Style) {
    this.#spacing = spacing;
    this.#read = read;
    this.#style = style;
  }

  /** The outputs `height`, `flow` or `rock` on any window of a grid that is at most twice as coarse as the land. */
  window(
    wanted: Rectangle,
    spacing: number,
    outputs: readonly string[],
    progress?: (fraction: number) => void,
  ): Record<string, Float32Array> {
    let octave = 0;
    while (this.#spacingOf(octave) > Math.max(1.1 * spacing, FINEST)) octave++;
    const step = spacing / this.#spacingOf(octave);
    const margin = finishReach(step !== 1, outputs);
    const results = outputs.map((name) => [name, new Float32Array(wanted.width * wanted.height)] as const);
    const pieces = blocksOf(wanted, 2 * BLOCK);
    for (const [index, piece] of pieces.entries()) {
      progress?.(index / pieces.length);
      const frame = step === 1 && outputs.join() === "height" ? piece : grown(piece, margin);
      const [planes, ground] = this.#load(octave, step === 1 ? frame : grown(spanning(frame, step), 2));
      if (step !== 1) shrinkTo(planes, ground, { ...frame, spacing: { x: spacing, y: spacing } }, step);
      for (const [name, out] of results) copyOverlap(outputOf(planes, ground, name), frame, out, wanted, piece);
    }
    return Object.fromEntries(results);
  }

  #spacingOf(octave: number): number {
    return this.#spacing / (1 << octave);
  }

  #planesFor(octave: number, frame: Rectangle): Planes {
    const planes = new Planes();
    planes.frame = { ...frame, spacing: { x: this.#spacingOf(octave), y: this.#spacingOf(octave) } };
    return planes;
  }

  #load(octave: number, frame: Rectangle): [Planes, Ground] {
    if (octave === 0) return this.#surveyed(frame);
    // The first octave is made of smaller blocks, so that a small window needs little of the coarse land.
    const sources = blocksUnder(frame, octave === 1 ? BLOCK / 2 : BLOCK).map(
      (block) =>
        [block, blocks.get(`${this.#id} ${octave} ${block.x} ${block.y}`, () => this.#make(octave, block))] as const,
    );
    // The planes are shared, so they are taken only now that all blocks are made.
    const planes = this.#planesFor(octave, frame);
    const kept = KEPT.map((name, index) => {
      const plane = planes.take();
      for (const [block, values] of sources) copyOverlap(planeOf(values, index), block, planes.valuesOf(plane), frame);
      return [name, plane];
    });
    const filled = Object.entries(FILLED).map(([name, value]) => [name, planes.filled(value)]);
    return [planes, Object.fromEntries([...kept, ...filled]) as Ground];
  }

  #make(octave: number, block: Rectangle): Float32Array {
    const [planes, coarse] = this.#load(octave - 1, spanning(grown(block, MARGIN), 1 / 2));
    const ground = nextOctave(planes, coarse, octave, false, this.#style);
    const values = new Float32Array(KEPT.length * block.width * block.height);
    for (const [index, name] of KEPT.entries())
      copyOverlap(planes.valuesOf(ground[name]), planes.frame, planeOf(values, index), block);
    return values;
  }

  #surveyed(wanted: Rectangle): [Planes, Ground] {
    const frame = grown(wanted, SURVEY_REACH);
    const coarse = this.#read(frame);
    const beds = coarse.heights.map((height, post) => (coarse.ways[post] === 0 ? Infinity : height));
    const planes = this.#planesFor(0, frame);
    const given = Object.entries({ ...coarse, beds }).map(([name, values]) => {
      const plane = planes.take();
      planes.valuesOf(plane).set(values);
      return [name, plane];
    });
    const ground = survey(planes, { ...(Object.fromEntries(given) as Ground), rain: planes.filled(1) });
    planes.crop(Object.values(ground) as number[], wanted);
    return [planes, ground];
  }
}
