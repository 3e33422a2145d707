import { portable, Random } from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import { mix } from "../land/fields.js";

/** This many of the pairs are soft throughout, and make smooth slopes between the bands of cliffs. */
const SOFT_SHARE = 0.3;

/** A soft bed, and the hard one that caps it. */
export interface Pair {
  /** Counts upwards. */
  readonly index: number;
  readonly base: number;
  readonly thickness: number;
  /** The cap's share of the thickness. */
  readonly cap: number;
  readonly hardness: number;
  /** A unit vector, which mixes two fields of noise into one of this pair's own. */
  readonly grain: readonly [number, number];
}

/** The beds of the rock from the bottom up. */
export class Column {
  readonly #seed: number;
  readonly #thickness: number;
  readonly #pairs = new Map<number, Pair>();
  #last: Pair;

  /** `thickness` is the mean of a pair of beds. */
  constructor(thickness: number, seed: number, stream: string) {
    this.#thickness = thickness;
    this.#seed = new Random(seed, stream).uint32();
    this.#last = this.pair(0);
  }

  pairAt(level: number): Pair {
    const last = this.#last;
    if (level >= last.base && level < last.base + last.thickness) return last;
    let index = Math.floor(level / this.#thickness) - 1;
    while (this.pair(index + 1).base <= level) index++;
    return (this.#last = this.pair(index));
  }

  pair(index: number): Pair {
    let pair = this.#pairs.get(index);
    if (pair) return pair;
    const baseOf = (at: number): number =>
      this.#thickness * (at + new Random(this.#seed + at, "base").between(-0.42, 0.42));
    const random = new Random(this.#seed + index, "bed");
    const isSoft = new Random(this.#seed + Math.floor(index / 2), "formation").next() < SOFT_SHARE;
    const turn = random.between(0, 360);
    pair = {
      index,
      base: baseOf(index),
      thickness: baseOf(index + 1) - baseOf(index),
      cap: random.between(0.2, 0.55),
      hardness: isSoft ? random.between(0, 0.15) : random.between(0.5, 1),
      grain: [portable.cosDegrees(turn), portable.sinDegrees(turn)],
    };
    this.#pairs.set(index, pair);
    return pair;
  }

  /** The hardness of the pairs around a level, which has no jump from one to the next. */
  massOf(level: number): number {
    const { index, base, thickness, hardness } = this.pairAt(level);
    const share = (level - base) / thickness;
    return share < 0.25 ? mix(this.pair(index - 1).hardness, hardness, 4 * share) : hardness;
  }

  /** Counts upwards. Soft beds are even, and their caps odd. */
  bedAt(level: number): number {
    const { index, base, thickness, cap } = this.pairAt(level);
    return 2 * index + +(level - base > (1 - cap) * thickness);
  }

  /** From 0 to 1. The bench on a cap is nearly as hard as the cap. */
  hardnessAt(level: number): number {
    const { index, base, thickness, cap, hardness } = this.pairAt(level);
    const share = (level - base) / thickness;
    const bench = share < 0.12 ? this.pair(index - 1).hardness * smoothstep(0.12, 0, share) : 0;
    return Math.min(hardness * smoothstep(0.9 - cap, 1 - cap, share) + bench, 1);
  }
}
