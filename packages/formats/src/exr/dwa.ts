import { portable } from "@orogen/heightmap";
import { Cursor } from "../binary/cursor.js";
import { floatToHalf, halfToFloat } from "../binary/half.js";
import { deflate } from "../compression/deflate.js";
import { viewOf } from "../format.js";
import { decodeRuns, unshuffle } from "./byte-packing.js";
import { type Channel, PixelType, readName } from "./header.js";
import { decodeWords } from "./piz-huffman.js";
import type { BlockShape } from "./piz.js";

// DreamWorks' compression. Each channel goes by its name into one of three streams: deflated, run-length, or, for colours,
// a lossy cosine transform of 8×8 pixels, as in JPEG.

const Scheme = { Deflated: 0, Cosine: 1, Runs: 2 } as const;
const STATIC_HUFFMAN = 0;
const END_OF_BLOCK = 0xff00;
const SIDE = 8;

interface Plane {
  readonly channel: Channel;
  readonly scheme: number;
  /** 0 to 2 for red, green and blue, which may be stored together as luma and chroma. */
  readonly color: number;
  readonly bytes: Uint8Array;
}

/** The places in a block, in the order of their coefficients. */
const ZIGZAG = Array.from({ length: SIDE * SIDE }, (_, place) => place).sort((a, b) => {
  const [first = 0, second = 0] = [a, b].map((place) => (place >> 3) + (place & 7));
  return first - second || (first % 2 ? a - b : b - a);
});

function planesOf(rules: Cursor, { columns, rows, channels }: BlockShape): Plane[] {
  const known: { suffix: string; flags: number; type: number }[] = [];
  while (rules.at < rules.bytes.length)
    known.push({ suffix: readName(rules), flags: rules.number("uint8"), type: rules.number("uint8") });
  return channels.map((channel) => {
    const own = channel.name.split(".").at(-1)!;
    const { flags = 0 } =
      known.findLast(
        ({ suffix, flags, type }) => type === channel.type && suffix === (flags & 1 ? own.toLowerCase() : own),
      ) ?? {};
    return {
      channel,
      scheme: (flags >> 2) & 3,
      color: (flags >> 4) - 1,
      bytes: new Uint8Array(columns * rows * channel.bytes),
    };
  });
}

/** Triples of one layer come first, by its name, and then the channels that stand alone. */
function cosineGroups(planes: readonly Plane[]): Plane[][] {
  const lossy = planes.filter(({ scheme }) => scheme === Scheme.Cosine);
  const layerOf = ({ channel }: Plane): string => channel.name.replace(/\.?[^.]*$/, "");
  const triples = [...new Set(lossy.map(layerOf))]
    .sort()
    .map((layer) =>
      [0, 1, 2].flatMap((color) => lossy.find((each) => layerOf(each) === layer && each.color === color) ?? []),
    )
    .filter(({ length }) => length === 3);
  return [...triples, ...lossy.filter((plane) => !triples.flat().includes(plane)).map((plane) => [plane])];
}

const WAVES = Float64Array.from({ length: SIDE * SIDE }, (_, at) => {
  const frequency = at >> 3;
  return portable.cosDegrees(((2 * (at & 7) + 1) * frequency * 90) / SIDE) * (frequency ? 0.5 : Math.SQRT1_2 / 2);
});

/** It transposes too, so twice is the whole transform. */
function invertRows(block: Float64Array): Float64Array {
  return block.map((_, at) => {
    let sum = 0;
    for (let frequency = 0; frequency < SIDE; frequency++)
      sum += block[SIDE * (at & 7) + frequency]! * WAVES[SIDE * frequency + (at >> 3)]!;
    return sum;
  });
}

/** Colours are stored with a gamma of 2.2 up to 1, and as a logarithm above. */
function toLinear(half: number): number {
  const value = halfToFloat(half);
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return 0;
  return floatToHalf(Math.sign(value) * (size <= 1 ? portable.pow(size, 2.2) : portable.exp(2.2 * (size - 1))));
}

/** From the luma and chroma of Rec. 709, in place. */
function toRgb([luma, blue, red]: readonly Float64Array[]): void {
  for (const [at, y] of luma!.entries()) {
    const towardsBlue = blue![at]!;
    const towardsRed = red![at]!;
    luma![at] = y + 1.5747 * towardsRed;
    blue![at] = y - 0.1873 * towardsBlue - 0.4682 * towardsRed;
    red![at] = y + 1.8556 * towardsBlue;
  }
}

