import { Heightfield, type Spacing } from "@orogen/heightmap";
import { FormatError, type ReadOptions } from "../format.js";
import { fitsInDegrees } from "../heights/ground-spacing.js";
import { decodeHeights } from "../heights/stored-values.js";
import { BlockLayout } from "./blocks.js";
import { Directory } from "./directory.js";
import { parseGdalMetadata } from "./gdal-metadata.js";
import { crsOf, type GeoKeys, isGeographic, readGeoKeys } from "./geo-keys.js";
import { orient, readPlacement } from "./placement.js";
import { readValues } from "./read-values.js";
import { groundSpacing, horizontalUnit, verticalUnit, withMetricHeights } from "./units.js";

function finite(text: string | undefined): number | undefined {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : undefined;
}

function heightUnit(keys: GeoKeys, bandUnit: string | undefined, { range, onNotice }: ReadOptions): number {
  const unit = verticalUnit(keys, bandUnit);
  if (range) return unit ?? 1;
  if (unit === undefined && !isGeographic(keys) && horizontalUnit(keys) !== 1) {
    onNotice?.("Its CRS is not in metres and it names no unit of height. The heights are taken to be metres.");
  }
  if (unit !== undefined && unit !== 1)
    onNotice?.(`Its heights are converted to metres, at ${+unit.toFixed(7)} m each.`);
  return unit ?? 1;
}

function checkSpacing(spacing: Spacing): Spacing {
  const { x, y } = spacing;
  if (x > 0 && y > 0 && Number.isFinite(x + y)) return spacing;
  throw new FormatError(`the file is damaged: its cells measure ${x} by ${y} m. Give a --spacing to read it anyway.`);
}

export function readGeotiff(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const first = new Directory(bytes);
  const directory = first.find("image") ?? first;
  const layout = new BlockLayout(directory);
  const { width, height } = layout;
  const metadata = parseGdalMetadata(directory.text("GdalMetadata"));
  const keys = readGeoKeys(directory);
  const placement = readPlacement(directory, keys, width, height);
  const noData = directory.has("GdalNoData") ? parseFloat(directory.text("GdalNoData")) : undefined;

  const { values: data, white } = readValues(directory, layout, { isMap: !!placement, absent: noData ?? 0 }, options);
  const unit = heightUnit(keys, metadata.get("UNITTYPE"), options);
  const scale = (finite(metadata.get("SCALE")) ?? 1) * unit;
  const offset = (finite(metadata.get("OFFSET")) ?? 0) * unit;
  decodeHeights(data, { noData, scale, offset, white }, options);

  const edge = (["wrap", "opposite"] as const).find((name) => name === metadata.get("OROGEN_EDGE"));
  const field = new Heightfield({ width, height, data, edge, spacing: options.spacing });
  if (!placement) {
    if (options.spacing === undefined)
      options.onNotice?.("It holds no position or cell size, so posts are 1 m apart. Set that with --spacing.");
    return field;
  }

  orient(data, width, placement);
  const crs = crsOf(unit === 1 ? keys : withMetricHeights(keys));
  const spacing = options.spacing ?? checkSpacing(groundSpacing(placement.grid, height, keys));
  if (placement.rotated) {
    options.onNotice?.("Its grid is rotated, so its position is dropped. To keep it, make it north-up with gdalwarp.");
  }
  if (
    !crs &&
    options.spacing === undefined &&
    placement.grid.cellWidth < 0.01 &&
    fitsInDegrees(placement.grid, width, height)
  ) {
    options.onNotice?.(
      "It has no CRS, so its tiny cells are taken as metres. If they are degrees, run gdal_edit.py -a_srs EPSG:4326.",
    );
  }
  if (!crs && options.spacing !== undefined && placement.grid.west !== 0) {
    options.onNotice?.("It has no CRS, so its position is dropped for the new spacing.");
  }
  // With no CRS, the coordinates mean nothing but the spacing, and would contradict a new one.
  const isPlaced = !placement.rotated && (crs !== undefined || options.spacing === undefined);
  return field.with({ spacing, georeference: isPlaced ? { ...placement.grid, ...(crs && { crs }) } : undefined });
}
