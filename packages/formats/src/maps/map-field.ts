import { groundSpacing, isConvertible } from "@orogen/geo";
import {
  angularUnit,
  crsOf,
  fitsInDegrees,
  type GeoKeys,
  horizontalUnit,
  isGeographic,
  keysForCode,
  lengthNamed,
  spacingOfSteps,
  straightened,
  verticalUnit,
  WGS84_CODE,
  withMetricHeights,
} from "@orogen/geo/keys";
import {
  type Edge,
  fieldOf,
  type FieldShape,
  type FieldSource,
  type Georeference,
  Heightfield,
  type HeightRange,
  sourceOf,
  type Spacing,
} from "@orogen/heightmap";
import { damaged, type ReadOptions } from "../format.js";
import { decodeHeights, type Encoding } from "../heights/stored-values.js";
import { readAuxXml } from "../side-cars/aux-xml.js";
import { orient, type Placement } from "./placement.js";

/** What a file says about a grid on a map. */
export interface MapHeader extends Encoding {
  readonly width: number;
  readonly height: number;
  readonly placement: Placement | undefined;
  readonly keys: GeoKeys;
  /** The name of the unit of height. */
  readonly unit?: string;
  readonly edge?: Edge;
}

export interface StoredMap extends MapHeader {
  /** The stored values, which become the heights. */
  readonly data: Float32Array;
}

function heightUnit({ keys, unit: name }: MapHeader, { range, onNotice }: ReadOptions): number {
  const unit = verticalUnit(keys, name);
  if (range) return unit ?? 1;
  if (unit === undefined && !isGeographic(keys) && horizontalUnit(keys) !== 1) {
    onNotice?.("Its CRS is not in metres and it names no unit of height. The heights are taken to be metres.", {
      code: "unit-assumed",
    });
  }
  if (unit !== undefined && unit !== 1) {
    const change = unit < 0 ? "values are depths, and are turned into heights" : "heights are converted to metres";
    onNotice?.(`Its ${change}, at ${+unit.toFixed(7)} m each.`, { code: "unit-converted" });
  }
  return unit ?? 1;
}

function checkSpacing(spacing: Spacing): Spacing {
  const { x, y } = spacing;
  if (x > 0 && y > 0 && Number.isFinite(x + y)) return spacing;
  throw damaged(`its cells measure ${x} by ${y} m. It can be read with a spacing.`, { option: "spacing" });
}

/** Whether the coordinates could be degrees, and as metres would make the land far taller than it is wide. The whole globe counts too. */
function seemsInDegrees(field: MapHeader, grid: Georeference, range: () => HeightRange): boolean {
  const { west, north, cellWidth, cellHeight } = grid;
  const isAtOrigin = Math.abs(west) <= cellWidth && Math.abs(north - field.height * cellHeight) <= cellHeight;
  if (Math.abs(field.width * cellWidth - 360) <= cellWidth && Math.abs(north - 90) <= cellHeight) return true;
  if (isAtOrigin || cellWidth > 0.5 || !fitsInDegrees(grid, field.width, field.height)) return false;
  const { min, max } = range();
  return cellWidth < 0.001 || max - min > 2 * Math.max(field.width * cellWidth, field.height * cellHeight);
}

