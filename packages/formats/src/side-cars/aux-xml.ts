import { type GeoKeys, keysFromWkt } from "@orogen/geo/keys";
import { FormatError, type ReadOptions } from "../format.js";
import { declaredUnit } from "../heights/declared.js";
import { type Placement, placementOf } from "../maps/placement.js";
import { parseWritten } from "../text/written-number.js";
import { fileName, readSideCar } from "./side-cars.js";

/** What GDAL, QGIS or ArcGIS have noted beside a file. It has only the members that the note has. */
export interface AuxiliaryFacts {
  readonly placement?: Placement;
  readonly keys?: GeoKeys;
  readonly noData?: number;
  readonly scale?: number;
  readonly offset?: number;
  readonly unit?: string;
}

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">" };

/** Comments, and what is noted for people or other programs, may hold elements of any name. */
const ASIDES = /<!--.*?-->|<(Metadata|Histograms|GDALRasterAttributeTable)\b[^<>]*(?<!\/)>.*?<\/\1>/gis;
const BAND = /<PAMRasterBand\b([^<>]*)(?<!\/)>(.*?)<\/PAMRasterBand>/gis;

function textOf(xml: string, element: string): string | undefined {
  const text = new RegExp(`<${element}(?:\\s[^<>]*)?>([^<]*)</`, "i").exec(xml)?.[1]?.trim();
  return text ? text.replace(/&(quot|apos|amp|lt|gt);/g, (_, entity: string) => ENTITIES[entity]!) : undefined;
}

/** Reads `NAME.aux.xml`, for a grid of this size and one band, counted from 0. */
export function readAuxXml(width: number, height: number, options: ReadOptions, bandIndex = 0): AuxiliaryFacts {
  const name = `${fileName(options)}.aux.xml`;
  const xml = readSideCar(name, options)?.replace(ASIDES, "");
  if (!xml?.trim()) return {};
  const damaged = (cause: string): FormatError =>
    new FormatError(`${name} is damaged: ${cause}. Mend or remove it.`, { code: "damaged" });
  if (!/<\/PAMDataset>|<PAMDataset\s*\/>/i.test(xml)) throw damaged("it is no whole PAMDataset");
  const isWanted = (attributes = ""): boolean =>
    Number(/\bband\s*=\s*["'](\d+)/i.exec(attributes)?.[1]) === bandIndex + 1;
  const band = [...xml.matchAll(BAND)].find(([, attributes]) => isWanted(attributes))?.[2] ?? "";

  function numberOf(element: string, mayBeNaN = false): number | undefined {
    const text = textOf(band, element);
    if (text === undefined) return undefined;
    const value = parseWritten(text);
    if (value === undefined || !(mayBeNaN || Number.isFinite(value))) throw damaged(`its ${element} is "${text}"`);
    return value;
  }

  function placementIn(text: string): Placement {
    const numbers = text.split(",").map((number) => parseWritten(number) ?? NaN);
    const [x = NaN, xPerColumn = NaN, xPerRow = NaN, y = NaN, yPerColumn = NaN, yPerRow = NaN] = numbers;
    const placement = placementOf([xPerColumn, xPerRow, x, yPerColumn, yPerRow, y], 0, width, height);
    if (placement && numbers.length === 6) return placement;
    throw damaged("its GeoTransform must be six numbers");
  }

  const transform = textOf(xml, "GeoTransform");
  const wkt = textOf(xml, "SRS");
  const keys = wkt === undefined ? undefined : keysFromWkt(wkt);
  if (wkt !== undefined && !keys)
    options.onNotice?.(`The CRS in ${name} is not one that Orogen can read, and is ignored.`, { code: "crs-unknown" });
  const facts = {
    placement: transform === undefined ? undefined : placementIn(transform),
    keys,
    noData: numberOf("NoDataValue", true),
    scale: numberOf("Scale"),
    offset: numberOf("Offset"),
    unit: declaredUnit(textOf(band, "UnitType"), options),
  };
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}
