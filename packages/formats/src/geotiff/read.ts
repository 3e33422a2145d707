import type { Heightfield } from "@orogen/heightmap";
import type { ReadOptions } from "../format.js";
import { mapField } from "../maps/map-field.js";
import { readPrj } from "../side-cars/prj.js";
import { readWorldFile } from "../side-cars/world-file.js";
import { BlockLayout } from "./blocks.js";
import { Directory } from "./directory.js";
import { parseGdalMetadata } from "./gdal-metadata.js";
import { readGeoKeys } from "./key-tags.js";
import { readPlacement } from "./placement.js";
import { readValues } from "./read-values.js";

function finite(text: string | undefined): number | undefined {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : undefined;
}

export function readGeotiff(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const first = new Directory(bytes);
  const directory = first.find("image") ?? first;
  const layout = new BlockLayout(directory);
  const { width, height } = layout;
  const metadata = parseGdalMetadata(directory.text("GdalMetadata"));
  const ownKeys = readGeoKeys(directory);
  const ownPlacement = readPlacement(directory, ownKeys, width, height);
  const placement = ownPlacement ?? readWorldFile(width, height, options);
  const keys = placement && !ownPlacement ? { ...readPrj(options), ...ownKeys } : ownKeys;
  const noData = directory.has("GdalNoData") ? parseFloat(directory.text("GdalNoData")) : undefined;

  const { values: data, white } = readValues(directory, layout, { isMap: !!placement, absent: noData ?? 0 }, options);
  const [scale, offset] = [finite(metadata.get("SCALE")), finite(metadata.get("OFFSET"))];
  const edge = (["wrap", "opposite"] as const).find((name) => name === metadata.get("OROGEN_EDGE"));
  const unit = metadata.get("UNITTYPE");
  return mapField({ width, height, data, placement, keys, edge, unit, noData, scale, offset, white }, options);
}
