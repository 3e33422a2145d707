import { GeoKey, type GeoKeys } from "@orogen/geo/keys";
import {
  type FieldSource,
  Heightfield,
  type HeightRange,
  type NoticeListener,
  type Rectangle,
} from "@orogen/heightmap";
import { loadLerc } from "../compression/lerc.js";
import { type ByteSource, FormatError, type ReadOptions } from "../format.js";
import { type ColorEncoding, type ColorOptions, heightOfColor } from "../heights/color-encodings.js";
import { declaredNoData, declaredUnit } from "../heights/declared.js";
import { checkSize } from "../heights/stored-values.js";
import { fieldOnMap, type MapHeader, mapShape, mapValues, type StoredMap, withNorthUp } from "../maps/map-field.js";
import { coarsened } from "../maps/placement.js";
import { type AuxiliaryFacts, readAuxXml } from "../side-cars/aux-xml.js";
import { readPrj } from "../side-cars/prj.js";
import { readWorldFile } from "../side-cars/world-file.js";
import { BlockLayout, LERC } from "./blocks.js";
import { Directory } from "./directory.js";
import { TiffFile } from "./file.js";
import { parseGdalMetadata } from "./gdal-metadata.js";
import { readGeoKeys } from "./key-tags.js";
import { readHeightScale, readPlacement } from "./placement.js";
import { bandToRead, readValues } from "./read-values.js";

function finite(text: string | undefined): number | undefined {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : undefined;
}

/** A CRS that is noted beside the file seldom says anything of the heights. */
const verticalKeys = (keys: GeoKeys): GeoKeys =>
  Object.fromEntries(Object.entries(keys).filter(([key]) => +key >= GeoKey.VerticalCrs));

/** Enough land to tell degrees from metres by its relief, in a file that names no CRS. */
const SAMPLE_SIDE = 1024;

function middleOf(columns: number, rows: number): Rectangle {
  const width = Math.min(columns, SAMPLE_SIDE);
  const height = Math.min(rows, SAMPLE_SIDE);
  return { x: (columns - width) >> 1, y: (rows - height) >> 1, width, height };
}

/** A colour is no-data if all its bands are. */
function asEncoded(noData: number | undefined, encoding: ColorEncoding): Pick<MapHeader, "noData" | "unit"> {
  return { unit: "m", noData: noData === undefined ? undefined : heightOfColor(encoding)(noData, noData, noData) };
}

interface Image {
  readonly layout: BlockLayout;
  /** All but the values. */
  readonly map: MapHeader;
  readonly valuesIn: (window: Rectangle, onNotice?: NoticeListener) => Pick<StoredMap, "data" | "white">;
}

export function mainImageIn(content: Uint8Array | ByteSource): Directory {
  const first = new Directory(new TiffFile(content));
  return first.find("image") ?? first;
}

/** Where one of a file's images lies, by the tags of its main one and its side-cars. */
export function positionOf(
  directory: Directory,
  image: Pick<BlockLayout, "width" | "height">,
  options: ReadOptions,
  band?: number,
): Pick<MapHeader, "placement" | "keys"> & { readonly noted: AuxiliaryFacts; readonly ownKeys: GeoKeys } {
  const width = directory.number("ImageWidth");
  const height = directory.number("ImageLength");
  const ownKeys = readGeoKeys(directory);
  // In GDAL, what is noted beside a TIFF outweighs its tags.
  const noted = readAuxXml(width, height, options, band);
  const ownPlacement = readPlacement(directory, ownKeys, width, height);
  const placement = noted.placement ?? ownPlacement ?? readWorldFile(width, height, options);
  const keys = placement && !ownPlacement ? { ...readPrj(options), ...ownKeys } : ownKeys;
  return {
    noted,
    ownKeys,
    placement: placement && coarsened(placement, width / image.width, height / image.height),
    keys: noted.keys ? { ...verticalKeys(keys), ...noted.keys } : keys,
  };
}

function chosenImage(content: Uint8Array | ByteSource, overview: number): [main: Directory, chosen: Directory] {
  const main = mainImageIn(content);
  const overviews = overview === 0 ? [] : main.reduced("image");
  const chosen = [main, ...overviews][overview];
  if (chosen) return [main, chosen];
  throw new FormatError(
    `it has no overview ${overview}, but ${overviews.length > 0 ? `1 to ${overviews.length}` : "only the land itself"}`,
  );
}

