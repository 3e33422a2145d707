/** Elements from `start` up to `end` of the array with this name. */
export interface Change {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

interface Entry extends Change {
  readonly version: number;
}

const KEPT = 8;

const union = <Range extends Change>(range: Range, { start, end }: Change): Range => ({
  ...range,
  start: Math.min(range.start, start),
  end: Math.max(range.end, end),
});

/** The changes to some arrays. Each reader remembers the version that it has, so any number can follow. */
export class ChangeLog {
  #version = 0;
  #replacedAt = 0;
  #readAt = 0;
  #entries: Entry[] = [];

  /** It grows with each change. Keep it, to pass to `since`. */
  get version(): number {
    return this.#version;
  }

  /** For each array, one range that holds all its changes. It is `undefined` if everything must be read again. */
  since(version: number): Change[] | undefined {
    this.#readAt = this.#version;
    if (version < this.#replacedAt) return undefined;
    const merged = new Map<string, Change>();
    for (const entry of this.#entries)
      if (entry.version > version) merged.set(entry.name, union(entry, merged.get(entry.name) ?? entry));
    return [...merged.values()];
  }

  /** With no change given, an array was replaced. */
  add(change?: Change): void {
    const version = ++this.#version;
    if (!change) {
      this.#replacedAt = version;
      this.#entries = [];
      return;
    }
    // Changes between two readings make one entry, and the oldest are merged, so the log stays short.
    const own = this.#entries.filter(({ name }) => name === change.name);
    const last = own.findLast((entry) => entry.version > this.#readAt);
    if (last) own.pop();
    own.push(union({ ...change, version }, last ?? change));
    if (own.length > KEPT) own.splice(0, 2, union(own[1]!, own[0]!));
    this.#entries = [...this.#entries.filter(({ name }) => name !== change.name), ...own];
  }
}
