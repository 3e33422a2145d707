import type { Rectangle } from "@orogen/heightmap";
import { RecentValues } from "@orogen/heightmap/simulation";
import { checkCapacity, type Codec, decompress, uncompressed } from "../compression/codec.js";
import { deflate } from "../compression/deflate.js";
import { lerc, type LercBlock } from "../compression/lerc.js";
import { lzw } from "../compression/lzw.js";
import { packBits } from "../compression/packbits.js";
import { zstd } from "../compression/zstd.js";
import { FormatError, requireBytes } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import type { Directory } from "./directory.js";
import type { TiffFile } from "./file.js";
import { checkSampleLayout, decodeSamples, type SampleLayout, type Samples } from "./samples.js";
import { SampleFormat } from "./tags.js";

export const LERC = 34887;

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
  [LERC]: "LERC",
  34925: "LZMA",
  50001: "WebP",
};
const UNDEFINED_FORMAT = 4;
const SEPARATE_PLANES = 2;

/** Windows that follow each other mostly share blocks. All open files together keep so many decoded bytes. */
const KEPT_BYTES = 32e6;
let sharedBlocks: WeakRef<RecentValues<Samples>> | undefined;
let layouts = 0;

function decodedBlocks(): RecentValues<Samples> {
  const blocks = sharedBlocks?.deref() ?? new RecentValues<Samples>(KEPT_BYTES, ({ byteLength }) => byteLength);
  sharedBlocks = new WeakRef(blocks);
  return blocks;
}

function codecFor(compression: number, block: LercBlock): Codec {
  const codec = compression === LERC ? lerc(block) : CODECS[compression];
  if (codec) return codec;
  const name = OTHER_COMPRESSIONS[compression] ?? `type ${compression}`;
  const until = compression === LERC ? " until prepareToRead has loaded its decoder" : "";
  throw new FormatError(
    `${name} compression cannot be read${until}. Save it again: gdal_translate -co COMPRESS=DEFLATE`,
    {
      code: "unsupported",
    },
  );
}

/** A strip or tile, and the part of the image that it covers. */
export interface Block {
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly offset: number;
  /** Its bytes in the file: 0 if a sparse file leaves the block out. */
  readonly stored: number;
  /** The bytes of its rows within the image, once decompressed. */
  readonly length: number;
}

/** Rows of samples, `rowLength` apart, that start at a post of the image. */
export interface BlockSamples {
  readonly values: Samples;
  readonly left: number;
  readonly top: number;
  readonly rowLength: number;
}

/** Where an image's samples are, and how they are stored. */
export class BlockLayout {
  readonly width: number;
  readonly height: number;
  readonly bands: number;
  readonly codec: Codec;
  readonly samples: SampleLayout;
  readonly #file: TiffFile;
  readonly #kind: "tile" | "strip";
  readonly #blockWidth: number;
  readonly #blockHeight: number;
  readonly #offsets: Float64Array;
  readonly #byteCounts: Float64Array;
  readonly #decoded = decodedBlocks();
  readonly #number = layouts++;

