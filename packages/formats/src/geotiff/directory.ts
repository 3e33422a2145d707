import { FormatError, viewOf } from "../format.js";
import type { TiffFile } from "./file.js";
import { Tag, type TagName } from "./tags.js";

type Read = (view: DataView, at: number, littleEndian: boolean) => number;

const uint8: Read = (view, at) => view.getUint8(at);
const uint32: Read = (view, at, littleEndian) => view.getUint32(at, littleEndian);
const uint64: Read = (view, at, littleEndian) => Number(view.getBigUint64(at, littleEndian));

const FIELD_TYPES: Record<number, readonly [size: number, read: Read] | undefined> = {
  1: [1, uint8],
  2: [1, uint8],
  3: [2, (view, at, littleEndian) => view.getUint16(at, littleEndian)],
  4: [4, uint32],
  7: [1, uint8],
  8: [2, (view, at, littleEndian) => view.getInt16(at, littleEndian)],
  9: [4, (view, at, littleEndian) => view.getInt32(at, littleEndian)],
  11: [4, (view, at, littleEndian) => view.getFloat32(at, littleEndian)],
  12: [8, (view, at, littleEndian) => view.getFloat64(at, littleEndian)],
  16: [8, uint64],
};

interface Entry {
  readonly type: number;
  readonly count: number;
  /** Where the value is in the file, if it fits in the entry itself, and where it is otherwise. */
  readonly slot: number;
  readonly offset: number;
}

const BIG_TIFF = 43;
const REDUCED = 1;
const MASK = 4;
const MOST_TAGS = 65535;

/** The chain of images may loop. */
const MOST_IMAGES = 64;

/** The tags of one image of a TIFF or BigTIFF. Values are read when they are asked for. */
export class Directory {
  readonly littleEndian: boolean;
  readonly #wordSize: number;
  readonly #entries = new Map<number, Entry>();
  readonly #next: number;

  /** The first image, unless the offset of another is given. */
  constructor(
    readonly file: TiffFile,
    offset?: number,
  ) {
    const header = this.#view(0, 8, "the header");
    this.littleEndian = header.getUint8(0) === 0x49;
    const word = (this.#wordSize = header.getUint16(2, this.littleEndian) === BIG_TIFF ? 8 : 4);
    this.#next = this.#load(offset ?? this.#word(this.#view(0, 2 * word, "the header"), word));
  }

  /** The first image from this one on that is a full-size `image`, or a full-size `mask`. */
  find(kind: "image" | "mask", limit = MOST_IMAGES): Directory | undefined {
    if ((this.number("NewSubfileType", 0) & (REDUCED | MASK)) === (kind === "mask" ? MASK : 0)) return this;
    return this.#next !== 0 && limit > 0 ? new Directory(this.file, this.#next).find(kind, limit - 1) : undefined;
  }

  /** The smaller images that follow this one, or the smaller masks. */
  reduced(kind: "image" | "mask", limit = MOST_IMAGES): Directory[] {
    if (this.#next === 0 || limit === 0) return [];
    const next = new Directory(this.file, this.#next);
    const type = next.number("NewSubfileType", 0) & (REDUCED | MASK);
    // Another page has overviews of its own.
    if (type === 0) return [];
    return [...(type === (kind === "mask" ? REDUCED | MASK : REDUCED) ? [next] : []), ...next.reduced(kind, limit - 1)];
  }

  has(name: TagName): boolean {
    return this.#entries.has(Tag[name]);
  }

  /** All values of a tag, or none if it is absent. */
  numbers(name: TagName): Float64Array {
    const entry = this.#entries.get(Tag[name]);
    if (!entry) return new Float64Array(0);
    const type = FIELD_TYPES[entry.type];
    if (!type)
      throw new FormatError(`the file is damaged: the tag ${name} has the unknown type ${entry.type}`, {
        code: "damaged",
      });
    const [size, read] = type;
    const start = size * entry.count <= this.#wordSize ? entry.slot : entry.offset;
    const view = this.#view(start, size * entry.count, `the tag ${name}`);
    return new Float64Array(entry.count).map((_, index) => read(view, index * size, this.littleEndian));
  }

  /** The first value of a tag that holds whole numbers. Without a fallback the tag is required. */
  number(name: TagName, fallback?: number): number {
    const value = this.numbers(name)[0] ?? fallback;
    if (value === undefined || !Number.isInteger(value) || value < 0) {
      throw new FormatError(`the file is damaged: the tag ${name} is ${value ?? "missing"}`, { code: "damaged" });
    }
    return value;
  }

  text(name: TagName): string {
    return new TextDecoder().decode(Uint8Array.from(this.numbers(name))).replace(/\0/g, "");
  }

  #view(offset: number, length: number, what: string): DataView {
    return viewOf(this.file.bytes(offset, length, what));
  }

  #word(view: DataView, at: number): number {
    return (this.#wordSize === 8 ? uint64 : uint32)(view, at, this.littleEndian);
  }

  /** Returns the offset of the next directory. */
  #load(offset: number): number {
    const word = this.#wordSize;
    const { littleEndian } = this;
    const countSize = word === 8 ? 8 : 2;
    const entrySize = 4 + 2 * word;
    if (offset === 0) throw new FormatError("the file holds no image");
    const start = this.#view(offset, countSize, "the list of tags");
    const count = word === 8 ? this.#word(start, 0) : start.getUint16(0, littleEndian);
    if (count > MOST_TAGS) throw new FormatError(`the file is damaged: it lists ${count} tags`, { code: "damaged" });
    const list = this.#view(offset + countSize, count * entrySize + word, "the list of tags");
    for (let at = 0; at < count * entrySize; at += entrySize) {
      this.#entries.set(list.getUint16(at, littleEndian), {
        type: list.getUint16(at + 2, littleEndian),
        count: this.#word(list, at + 4),
        slot: offset + countSize + at + 4 + word,
        offset: this.#word(list, at + 4 + word),
      });
    }
    return this.#word(list, count * entrySize);
  }
}
