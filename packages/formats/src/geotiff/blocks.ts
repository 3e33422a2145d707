import { checkCapacity, type Codec, uncompressed } from "../compression/codec.js";
import { deflate } from "../compression/deflate.js";
import { lzw } from "../compression/lzw.js";
import { packBits } from "../compression/packbits.js";
import { zstd } from "../compression/zstd.js";
import { FormatError, requireBytes } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import type { Directory } from "./directory.js";
import { checkSampleLayout, type SampleLayout } from "./samples.js";
import { SampleFormat } from "./tags.js";

const CODECS: Record<number, Codec | undefined> = {
  1: uncompressed,
  5: lzw,
  8: deflate,
  32773: packBits,
  32946: deflate,
  50000: zstd,
};
const OTHER_COMPRESSIONS: Record<number, string | undefined> = {
  6: "JPEG",
  7: "JPEG",
  34887: "LERC",
  34925: "LZMA",
  50001: "WebP",
};
const UNDEFINED_FORMAT = 4;
const SEPARATE_PLANES = 2;

/** A strip or tile, and the part of the image that it covers. */
export interface Block {
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  /** Empty if a sparse file leaves the block out. */
  readonly data: Uint8Array;
  /** The bytes of its rows within the image, once decompressed. */
  readonly length: number;
}

/** Where an image's samples are, and how they are stored. */
export class BlockLayout {
  readonly width: number;
  readonly height: number;
  readonly bands: number;
  readonly codec: Codec;
  readonly samples: SampleLayout;
  readonly #bytes: Uint8Array;
  readonly #kind: "tile" | "strip";
  readonly #blockWidth: number;
  readonly #blockHeight: number;
  readonly #offsets: Float64Array;
  readonly #byteCounts: Float64Array;

  constructor(directory: Directory) {
    this.width = directory.number("ImageWidth");
    this.height = directory.number("ImageLength");
    checkSize(this.width, this.height);

    const compression = directory.number("Compression", 1);
    const codec = CODECS[compression];
    if (!codec) {
      const name = OTHER_COMPRESSIONS[compression] ?? `type ${compression}`;
      throw new FormatError(`${name} compression cannot be read. Save it again: gdal_translate -co COMPRESS=DEFLATE`);
    }
    this.codec = codec;

    const tiled = directory.has("TileWidth");
    this.#bytes = directory.bytes;
    this.#kind = tiled ? "tile" : "strip";
    this.#blockWidth = tiled ? directory.number("TileWidth") : this.width;
    this.#blockHeight = tiled
      ? directory.number("TileLength")
      : Math.min(directory.number("RowsPerStrip", 0) || Infinity, this.height);
    checkSize(this.#blockWidth, this.#blockHeight);
    this.#offsets = directory.numbers(directory.has("TileOffsets") ? "TileOffsets" : "StripOffsets");
    this.#byteCounts = directory.numbers(directory.has("TileByteCounts") ? "TileByteCounts" : "StripByteCounts");

    this.bands = directory.number("SamplesPerPixel", 1) || 1;
    const channels = directory.number("PlanarConfiguration", 1) === SEPARATE_PLANES ? 1 : this.bands;
    const format = directory.number("SampleFormat", SampleFormat.Unsigned);
    this.samples = {
      bits: directory.number("BitsPerSample", 1),
      format: format === UNDEFINED_FORMAT ? SampleFormat.Unsigned : format,
      // The tag may be left over from a compressed original.
      predictor: codec === uncompressed || codec === packBits ? 1 : directory.number("Predictor", 1),
      littleEndian: directory.littleEndian,
      channels,
      rowLength: this.#blockWidth * channels,
    };
    checkSampleLayout(this.samples);
  }

  /** The blocks that hold a band. Each is checked against the file, so that nothing is allocated for a false header. */
  blocksOf(band: number): Block[] {
    const across = Math.ceil(this.width / this.#blockWidth);
    const count = across * Math.ceil(this.height / this.#blockHeight);
    const first = this.samples.channels === 1 ? band * count : 0;
    const listed = Math.min(this.#offsets.length, this.#byteCounts.length);
    if (listed < first + count) {
      throw new FormatError(
        `the header claims more than the file holds: it lists ${listed} of ${first + count} ${this.#kind}s`,
      );
    }
    const rowBytes = Math.ceil((this.samples.rowLength * this.samples.bits) / 8);
    return Array.from({ length: count }, (_, index) => {
      const name = `${this.#kind} ${first + index}`;
      const [offset, stored] = [this.#offsets[first + index]!, this.#byteCounts[first + index]!];
      const [left, top] = [(index % across) * this.#blockWidth, Math.floor(index / across) * this.#blockHeight];
      const rows = Math.min(this.#blockHeight, this.height - top);
      const length = rows * rowBytes;
      requireBytes(this.#bytes, offset, stored, name);
      const data = this.#bytes.subarray(offset, offset + stored);
      if (offset !== 0 || stored !== 0) checkCapacity(this.codec, data.length, length, name);
      return { name, left, top, rows, length, data, columns: Math.min(this.#blockWidth, this.width - left) };
    });
  }
}
