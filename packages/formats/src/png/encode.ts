import { compress } from "../compression/compress.js";
import { type Chunk, writeChunks } from "./chunks.js";
import { filterRow } from "./filters.js";
import { channelsOf, type Header, headerChunk } from "./header.js";

/** Some readers refuse very long chunks. */
const CHUNK_BYTES = 1 << 20;

/** A PNG of 8 or 16 bits a sample. `fillRow` writes the bytes of row `y`. */
export function encodePng(
  header: Header,
  fillRow: (row: Uint8Array, y: number) => void,
  extraChunks: readonly Chunk[] = [],
): Uint8Array<ArrayBuffer> {
  const step = (channelsOf(header) * header.depth) / 8;
  const rowBytes = header.width * step;
  const filtered = new Uint8Array((rowBytes + 1) * header.height);
  let row = new Uint8Array(rowBytes);
  let above = new Uint8Array(rowBytes);
  for (let y = 0; y < header.height; y++) {
    fillRow(row, y);
    filterRow(row, above, step, filtered, y * (rowBytes + 1));
    [row, above] = [above, row];
  }
  const stream = compress(filtered);
  const chunks = [headerChunk(header), ...extraChunks];
  for (let at = 0; at < stream.length; at += CHUNK_BYTES) {
    chunks.push({ type: "IDAT", data: stream.subarray(at, at + CHUNK_BYTES) });
  }
  return writeChunks(chunks);
}
