import type { Rectangle } from "@orogen/heightmap";
import { askedChannel, chosenBand, notColor, RGBA } from "../heights/channels.js";
import { type ColorOptions, EncodingWatch, heightOfColor } from "../heights/color-encodings.js";
import { luminance } from "../heights/stored-values.js";
import { BlockLayout } from "./blocks.js";
import type { Directory } from "./directory.js";
import { adoptBand, readBand } from "./read-band.js";
import { Photometric, SampleFormat } from "./tags.js";

const ALPHA_KINDS = [1, 2];

export interface StoredValues {
  readonly values: Float32Array;
  /** The value of white, if the samples are unsigned. */
  readonly white?: number;
}

interface ValuesWanted {
  readonly window: Rectangle;
  readonly isMap: boolean;
  readonly absent: number;
  readonly band: number | undefined;
}

/** 0 where GDAL's mask image or an alpha band says that there is no data. */
export function readCoverage(directory: Directory, layout: BlockLayout, window: Rectangle): Float32Array | undefined {
  const extras = directory.numbers("ExtraSamples");
  const alpha = layout.bands - extras.length + extras.findIndex((kind) => ALPHA_KINDS.includes(kind));
  if (alpha > 0 && alpha >= layout.bands - extras.length) return readBand(layout, alpha, window, 0);
  const fits = (mask: Directory | undefined): boolean =>
    mask?.number("ImageWidth") === layout.width && mask.number("ImageLength") === layout.height;
  const mask = [directory.find("mask")].find(fits) ?? directory.reduced("mask").find(fits);
  return mask && readBand(new BlockLayout(mask), 0, window, 0);
}

/** What a plain image shows, where that is not what it stores. */
function asShown(directory: Directory, stored: StoredValues): StoredValues {
  const { values, white } = stored;
  const photometric = directory.number("Photometric", Photometric.BlackIsZero);
  if (white === undefined) return stored;
  if (photometric === Photometric.WhiteIsZero) return { values: values.map((value) => white - value), white };
  const colors = directory.numbers("ColorMap");
  if (photometric !== Photometric.Palette || colors.length !== 3 * (white + 1)) return stored;
  const channel = (index: number, plane: number): number => colors[plane * (white + 1) + index]! / 257;
  return {
    values: values.map((index) => luminance(channel(index, 0), channel(index, 1), channel(index, 2))),
    white: 255,
  };
}

const isRgb = (directory: Directory, { bands }: BlockLayout): boolean =>
  bands >= 3 && directory.number("Photometric", Photometric.BlackIsZero) === Photometric.Rgb;

/** It is `undefined` for the luminance of colour. Windows must agree, so the choice cannot follow from the values. */
export function bandToRead(directory: Directory, layout: BlockLayout, options: ColorOptions): number | undefined {
  const { bands, samples } = layout;
  if (options.colorEncoding && (bands < 3 || samples.bits !== 8)) throw notColor(options.colorEncoding);
  if (options.colorEncoding) return undefined;
  const names = Array.from({ length: Math.min(bands, 0xffff) }, (_, band) => RGBA[band] ?? String(band + 1));
  if (isRgb(directory, layout)) return askedChannel(names, options);
  const hasAlpha = directory.numbers("ExtraSamples").some((kind) => ALPHA_KINDS.includes(kind));
  return chosenBand(bands, options, bands === (hasAlpha ? 2 : 1));
}

/**
 * A band, or the luminance of colour. A map is data: its palette only styles it, and its mask marks no-data.
 * A plain image is read as it looks. With `consume`, no tag can be read afterwards.
 */
export function readValues(
  directory: Directory,
  layout: BlockLayout,
  { window, isMap, absent, band }: ValuesWanted,
  options: ColorOptions,
): StoredValues {
  const { consume, colorEncoding } = options;
  const { samples } = layout;
  const white = samples.format === SampleFormat.Unsigned ? Number((1n << BigInt(samples.bits)) - 1n) : undefined;
  const coverage = isMap || colorEncoding ? readCoverage(directory, layout, window) : undefined;
  const { content } = directory.file;
  let values =
    (consume && !("size" in content) ? adoptBand(layout, content) : undefined) ??
    readBand(layout, band ?? 0, window, absent);
  if (band === undefined) {
    const green = readBand(layout, 1, window, absent);
    const blue = readBand(layout, 2, window, absent);
    const valueOf = colorEncoding ? heightOfColor(colorEncoding) : luminance;
    const watch = new EncodingWatch();
    values = values.map((red, post) => {
      watch.see(red, green[post]!);
      return valueOf(red, green[post]!, blue[post]!);
    });
    if (!colorEncoding && samples.bits === 8) watch.report(options);
  }
  if (coverage) for (let post = 0; post < values.length; post++) if (coverage[post] === 0) values[post] = NaN;
  if (colorEncoding) return { values };
  return isMap || white === undefined ? { values, white } : asShown(directory, { values, white });
}
