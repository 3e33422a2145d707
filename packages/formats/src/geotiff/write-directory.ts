import { Tag, type TagName } from "./tags.js";

export type TagValue =
  | { readonly ascii: string }
  | { readonly shorts: readonly number[] }
  | { readonly longs: readonly number[] }
  | { readonly doubles: readonly number[] };

export type Tags = Partial<Record<TagName, TagValue>>;

interface Field {
  readonly type: number;
  readonly values: Uint8Array | Uint16Array | Uint32Array | Float64Array;
}

function encode(value: TagValue): Field {
  if ("ascii" in value) return { type: 2, values: new TextEncoder().encode(`${value.ascii}\0`) };
  if ("shorts" in value) return { type: 3, values: Uint16Array.from(value.shorts) };
  if ("longs" in value) return { type: 4, values: Uint32Array.from(value.longs) };
  return { type: 12, values: Float64Array.from(value.doubles) };
}

const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

/** The start of a little-endian TIFF: the header, one directory and its values. The length is a multiple of 8. */
export function writeDirectory(tags: Tags): Uint8Array {
  const fields = Object.entries(tags)
    .map(([name, value]) => ({ tag: Tag[name as TagName], ...encode(value) }))
    .sort((a, b) => a.tag - b.tag);
  let next = aligned(8 + 2 + 12 * fields.length + 4);
  const apart = fields.filter(({ values }) => values.byteLength > 4);
  const bytes = new Uint8Array(apart.reduce((sum, { values }) => sum + aligned(values.byteLength), next));
  const view = new DataView(bytes.buffer);
  bytes.set([0x49, 0x49, 42, 0, 8, 0, 0, 0]);
  view.setUint16(8, fields.length, true);
  for (const [index, { tag, type, values }] of fields.entries()) {
    const at = 10 + 12 * index;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, type, true);
    view.setUint32(at + 4, values.length, true);
    const fits = values.byteLength <= 4;
    bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), fits ? at + 8 : next);
    if (fits) continue;
    view.setUint32(at + 8, next, true);
    next += aligned(values.byteLength);
  }
  return bytes;
}
