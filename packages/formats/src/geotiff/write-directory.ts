import { Tag, type TagName } from "./tags.js";

export type TagValue =
  | { readonly ascii: string }
  | { readonly shorts: readonly number[] }
  | { readonly longs: readonly number[] }
  | { readonly doubles: readonly number[] }
  /** Places in the file, which have 64 bits in a BigTIFF. */
  | { readonly offsets: readonly number[] };

export type Tags = Partial<Record<TagName, TagValue>>;

interface Field {
  readonly type: number;
  readonly values: Uint8Array | Uint16Array | Uint32Array | Float64Array | BigUint64Array;
}

function encode(value: TagValue, isBig: boolean): Field {
  if ("offsets" in value)
    return isBig
      ? { type: 16, values: BigUint64Array.from(value.offsets, BigInt) }
      : encode({ longs: value.offsets }, isBig);
  if ("ascii" in value) return { type: 2, values: new TextEncoder().encode(`${value.ascii}\0`) };
  if ("shorts" in value) return { type: 3, values: Uint16Array.from(value.shorts) };
  if ("longs" in value) return { type: 4, values: Uint32Array.from(value.longs) };
  return { type: 12, values: Float64Array.from(value.doubles) };
}

const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

/** How the start of a file is laid out. */
export interface StartOptions {
  /** A BigTIFF, for a file of over 4 GiB. */
  readonly isBig?: boolean;
  /** Text that follows the header. */
  readonly note?: string;
}

/** The start of a little-endian TIFF: the header, and each directory with its values. The length is a multiple of 8. */
export function writeDirectories(images: readonly Tags[], { isBig = false, note = "" }: StartOptions = {}): Uint8Array {
  const word = isBig ? 8 : 4;
  const countSize = isBig ? 8 : 2;
  const entrySize = 4 + 2 * word;
  let end = aligned(2 * word + note.length);
  const directories = images.map((tags) => {
    const fields = Object.entries(tags)
      .map(([name, value]) => ({ tag: Tag[name as TagName], ...encode(value, isBig) }))
      .sort((a, b) => a.tag - b.tag);
    const start = end;
    end = aligned(start + countSize + entrySize * fields.length + word);
    return { start, fields };
  });
  const apart = directories.flatMap(({ fields }) => fields).filter(({ values }) => values.byteLength > word);
  const bytes = new Uint8Array(apart.reduce((sum, { values }) => sum + aligned(values.byteLength), end));
  const view = new DataView(bytes.buffer);
  bytes.set(isBig ? [0x49, 0x49, 43, 0, 8] : [0x49, 0x49, 42]);
  bytes.set(new TextEncoder().encode(note), 2 * word);
  // These counts and places are small, so the upper half of a BigTIFF's word stays 0.
  let link = word;
  for (const { start, fields } of directories) {
    view.setUint32(link, start, true);
    view.setUint16(start, fields.length, true);
    link = start + countSize + entrySize * fields.length;
    for (const [index, { tag, type, values }] of fields.entries()) {
      const at = start + countSize + entrySize * index;
      const fits = values.byteLength <= word;
      view.setUint16(at, tag, true);
      view.setUint16(at + 2, type, true);
      view.setUint32(at + 4, values.length, true);
      bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), fits ? at + 4 + word : end);
      if (fits) continue;
      view.setUint32(at + 4 + word, end, true);
      end += aligned(values.byteLength);
    }
  }
  return bytes;
}
