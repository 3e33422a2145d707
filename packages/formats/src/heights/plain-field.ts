import { Heightfield } from "@orogen/heightmap";
import { fieldOnMap } from "../maps/map-field.js";
import { readAuxXml } from "../side-cars/aux-xml.js";
import type { Metadata } from "../side-cars/metadata.js";
import { readPrj } from "../side-cars/prj.js";
import { readWorldFile } from "../side-cars/world-file.js";
import type { ColorOptions } from "./color-encodings.js";
import { decodeHeights } from "./stored-values.js";

/** The stored values of a format that knows nothing of land, row by row from the north. */
export interface PlainGrid {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
  /** The greatest level, if the values are those of an image. */
  readonly white?: number;
  /** The level that is clear. On a map it is no-data, as in GDAL, but a plain image's alpha is ignored. */
  readonly noData?: number;
}

/** The field that a plain grid stands for, by Orogen's metadata, a world file, an .aux.xml or the options. */
export function plainField(given: PlainGrid, metadata: Metadata | undefined, options: ColorOptions): Heightfield {
  const stored = options.colorEncoding ? { ...given, white: undefined } : given;
  const { width, height, data, white } = stored;
  const { onNotice } = options;
  const noted = metadata ? {} : readAuxXml(width, height, options);
  const isUnscaled = white !== undefined && (noted.scale ?? noted.offset ?? noted.unit) === undefined;
  const range = options.range ?? metadata?.range ?? (isUnscaled ? options.imageRange : undefined);
  if (!range && isUnscaled)
    onNotice?.(`It has no height scale, so its values (0–${white}) are metres.`, {
      code: "no-height-scale",
      option: "range",
    });
  const grid = metadata?.size[0] === width && metadata.size[1] === height ? metadata : undefined;
  if (metadata && !grid)
    onNotice?.(`It was ${metadata.size.join("×")} when written, so its spacing and position are dropped.`, {
      code: "position-lost",
    });
  const placement = metadata ? undefined : (readWorldFile(width, height, options) ?? noted.placement);
  if (placement ?? Object.keys(noted).length > 0) {
    const keys = noted.keys ?? (placement ? readPrj(options) : {});
    return fieldOnMap({ ...stored, ...noted, placement, keys }, { ...options, range });
  }

  decodeHeights(data, { white, noData: metadata?.noData }, { ...options, range });
  const spacing = options.spacing ?? grid?.spacing;
  if (!spacing && !options.imageRange)
    onNotice?.("It has no cell size, so posts are 1 m apart.", { code: "no-cell-size", option: "spacing" });
  const isPlaced = options.spacing === undefined || grid?.georeference?.crs !== undefined;
  return new Heightfield({
    width,
    height,
    data,
    spacing,
    edge: metadata?.edge,
    georeference: isPlaced ? grid?.georeference : undefined,
  });
}
