import { gzipSync } from "fflate";
import { concatenate } from "../compression/concatenate.js";
import { viewOf } from "../format.js";
import { encodeText } from "../text/encoding.js";

// PMTiles, version 3: a header, a root directory, metadata, leaf directories, and the tiles along a Hilbert curve.

const HEADER_BYTES = 127;
const Compression = { None: 1, Gzip: 2 } as const;
const PNG = 2;
/** The header and the root directory must fit in 16 kB, and so many entries always do. */
const MOST_IN_ROOT = 1000;
const LEAST_IN_LEAF = 4096;

/** A tile's place in a PMTiles file: level by level, and along a Hilbert curve within each. */
export function pmtilesId(zoom: number, column: number, row: number): number {
  let id = ((1 << zoom) * (1 << zoom) - 1) / 3;
  let x = column;
  let y = row;
  for (let half = (1 << zoom) >> 1; half > 0; half >>= 1) {
    const east = +((x & half) > 0);
    const south = +((y & half) > 0);
    id += half * half * ((3 * east) ^ south);
    if (south) continue;
    const turned = east ? ~y : y;
    y = east ? ~x : x;
    x = turned;
  }
  return id;
}

interface Entry {
  readonly id: number;
  readonly offset: number;
  readonly length: number;
}

const packed = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { mtime: 0 });

function directoryOf(entries: readonly Entry[], of: "tiles" | "leaves"): Uint8Array {
  const bytes: number[] = [];
  const add = (number: number): void => {
    let rest = number;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push(128 + (rest % 128));
    bytes.push(rest);
  };
  add(entries.length);
  entries.forEach(({ id }, index) => add(id - (entries[index - 1]?.id ?? 0)));
  entries.forEach(() => add(of === "tiles" ? 1 : 0));
  entries.forEach(({ length }) => add(length));
  // 0 says that it follows the one before.
  entries.forEach(({ offset }, index) => add(index === 0 ? offset + 1 : 0));
  return packed(Uint8Array.from(bytes));
}

/** What a PMTiles file holds. */
export interface PmtilesContent {
  /** The `pmtilesId` and the length of each PNG, by rising ids. */
  readonly tiles: Iterable<readonly [id: number, length: number]>;
  readonly count: number;
  readonly zoom: readonly [min: number, max: number];
  /** As in a TileJSON. All of it becomes the file's metadata. */
  readonly description: { readonly bounds: readonly number[]; readonly center: readonly number[] };
}

/** All of a PMTiles file but its tiles, which follow in their order. */
export function pmtilesStart({ tiles, count, zoom, description }: PmtilesContent): Uint8Array {
  const perLeaf = count > MOST_IN_ROOT ? Math.max(Math.ceil(count / MOST_IN_ROOT), LEAST_IN_LEAF) : Infinity;
  const leaves: Uint8Array[] = [];
  const pointers: Entry[] = [];
  const entries: Entry[] = [];
  let leafBytes = 0;
  let tileBytes = 0;
  function endLeaf(): void {
    const leaf = directoryOf(entries, "tiles");
    pointers.push({ id: entries.splice(0)[0]!.id, offset: leafBytes, length: leaf.length });
    leaves.push(leaf);
    leafBytes += leaf.length;
  }
  for (const [id, length] of tiles) {
    if (entries.length === perLeaf) endLeaf();
    entries.push({ id, offset: tileBytes, length });
    tileBytes += length;
  }
  if (perLeaf < Infinity) endLeaf();
  const root = perLeaf < Infinity ? directoryOf(pointers, "leaves") : directoryOf(entries, "tiles");
  const metadata = packed(encodeText(JSON.stringify({ ...description, tiles: undefined })));

  const header = new Uint8Array(HEADER_BYTES);
  const view = viewOf(header);
  header.set([...encodeText("PMTiles"), 3]);
  let offset = HEADER_BYTES;
  for (const [section, length] of [root.length, metadata.length, leafBytes, tileBytes].entries()) {
    view.setBigUint64(8 + 16 * section, BigInt(offset), true);
    view.setBigUint64(16 + 16 * section, BigInt(length), true);
    offset += length;
  }
  for (const at of [72, 80, 88]) view.setBigUint64(at, BigInt(count), true);
  const isClustered = 1;
  header.set([isClustered, Compression.Gzip, Compression.None, PNG, ...zoom], 96);
  const setDegrees = (at: number, list: readonly number[]): void =>
    list.forEach((degrees, index) => view.setInt32(at + 4 * index, Math.round(degrees * 1e7), true));
  setDegrees(102, description.bounds);
  header[118] = description.center[2]!;
  setDegrees(119, description.center.slice(0, 2));
  return concatenate([header, root, metadata, ...leaves]);
}