function openImage(content: Uint8Array | ByteSource, options: ColorOptions): Image {
  const [directory, chosen] = chosenImage(content, options.overview ?? 0);
  const layout = new BlockLayout(chosen);
  const { width, height } = layout;
  const band = bandToRead(chosen, layout, options);
  const metadata = parseGdalMetadata(directory.text("GdalMetadata"), band);
  const { noted, ownKeys, placement, keys } = positionOf(directory, layout, options, band);
  const ownNoData = directory.has("GdalNoData") ? declaredNoData(directory.text("GdalNoData"), options) : undefined;
  const { noData = ownNoData, unit = declaredUnit(metadata.get("UNITTYPE"), options) } = noted;
  const scaling = [
    noted,
    { scale: finite(metadata.get("SCALE")), offset: finite(metadata.get("OFFSET")) },
    readHeightScale(directory, ownKeys),
  ];
  const { scale, offset } = scaling.find((each) => (each.scale ?? each.offset) !== undefined) ?? {};
  const edge = (["wrap", "opposite"] as const).find((name) => name === metadata.get("OROGEN_EDGE"));
  return {
    layout,
    map: {
      width,
      height,
      placement,
      keys,
      edge,
      ...(options.colorEncoding ? asEncoded(noData, options.colorEncoding) : { unit, noData, scale, offset }),
    },
    valuesIn(window, onNotice) {
      const { values, white } = readValues(
        chosen,
        layout,
        { window, isMap: !!placement, absent: noData ?? 0, band },
        { ...options, onNotice },
      );
      return { data: values, white };
    },
  };
}

/** Loads a decoder that the file needs. */
export async function prepareGeotiff(content: Uint8Array | ByteSource): Promise<void> {
  if (mainImageIn(content).number("Compression", 1) === LERC) await loadLerc();
}

export function readGeotiff(bytes: Uint8Array, options: ReadOptions = {}): Heightfield {
  const { map, valuesIn } = openImage(bytes, options);
  const { width, height } = map;
  checkSize(width, height);
  return fieldOnMap({ ...map, ...valuesIn({ x: 0, y: 0, width, height }, options.onNotice) }, options);
}

function openLevel(source: ByteSource, options: ReadOptions): FieldSource {
  const { layout, map, valuesIn } = openImage(source, options);
  const { width, height, placement } = map;
  const { flipColumns = false, flipRows = false } = placement ?? {};
  if (layout.hasCompressedStrips && width > 8 * SAMPLE_SIDE)
    options.onNotice?.("Its compressed strips are slow to read in parts. Save it again: gdal_translate -co TILED=YES", {
      code: "slow-layout",
    });
  function read(wanted: Rectangle): Float32Array {
    const { x, y, width: columns, height: rows } = wanted;
    checkSize(columns, rows);
    if (![x, y].every(Number.isInteger) || x < 0 || y < 0 || x + columns > width || y + rows > height)
      throw new RangeError(`${columns}×${rows} from (${x}, ${y}) does not fit the ${width}×${height} file`);
    const window = { ...wanted, x: flipColumns ? width - x - columns : x, y: flipRows ? height - y - rows : y };
    return mapValues({ ...map, ...valuesIn(window), width: columns }, options);
  }
  function sampleRange(): HeightRange {
    const middle = middleOf(width, height);
    return new Heightfield({ width: middle.width, height: middle.height, data: read(middle) }).range();
  }
  if (layout.bands >= 3) valuesIn(middleOf(width, height), options.onNotice);
  // A file that is cut short, or stored in a way that cannot be read, fails now, unless that would cost a request.
  if (!source.expect) read({ x: width - 1, y: height - 1, width: 1, height: 1 });
  return withNorthUp({ shape: mapShape(map, sampleRange, options), read }, map, options);
}

export function openGeotiff(source: ByteSource, options: ReadOptions = {}): FieldSource {
  const land = openLevel(source, options);
  const { overview: first = 0, spacing } = options;
  const count = spacing === undefined ? mainImageIn(source).reduced("image").length - first : 0;
  const overviews: FieldSource[] = [];
  try {
    while (overviews.length < count)
      overviews.push(openLevel(source, { ...options, onNotice: undefined, overview: first + overviews.length + 1 }));
  } catch (error) {
    // They may be stored in another way than the land, which can be read without them.
    if (!(error instanceof FormatError)) throw error;
  }
  return overviews.length > 0 ? { ...land, overviews } : land;
}
