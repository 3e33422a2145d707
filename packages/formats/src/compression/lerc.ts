import type { decode } from "lerc";
import { viewOf } from "../format.js";
import type { Codec } from "./codec.js";
import { deflate } from "./deflate.js";
import { zstd } from "./zstd.js";

let decodeBlob: typeof decode | undefined;

/** Reading a file is synchronous, so the decoder is loaded ahead. */
export async function loadLerc(): Promise<void> {
  decodeBlob ??= (await import("lerc")).default.decode;
}

export interface LercBlock {
  readonly columns: number;
  readonly rows: number;
  readonly channels: number;
  /** TIFF may pack each blob once more: 1 is Deflate, and 2 is Zstandard. */
  readonly outerCompression: number;
}

/** Where the header of a blob of version 3 or later has its rows and columns. */
const SIZE_AT = 14;

/** It gives the samples in little-endian order. Floats that the mask leaves out are `NaN`. It is `undefined` until the decoder is loaded. */
export function lerc({ columns, rows, channels, outerCompression }: LercBlock): Codec | undefined {
  const decodeLoaded = decodeBlob;
  if (!decodeLoaded) return undefined;
  const outer = [undefined, deflate, zstd][outerCompression];
  return {
    name: "LERC",
    // A level block is a header alone, of some 60 bytes, which the outer compression halves.
    maxRatio: 1 << 20,
    decode(data) {
      const blob = new Uint8Array(outer ? outer.decode(data, 9 * columns * rows * channels + 1024) : data);
      const view = viewOf(blob);
      if (view.getUint32(SIZE_AT, true) > rows || view.getUint32(SIZE_AT + 4, true) !== columns)
        throw new RangeError("the blob has another size than its block");
      const { pixels, mask, dimCount, width, height } = decodeLoaded(blob.buffer, { returnPixelInterleavedDims: true });
      const samples = withMaskApplied(pixels[0]!, width * height, dimCount, channels, mask);
      return new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);
    },
  };
}

type Samples = ReturnType<typeof decode>["pixels"][number];

/** The mask stands for the `NaN`s of floats, or for a last channel of alpha, which the blob then lacks. */
function withMaskApplied(stored: Samples, count: number, depth: number, channels: number, mask?: Uint8Array): Samples {
  if (depth === channels - 1) {
    return Uint8Array.from({ length: count * channels }, (_, at) => {
      const pixel = Math.floor(at / channels);
      return at % channels < depth ? stored[at - pixel]! : mask?.[pixel] === 0 ? 0 : 255;
    });
  }
  if (mask && (stored instanceof Float32Array || stored instanceof Float64Array))
    for (let pixel = 0; pixel < count; pixel++) if (!mask[pixel]) stored.fill(NaN, pixel * depth, (pixel + 1) * depth);
  return stored;
}
