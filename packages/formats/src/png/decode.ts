import { checkCapacity, decompress } from "../compression/codec.js";
import { concatenate } from "../compression/concatenate.js";
import { deflate } from "../compression/deflate.js";
import { FormatError } from "../format.js";
import type { ColorValue } from "../heights/color-encodings.js";
import { unpackBits } from "../heights/packed-bits.js";
import type { Chunk } from "./chunks.js";
import { unfilterRow } from "./filters.js";
import { channelsOf, ColorType, type Header } from "./header.js";

type Pass = readonly [left: number, top: number, stepX: number, stepY: number];

const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function inflateImage(chunks: readonly Chunk[], length: number): Uint8Array {
  const stream = concatenate(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
  checkCapacity(deflate, stream.length, length, "the image");
  return decompress(deflate, stream, length, "the image");
}

/** An entry's value is asked for only once a pixel has it. */
function paletteValues(chunks: readonly Chunk[], valueOf: ColorValue): (entry: number) => number {
  const colors = chunks.find(({ type }) => type === "PLTE")?.data;
  if (!colors) throw new FormatError("the file is damaged: its palette is missing", { code: "damaged" });
  const channel = (at: number): number => colors[at] ?? 0;
  const values = new Array<number | undefined>(256);
  return (entry) =>
    (values[entry] ??= valueOf(channel(3 * entry), channel(3 * entry + 1), channel(3 * entry + 2), 255));
}

function samplesOf(row: Uint8Array, depth: number, count: number): Uint8Array | Uint16Array | Uint32Array {
  if (depth === 8) return row;
  if (depth < 8) return unpackBits(row, depth, count, 1);
  const samples = new Uint16Array(count);
  for (let i = 0; i < count; i++) samples[i] = (row[2 * i]! << 8) | row[2 * i + 1]!;
  return samples;
}

/** The samples of some pixels of one row: those from `first`, counted from the image's corner, in steps of `step`. */
interface Row {
  readonly samples: ReturnType<typeof samplesOf>;
  readonly first: number;
  readonly step: number;
}

/** The image is inflated at once, so that a false size is refused before memory is taken for it. */
export function decodeSamples(header: Header, chunks: readonly Chunk[]): Iterable<Row> {
  const { width, height, depth } = header;
  const channels = channelsOf(header);
  const passes = (header.interlaced ? ADAM7 : WHOLE).map(([left, top, stepX, stepY]) => {
    const columns = Math.ceil((width - left) / stepX);
    const rows = columns > 0 ? Math.ceil((height - top) / stepY) : 0;
    return { left, top, stepX, stepY, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) };
  });
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const image = inflateImage(chunks, length);
  function* allRows(): Iterable<Row> {
    let at = 0;
    for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
      let above: Uint8Array = new Uint8Array(rowBytes);
      for (let y = 0; y < rows; y++, at += rowBytes + 1) {
        const row = image.subarray(at + 1, at + 1 + rowBytes);
        unfilterRow(image[at]!, row, above, Math.ceil((channels * depth) / 8));
        above = row;
        yield {
          samples: samplesOf(row, depth, columns * channels),
          first: (top + y * stepY) * width + left,
          step: stepX,
        };
      }
    }
  }
  return allRows();
}

/** Each pixel's stored grey, or the value of its colour. Gamma is ignored: these are data. */
export function decodeValues(header: Header, chunks: readonly Chunk[], valueOf: ColorValue): Float32Array {
  const channels = channelsOf(header);
  const rows = decodeSamples(header, chunks);
  const palette = header.colorType === ColorType.Palette ? paletteValues(chunks, valueOf) : undefined;
  const values = new Float32Array(header.width * header.height);
  for (const { samples, first, step } of rows) {
    for (let i = 0, post = first; i < samples.length; i += channels, post += step) {
      const sample = samples[i]!;
      values[post] = palette
        ? palette(sample)
        : channels < 3
          ? sample
          : valueOf(sample, samples[i + 1]!, samples[i + 2]!, channels === 4 ? samples[i + 3]! : 255);
    }
  }
  return values;
}
