/** The values that were used last, up to a total size. */
export class RecentValues<Value> {
  readonly #values = new Map<string, Value>();
  #size = 0;

  constructor(
    readonly most: number,
    readonly sizeOf: (value: Value) => number = () => 1,
    /** Gets each value that is no longer kept. */
    readonly onDrop?: (value: Value) => void,
  ) {}

  /** The value that is kept under a key, or else a new one. */
  get(key: string, make: () => Value): Value {
    const isKept = this.#values.has(key);
    const value = isKept ? this.#values.get(key)! : make();
    // A map keeps the order of insertion, so its first entry is the oldest.
    this.#values.delete(key);
    if (!isKept) this.#size += this.sizeOf(value);
    for (const [oldKey, old] of this.#values) {
      if (this.#size <= this.most) break;
      this.#values.delete(oldKey);
      this.#size -= this.sizeOf(old);
      this.onDrop?.(old);
    }
    this.#values.set(key, value);
    return value;
  }
}
