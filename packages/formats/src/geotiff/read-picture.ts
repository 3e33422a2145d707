import type { Picture } from "@orogen/heightmap";
import { allPosts } from "@orogen/heightmap/simulation";
import type { Codec } from "../compression/codec.js";
import { concatenate } from "../compression/concatenate.js";
import { FormatError, type ReadOptions } from "../format.js";
import { checkSize } from "../heights/stored-values.js";
import { loadJpeg } from "../images/jpeg.js";
import type { MapHeader } from "../maps/map-field.js";
import { orient } from "../maps/placement.js";
import { BlockLayout } from "./blocks.js";
import type { Directory } from "./directory.js";
import { readBand } from "./read-band.js";
import { readCoverage } from "./read-values.js";
import { mainImageIn, positionOf } from "./read.js";
import { Photometric, SampleFormat } from "./tags.js";

const JPEG = 7;
/** Of a larger picture, an overview is read, if it has one. */
const MOST_PIXELS = 1e8;

const refusal = (what: string): FormatError =>
  new FormatError(`${what} cannot be read as a picture. Save it again with 8-bit red, green and blue.`, {
    code: "unsupported",
  });

async function jpegCodec(image: Directory): Promise<Codec> {
  const bands = image.number("SamplesPerPixel", 1);
  if (bands > 3 || (bands > 1 && image.number("PlanarConfiguration", 1) > 1)) throw refusal("JPEG with such bands");
  const decode = await loadJpeg();
  const isRgb = image.number("Photometric") === Photometric.Rgb;
  // All blocks share tables, which are a JPEG of their own. Its end and the block's start are left out.
  const tables = Uint8Array.from(image.numbers("JpegTables")).subarray(0, -2);
  return {
    name: "JPEG",
    maxRatio: 2000,
    decode(block) {
      const { data } = decode(tables.length > 0 ? concatenate([tables, block.subarray(2)]) : block, isRgb);
      return bands === 1 ? data.filter((_, at) => at % 3 === 0) : data;
    },
  };
}

function fittingImage(main: Directory, { onNotice }: ReadOptions): Directory {
  const fits = (image: Directory): boolean => image.number("ImageWidth") * image.number("ImageLength") <= MOST_PIXELS;
  const image = [main, ...main.reduced("image")].find(fits) ?? main;
  if (image !== main) onNotice?.("It is very large, so one of its overviews is used.", { code: "overview-used" });
  return image;
}

/** A TIFF's colours with north up, and where it lies. What it marks as no-data is clear. */
export async function readTiffPicture(
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<[Picture, Pick<MapHeader, "placement" | "keys">]> {
  const main = mainImageIn(bytes);
  const image = fittingImage(main, options);
  const isJpeg = image.number("Compression", 1) === JPEG;
  const layout = new BlockLayout(image, isJpeg ? await jpegCodec(image) : undefined);
  const { width, height, bands, samples } = layout;
  const photometric = image.number("Photometric", Photometric.BlackIsZero);
  checkSize(width, height);
  if (samples.format !== SampleFormat.Unsigned || samples.bits > 16)
    throw refusal("a band of heights or other numbers");
  if (photometric > Photometric.Palette && !isJpeg) throw refusal("its colour space");
  const position = positionOf(main, layout, options);
  const upright = (values: Float32Array): Float32Array => {
    if (position.placement) orient(values, width, position.placement);
    return values;
  };
  const white = (1 << samples.bits) - 1;
  const palette = photometric === Photometric.Palette ? image.numbers("ColorMap") : undefined;
  const noData = parseFloat(main.text("GdalNoData"));
  const data = new Uint8ClampedArray(4 * width * height);
  for (let channel = 0; channel < 3; channel++) {
    const values = upright(readBand(layout, bands < 3 ? 0 : channel, allPosts(layout), noData || 0));
    for (let pixel = 0; pixel < values.length; pixel++) {
      const value = values[pixel]!;
      const share = palette ? palette[channel * (white + 1) + value]! / 65535 : value / white;
      data[4 * pixel + channel] = 255 * (photometric === Photometric.WhiteIsZero ? 1 - share : share);
      if (value !== noData) data[4 * pixel + 3] = 255;
    }
  }
  const coverage = readCoverage(image, layout, allPosts(layout));
  if (coverage) upright(coverage).forEach((share, pixel) => share === 0 && (data[4 * pixel + 3] = 0));
  return [{ width, height, data }, position];
}
