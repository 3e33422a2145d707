import { decompress, uncompressed } from "../compression/codec.js";
import type { BlockLayout } from "./blocks.js";
import { decodeSamples } from "./samples.js";
import { SampleFormat } from "./tags.js";

/** One band's stored values. Blocks that a sparse file leaves out get `absent`. */
export function readBand(layout: BlockLayout, band: number, absent: number): Float32Array {
  const { width, height, codec, samples } = layout;
  const { channels, rowLength } = samples;
  const blocks = layout.blocksOf(band);
  const values = new Float32Array(width * height);
  for (const { name, left, top, columns, rows, data, length } of blocks) {
    const stored = data.length > 0 ? decodeSamples(decompress(codec, data, length, name), rows, samples) : undefined;
    for (let row = 0; row < rows; row++) {
      const from = row * rowLength;
      const to = (top + row) * width + left;
      if (!stored) values.fill(absent, to, to + columns);
      else if (channels === 1) values.set(stored.subarray(from, from + columns), to);
      else
        for (let column = 0; column < columns; column++) values[to + column] = stored[from + column * channels + band]!;
    }
  }
  return values;
}

/** The file's own memory as the band, if it is one run of plain float32. Other bytes of the file may be overwritten. */
export function adoptBand(layout: BlockLayout, file: Uint8Array): Float32Array | undefined {
  const { width, height, bands, codec, samples } = layout;
  const isFloat32 = samples.format === SampleFormat.Float && samples.bits === 32 && samples.littleEndian;
  if (codec !== uncompressed || !isFloat32 || bands !== 1 || samples.rowLength !== width) return undefined;
  const blocks = layout.blocksOf(0);
  const start = blocks[0]!.data.byteOffset;
  if (!blocks.every(({ data, top }) => data.length > 0 && data.byteOffset === start + top * width * 4))
    return undefined;
  const aligned = start - (start % 4);
  if (aligned < file.byteOffset) return undefined;
  if (aligned < start) new Uint8Array(file.buffer).copyWithin(aligned, start, start + width * height * 4);
  return new Float32Array(file.buffer, aligned, width * height);
}
