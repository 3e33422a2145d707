import type { Document } from "./document.js";

interface Entry {
  readonly document: Document;
  /** What led to it. */
  readonly label: string;
}

/** In bytes, roughly: of a list's slot, and of a position in a shape. */
const SLOT = 8;
const POSITION = 48;

/** The large parts of a document, which other versions may share, and the size of each. */
function* partsOf({ steps, files, scene }: Document): Iterable<readonly [object, number]> {
  yield [steps, SLOT * steps.length + 200];
  for (const bytes of [...files.values(), ...(scene.water ? [scene.water.data] : [])]) yield [bytes, bytes.byteLength];
  for (const asset of scene.assets?.values() ?? [])
    yield [asset, asset.bytes.length + (asset.picture?.data.length ?? 4 * asset.bytes.length)];
  for (const { polygons = [], lines = [], models = [] } of scene.layers ?? [])
    for (const list of [polygons, lines, models]) yield [list, 5 * POSITION * list.length];
}

/** Versions of a document. They hold steps and not heights, so most cost little. Past the budget, the oldest go. */
export class History {
  #entries: Entry[];
  #at = 0;

  constructor(
    first: Document,
    readonly budget = 256e6,
    readonly longest = 1000,
  ) {
    this.#entries = [{ document: first, label: "" }];
  }

  get current(): Document {
    return this.#entries[this.#at]!.document;
  }

  /** The version one step back or on, and the label of the change between the two. */
  neighbour(way: -1 | 1): Entry | undefined {
    const entry = this.#entries[this.#at + way];
    return entry && { document: entry.document, label: (way > 0 ? entry : this.#entries[this.#at]!).label };
  }

  move(way: -1 | 1): void {
    if (this.neighbour(way)) this.#at += way;
  }

  /** With `amends`, it takes the place of the last change, if that has the same label. */
  push(document: Document, label: string, amends = false): void {
    const replaces = amends && this.#at > 0 && this.#entries[this.#at]!.label === label;
    const entries = [...this.#entries.slice(0, this.#at + (replaces ? 0 : 1)), { document, label }].slice(
      -this.longest,
    );
    const counted = new Set([...partsOf(document)].map(([part]) => part));
    let first = entries.length - 1;
    let bytes = 0;
    for (; first > 0; first--) {
      for (const [part, size] of partsOf(entries[first - 1]!.document))
        if (counted.size < counted.add(part).size) bytes += size;
      // The last change can always be undone.
      if (bytes > this.budget && first < entries.length - 1) break;
    }
    this.#entries = entries.slice(first);
    this.#at = this.#entries.length - 1;
  }
}
