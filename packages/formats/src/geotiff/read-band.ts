import { decompress } from "../compression/codec.js";
import type { BlockLayout } from "./blocks.js";
import { decodeSamples } from "./samples.js";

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