function decodeCosines(
  planes: readonly Plane[],
  { columns, rows }: BlockShape,
  means: DataView,
  details: Uint16Array,
): void {
  const across = Math.ceil(columns / SIDE);
  const count = across * Math.ceil(rows / SIDE);
  let nextDetail = 0;
  let firstMean = 0;

  function readBlock(mean: number): Float64Array {
    const block = new Float64Array(SIDE * SIDE);
    block[0] = halfToFloat(means.getUint16(2 * mean, true));
    for (let at = 1; at < block.length;) {
      const word = details[nextDetail++];
      if (word === undefined) throw new RangeError("too few coefficients");
      if (word === END_OF_BLOCK) break;
      if (word > END_OF_BLOCK) at += word & 255;
      else block[ZIGZAG[at++]!] = halfToFloat(word);
    }
    return invertRows(invertRows(block));
  }

  function store({ channel, bytes }: Plane, block: Float64Array, index: number, isLinear: boolean): void {
    const view = viewOf(bytes);
    for (const [at, value] of block.entries()) {
      const x = SIDE * (index % across) + (at & 7);
      const y = SIDE * Math.floor(index / across) + (at >> 3);
      if (x >= columns || y >= rows) continue;
      const half = isLinear ? floatToHalf(value) : toLinear(floatToHalf(value));
      if (channel.type === PixelType.Half) view.setUint16(2 * (y * columns + x), half, true);
      else view.setFloat32(4 * (y * columns + x), halfToFloat(half), true);
    }
  }

  for (const group of cosineGroups(planes)) {
    for (let index = 0; index < count; index++) {
      const blocks = group.map((_, member) => readBlock(firstMean + member * count + index));
      if (group.length === 3) toRgb(blocks);
      for (const [member, plane] of group.entries())
        store(plane, blocks[member]!, index, group.length === 1 && plane.channel.isPerceptual);
    }
    firstMean += group.length * count;
  }
}

export function decodeDwa(data: Uint8Array, length: number, shape: BlockShape): Uint8Array {
  const cursor = new Cursor(data);
  const header = Array.from({ length: 11 }, () => cursor.uint64());
  const [version, plainLength = 0, ...rest] = header;
  const [runsLength = 0, rawLength = 0, detailCount = 0, meanCount = 0, detailCoding] = rest.slice(4);
  if (version !== 2 || Math.max(plainLength, runsLength, rawLength, detailCount, meanCount) > 64 * length + 4096)
    throw new RangeError("the header of a block is wrong");
  const planes = planesOf(new Cursor(cursor.take(cursor.number("uint16") - 2)), shape);
  const [plainData, detailData, meanData, runsData] = rest.slice(0, 4).map((size) => cursor.take(size));
  const inflate = (bytes: Uint8Array | undefined, size: number): Uint8Array =>
    size > 0 ? deflate.decode(bytes!, size) : new Uint8Array(0);

  const plain = new Cursor(inflate(plainData, plainLength));
  const runs = new Cursor(decodeRuns(inflate(runsData, runsLength), rawLength));
  for (const { scheme, bytes, channel } of planes) {
    if (scheme === Scheme.Deflated) bytes.set(plain.take(bytes.length));
    if (scheme !== Scheme.Runs) continue;
    for (let byte = 0; byte < channel.bytes; byte++)
      for (const [at, value] of runs.take(bytes.length / channel.bytes).entries())
        bytes[at * channel.bytes + byte] = value;
  }
  const details =
    detailCoding === STATIC_HUFFMAN && detailCount > 0
      ? decodeWords(detailData!, detailCount)
      : new Uint16Array(inflate(detailData, 2 * detailCount).slice().buffer);
  decodeCosines(planes, shape, viewOf(unshuffle(inflate(meanData, 2 * meanCount))), details);

  const result = new Uint8Array(length);
  for (let row = 0, at = 0; row < shape.rows; row++) {
    for (const { bytes, channel } of planes) {
      const rowBytes = shape.columns * channel.bytes;
      result.set(bytes.subarray(row * rowBytes, (row + 1) * rowBytes), at);
      at += rowBytes;
    }
  }
  return result;
}
