import { Heightfield } from "@orogen/heightmap";
import type { ReadOptions } from "../format.js";
import { mapField } from "../maps/map-field.js";
import type { Metadata } from "../side-cars/metadata.js";
import { readPrj } from "../side-cars/prj.js";
import { readWorldFile } from "../side-cars/world-file.js";
import { decodeHeights } from "./stored-values.js";

/** The stored values of a format that knows nothing of land, row by row from the north. */
export interface PlainGrid {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
  /** The greatest level, if the values are those of an image. */
  readonly white?: number;
}

/** The field that a plain grid stands for, by Orogen's metadata, a world file or the options. */
export function plainField(stored: PlainGrid, metadata: Metadata | undefined, options: ReadOptions): Heightfield {
  const { width, height, data, white } = stored;
  const { onNotice } = options;
  const range = options.range ?? metadata?.range ?? (white === undefined ? undefined : options.imageRange);
  if (!range && white !== undefined)
    onNotice?.(`It has no height scale, so its values (0–${white}) are metres.`, {
      code: "no-height-scale",
      option: "range",
    });
  const grid = metadata?.size[0] === width && metadata.size[1] === height ? metadata : undefined;
  if (metadata && !grid)
    onNotice?.(`It was ${metadata.size.join("×")} when written, so its spacing and position are dropped.`, {
      code: "position-lost",
    });
  const placement = metadata ? undefined : readWorldFile(width, height, options);
  if (placement) return mapField({ ...stored, placement, keys: readPrj(options) }, { ...options, range });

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
