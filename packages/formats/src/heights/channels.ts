import { FormatError, type ReadOptions } from "../format.js";
import { type ColorOptions, type ColorValue, EncodingWatch, heightOfColor } from "./color-encodings.js";
import { luminance } from "./stored-values.js";

// Which channel or band of a file holds the heights.

export const RGB = ["R", "G", "B"];
export const RGBA = [...RGB, "A"];

const COLOR_WORDS = ["red", "green", "blue", "alpha"];

/** Of the one that the caller asks for by its name, or by its number from 1. */
export function askedChannel(names: readonly string[], { channel }: ReadOptions): number | undefined {
  if (channel === undefined) return undefined;
  const typed = String(channel).trim();
  const wanted = (RGBA[COLOR_WORDS.indexOf(typed.toLowerCase())] ?? typed).toLowerCase();
  const index = [
    names.indexOf(typed),
    names.findIndex((name) => name.toLowerCase() === wanted),
    /^\d+$/.test(typed) ? Number(typed) - 1 : -1,
  ].find((candidate) => candidate >= 0 && candidate < names.length);
  if (index !== undefined) return index;
  const all = names.length > 12 ? `1 to ${names.length}` : names.join(", ");
  throw new FormatError(`it has no channel "${typed}", only ${all}.`, { code: "unknown-name", option: "channel" });
}

/** Bands have numbers for names. Without a choice, it is the first. */
export function chosenBand(count: number, options: ReadOptions, isAlone = count === 1): number {
  const names = Array.from({ length: Math.min(count, 0xffff) }, (_, band) => String(band + 1));
  const asked = askedChannel(names, options);
  if (asked === undefined && !isAlone)
    options.onNotice?.(`Only the first of its ${count} bands is read.`, { code: "band-chosen", option: "channel" });
  return asked ?? 0;
}

const picking =
  (index: number): ColorValue =>
  (red, green, blue, alpha = 0) =>
    index === 0 ? red : index === 1 ? green : index === 2 ? blue : alpha;

/** Decodes a colour image by the channel that is asked for, or the only one that is not black, or else by its luminance. */
export function decodeLevels<Image>(decode: (valueOf: ColorValue) => Image, options: ReadOptions, names = RGB): Image {
  const asked = askedChannel(names, options);
  if (asked !== undefined) return decode(picking(asked));
  let usedBits = 0;
  const image = decode((red, green, blue) => {
    usedBits |= +(red !== 0) | (+(green !== 0) << 1) | (+(blue !== 0) << 2);
    return luminance(red, green, blue);
  });
  const only = [1, 2, 4].indexOf(usedBits);
  if (only < 0) return image;
  options.onNotice?.(`The heights are read from ${COLOR_WORDS[only]!}, as its other colours are black.`, {
    code: "channel-chosen",
  });
  return decode(picking(only));
}

export const notColor = (encoding: string): FormatError =>
  new FormatError(`${encoding} is 8-bit colour, but this image is not`, { code: "unsupported" });

/** The same for whole numbers, which may also be encoded heights. */
export function decodeColors<Image>(decode: (valueOf: ColorValue) => Image, options: ColorOptions, names = RGB): Image {
  const { colorEncoding, channel } = options;
  const watch = new EncodingWatch();
  let hasColors = false as boolean;
  const watched = (valueOf: ColorValue): Image =>
    decode((red, green, blue, alpha) => {
      hasColors = true;
      watch.see(red, green);
      return valueOf(red, green, blue, alpha);
    });
  const image = colorEncoding ? watched(heightOfColor(colorEncoding)) : decodeLevels(watched, options, names);
  if (colorEncoding && !hasColors) throw notColor(colorEncoding);
  if (!colorEncoding && channel === undefined) watch.report(options);
  return image;
}

/** For an image whose pixels are three samples each. */
export function decodeTriples(colors: ArrayLike<number>, options: ReadOptions): Float32Array {
  return decodeColors((valueOf) => {
    const values = new Float32Array(colors.length / 3);
    for (let post = 0; post < values.length; post++)
      values[post] = valueOf(colors[3 * post]!, colors[3 * post + 1]!, colors[3 * post + 2]!);
    return values;
  }, options);
}
