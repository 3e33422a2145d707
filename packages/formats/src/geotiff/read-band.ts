import type { Rectangle } from "@orogen/heightmap";
import { uncompressed } from "../compression/codec.js";
import type { BlockLayout } from "./blocks.js";
import { SampleFormat } from "./tags.js";

/** One band's stored values in a rectangle. Blocks that a sparse file leaves out get `absent`. */
export function readBand(layout: BlockLayout, band: number, window: Rectangle, absent: number): Float32Array {
  const { channels } = layout.samples;
  const blocks = layout.blocksOf(band, window);
  layout.expect(blocks);
  const values = new Float32Array(window.width * window.height);
  for (const block of blocks) {
    const [x, y] = [Math.max(block.left, window.x), Math.max(block.top, window.y)];
    const width = Math.min(block.left + block.columns, window.x + window.width) - x;
    const height = Math.min(block.top + block.rows, window.y + window.height) - y;
    const samples = block.stored > 0 ? layout.samplesOf(block, { x, y, width, height }) : undefined;
    for (let row = y; row < y + height; row++) {
      const to = (row - window.y) * window.width + x - window.x;
      if (!samples) {
        values.fill(absent, to, to + width);
        continue;
      }
      const stored = samples.values;
      const from = (row - samples.top) * samples.rowLength + (x - samples.left) * channels;
      if (channels === 1) values.set(stored.subarray(from, from + width), to);
      else
        for (let column = 0; column < width; column++) values[to + column] = stored[from + column * channels + band]!;
    }
  }
  return values;
}

/** The file's own memory as the band, if it is one run of plain float32. Other bytes of the file may be overwritten. */
export function adoptBand(layout: BlockLayout, file: Uint8Array): Float32Array | undefined {
  const { width, height, bands, codec, samples } = layout;
  const isFloat32 = samples.format === SampleFormat.Float && samples.bits === 32 && samples.littleEndian;
  if (codec !== uncompressed || !isFloat32 || bands !== 1 || samples.rowLength !== width) return undefined;
  const blocks = layout.blocksOf(0, { x: 0, y: 0, width, height });
  if (!blocks.every(({ offset, stored, top }) => stored > 0 && offset === blocks[0]!.offset + top * width * 4))
    return undefined;
  const start = file.byteOffset + blocks[0]!.offset;
  const aligned = start - (start % 4);
  if (aligned < file.byteOffset) return undefined;
  if (aligned < start) new Uint8Array(file.buffer).copyWithin(aligned, start, start + width * height * 4);
  return new Float32Array(file.buffer, aligned, width * height);
}