function place(
  field: MapHeader,
  { grid, rotated }: Placement,
  range: () => HeightRange,
  options: ReadOptions,
): Pick<FieldShape, "spacing" | "georeference"> {
  let keys = heightUnit(field, options) === 1 ? field.keys : withMetricHeights(field.keys);
  if (!crsOf(keys) && options.spacing === undefined && seemsInDegrees(field, grid, range)) {
    options.onNotice?.(
      "It has no CRS, and its coordinates are taken as WGS 84 degrees. If they are not, it needs a spacing.",
      { code: "degrees-assumed", option: "spacing" },
    );
    keys = keysForCode(WGS84_CODE, "Geographic");
  }
  if (isGeographic(keys) && (Math.abs(grid.north) - grid.cellHeight) * angularUnit(keys) > 91) {
    options.onNotice?.("Its CRS is in degrees but its coordinates are not, so the CRS is dropped.", {
      code: "crs-unknown",
    });
    keys = {};
  }
  const crs = crsOf(keys);
  if (crs?.name?.endsWith("(not understood)"))
    options.onNotice?.(`Its CRS is ${crs.name}: only its units are used.`, { code: "crs-unknown" });
  else if (crs?.epsg && !isGeographic(keys) && !isConvertible(crs) && options.spacing === undefined)
    options.onNotice?.(
      `Its CRS, EPSG:${crs.epsg}, is not one that Orogen knows, so a unit of it is taken as ${+horizontalUnit(keys).toFixed(7)} m on the ground.`,
      { code: "crs-unknown", option: "spacing" },
    );
  const georeference = { ...grid, ...(crs && { crs }) };
  const onGround = (): Spacing => (rotated ? spacingOfSteps(rotated, keys) : groundSpacing({ ...field, georeference }));
  const spacing = options.spacing === undefined ? checkSpacing(onGround()) : { x: options.spacing, y: options.spacing };
  if (rotated && !options.northUp)
    options.onNotice?.(
      "Its grid is rotated, so its position is dropped. To keep it, make it north-up with reproject.",
      {
        code: "position-lost",
      },
    );
  if (!crs && options.spacing !== undefined && grid.west !== 0) {
    options.onNotice?.("It has no CRS, so its position is dropped for the new spacing.", { code: "position-lost" });
  }
  // With no CRS, the coordinates mean nothing but the spacing, and would contradict a new one.
  const isSound =
    grid.cellWidth > 0 &&
    grid.cellHeight > 0 &&
    Number.isFinite(grid.west + grid.north + grid.cellWidth + grid.cellHeight);
  const isPlaced = isSound && !rotated && (crs !== undefined || options.spacing === undefined);
  if (!isSound && options.spacing === undefined)
    throw damaged("its position is not a number. It can be read with a spacing.", { option: "spacing" });
  return { spacing, georeference: isPlaced ? georeference : undefined };
}

/** Turns the values, or a rectangle of them, into metres with north up, in place. */
export function mapValues(stored: StoredMap, options: ReadOptions): Float32Array {
  const { width, data, placement, scale = 1, offset = 0 } = stored;
  const unit = heightUnit(stored, { range: options.range });
  decodeHeights(data, { ...stored, scale: scale * unit, offset: offset * unit }, options);
  if (placement) orient(data, width, placement);
  return data;
}

/** The grid with its spacing on the ground. The range of the heights is asked for only where the CRS is in doubt. */
export function mapShape(map: MapHeader, range: () => HeightRange, options: ReadOptions): FieldShape {
  const { width, height, placement, edge = "clamp" } = map;
  if (placement) return { width, height, edge, ...place(map, placement, range, options) };
  const { spacing = 1, onNotice } = options;
  heightUnit(map, options);
  if (options.spacing === undefined)
    onNotice?.("It holds no position or cell size, so posts are 1 m apart.", {
      code: "no-cell-size",
      option: "spacing",
    });
  return { width, height, edge, spacing: { x: spacing, y: spacing } };
}

/** What the file itself leaves open, its .aux.xml may say. */
export function mapField(stored: StoredMap, options: ReadOptions): Heightfield {
  const noted = readAuxXml(stored.width, stored.height, options);
  const { placement = noted.placement, scale = noted.scale, offset = noted.offset, noData = noted.noData } = stored;
  const keys = crsOf(stored.keys) ? stored.keys : (noted.keys ?? stored.keys);
  const unit = lengthNamed(stored.unit ?? "") === undefined ? noted.unit : stored.unit;
  return fieldOnMap({ ...stored, placement, keys, scale, offset, noData, unit }, options);
}

/** The field in metres, north up, with its spacing on the ground. */
export function fieldOnMap(stored: StoredMap, options: ReadOptions): Heightfield {
  const field = new Heightfield({ width: stored.width, height: stored.height, data: mapValues(stored, options) });
  const placed = field.with(mapShape(stored, () => field.range(), options));
  return options.northUp && stored.placement?.rotated
    ? fieldOf(withNorthUp(sourceOf(placed), stored, options))
    : placed;
}

/** Land whose grid is rotated is resampled, if the options ask for that. */
export function withNorthUp(source: FieldSource, map: MapHeader, { northUp, range }: ReadOptions): FieldSource {
  const rotated = northUp && map.placement?.rotated;
  const keys = heightUnit(map, { range }) === 1 ? map.keys : withMetricHeights(map.keys);
  return rotated ? straightened(source, rotated, crsOf(keys)) : source;
}
