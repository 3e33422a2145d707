import { writeDirectories } from "../geotiff/write-directory.js";

/** A float32 TIFF of one strip, with any tags added or replaced. */
export function tiffOf(width, values, tags = {}) {
  const data = new Uint8Array(Float32Array.from(values).buffer);
  const directory = (start) =>
    writeDirectories([
      {
        ImageWidth: { longs: [width] },
        ImageLength: { longs: [values.length / width] },
        BitsPerSample: { shorts: [32] },
        SampleFormat: { shorts: [3] },
        StripOffsets: { longs: [start] },
        StripByteCounts: { longs: [data.length] },
        ...tags,
      },
    ]);
  return new Uint8Array([...directory(directory(0).length), ...data]);
}