  /** `ownCodec` is for a compression that only pictures have. */
  constructor(directory: Directory, ownCodec?: Codec) {
    this.width = directory.number("ImageWidth");
    this.height = directory.number("ImageLength");
    if (this.width * this.height === 0) checkSize(this.width, this.height);

    const tiled = directory.has("TileWidth");
    this.#file = directory.file;
    this.#kind = tiled ? "tile" : "strip";
    this.#blockWidth = tiled ? directory.number("TileWidth") : this.width;
    this.#blockHeight = tiled
      ? directory.number("TileLength")
      : Math.min(directory.number("RowsPerStrip", 0) || Infinity, this.height);
    if (this.#blockWidth * this.#blockHeight === 0) checkSize(this.#blockWidth, this.#blockHeight);
    this.#offsets = directory.numbers(directory.has("TileOffsets") ? "TileOffsets" : "StripOffsets");
    this.#byteCounts = directory.numbers(directory.has("TileByteCounts") ? "TileByteCounts" : "StripByteCounts");

    this.bands = directory.number("SamplesPerPixel", 1) || 1;
    const channels = directory.number("PlanarConfiguration", 1) === SEPARATE_PLANES ? 1 : this.bands;
    const compression = directory.number("Compression", 1);
    const outerCompression = directory.numbers("LercParameters")[1] ?? 0;
    const codec =
      ownCodec ??
      codecFor(compression, {
        columns: this.#blockWidth,
        rows: this.#blockHeight,
        channels,
        outerCompression,
      });
    this.codec = codec;
    const format = directory.number("SampleFormat", SampleFormat.Unsigned);
    this.samples = {
      bits: directory.number("BitsPerSample", 1),
      format: format === UNDEFINED_FORMAT ? SampleFormat.Unsigned : format,
      // The tag may be left over from a compressed original.
      predictor:
        codec === uncompressed || codec === packBits || compression === LERC ? 1 : directory.number("Predictor", 1),
      littleEndian: directory.littleEndian,
      channels,
      rowLength: this.#blockWidth * channels,
    };
    checkSampleLayout(this.samples);
  }

  /** Tells the file which blocks are about to be read. */
  expect(blocks: readonly Block[]): void {
    const { content } = this.#file;
    if ("size" in content) content.expect?.(blocks.map(({ offset, stored }) => [offset, stored]));
  }

  /** The blocks that hold a rectangle of a band. Each is checked against the file, so that nothing is allocated for a false header. */
  blocksOf(band: number, { x, y, width, height }: Rectangle): Block[] {
    const across = Math.ceil(this.width / this.#blockWidth);
    const count = across * Math.ceil(this.height / this.#blockHeight);
    const first = this.samples.channels === 1 ? band * count : 0;
    const listed = Math.min(this.#offsets.length, this.#byteCounts.length);
    if (listed < first + count) {
      throw new FormatError(
        `the header claims more than the file holds: it lists ${listed} of ${first + count} ${this.#kind}s`,
        { code: "truncated" },
      );
    }
    const firstColumn = Math.floor(x / this.#blockWidth);
    const firstRow = Math.floor(y / this.#blockHeight);
    const columns = Math.ceil((x + width) / this.#blockWidth) - firstColumn;
    const rows = Math.ceil((y + height) / this.#blockHeight) - firstRow;
    return Array.from({ length: columns * rows }, (_, at) => {
      const [column, row] = [firstColumn + (at % columns), firstRow + Math.floor(at / columns)];
      return this.#block(first + row * across + column, column * this.#blockWidth, row * this.#blockHeight);
    });
  }

  /** Whether a narrow rectangle costs as much to read as the full width. */
  get hasCompressedStrips(): boolean {
    return this.#kind === "strip" && this.codec !== uncompressed;
  }

  /** A block's samples, or at least those within a rectangle of the image that it covers. */
  samplesOf(block: Block, wanted: Rectangle): BlockSamples {
    const { name, left, top, rows, offset, stored, length } = block;
    const { bits, channels, rowLength } = this.samples;
    const isCut = wanted.width < block.columns || wanted.height < rows;
    if (!isCut || this.codec !== uncompressed || bits % 8 !== 0) {
      checkSize(this.#blockWidth, rows);
      const decode = (): Samples =>
        decodeSamples(decompress(this.codec, this.#file.bytes(offset, stored, name), length, name), rows, this.samples);
      return { values: isCut ? this.#decoded.get(`${this.#number} ${name}`, decode) : decode(), left, top, rowLength };
    }
    // One strip may be the whole file.
    const pixelBytes = (channels * bits) / 8;
    const cut = { ...this.samples, rowLength: wanted.width * channels };
    const bytes = new Uint8Array(wanted.width * wanted.height * pixelBytes);
    for (let row = 0; row < wanted.height; row++) {
      const start = offset + ((wanted.y - top + row) * this.#blockWidth + wanted.x - left) * pixelBytes;
      bytes.set(this.#file.bytes(start, wanted.width * pixelBytes, name), row * wanted.width * pixelBytes);
    }
    return {
      values: decodeSamples(bytes, wanted.height, cut),
      left: wanted.x,
      top: wanted.y,
      rowLength: cut.rowLength,
    };
  }

  #block(index: number, left: number, top: number): Block {
    const name = `${this.#kind} ${index}`;
    const offset = this.#offsets[index]!;
    const stored = this.#byteCounts[index]!;
    const rows = Math.min(this.#blockHeight, this.height - top);
    const length = rows * Math.ceil((this.samples.rowLength * this.samples.bits) / 8);
    requireBytes(this.#file, offset, stored, name);
    if (offset !== 0 || stored !== 0) checkCapacity(this.codec, stored, length, name);
    return { name, left, top, rows, length, offset, stored, columns: Math.min(this.#blockWidth, this.width - left) };
  }
}
