const EXACT = 4096;
const SHIFT = 8;

/** A function of drainage area, tabulated because powers are slow: exact up to 4096 posts, then in steps of 256. */
export class AreaTable {
  readonly #values: Float64Array;

  constructor(postCount: number, valueAt: (posts: number) => number) {
    const length = postCount < EXACT ? postCount + 1 : EXACT + (postCount >> SHIFT) + 1;
    this.#values = Float64Array.from({ length }, (_, index) =>
      valueAt(index < EXACT ? index : (index - EXACT + 0.5) * (1 << SHIFT)),
    );
  }

  at(posts: number): number {
    return this.#values[posts < EXACT ? posts : EXACT + (posts >> SHIFT)]!;
  }

  /** For an area that is no whole number of posts. */
  between(posts: number): number {
    const whole = Math.floor(posts);
    return whole === posts || whole >= EXACT - 1
      ? this.at(whole)
      : this.at(whole) + (this.at(whole + 1) - this.at(whole)) * (posts - whole);
  }
}
