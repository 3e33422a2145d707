import { datumNamed, type GeoKeys, keysForCode, keysForName, keysFromWkt, utmKeys, WGS84_CODE } from "@orogen/geo/keys";
import { portable } from "@orogen/heightmap";
import { accessTo, type Raster, type SampleType } from "../binary/raster.js";
import { FormatError } from "../format.js";
import { type Affine, type Placement, placementOf, upright } from "../maps/placement.js";
import { Keywords } from "../text/keywords.js";
import { GRID_KEYWORDS, gridOf } from "./esri-header.js";

/** What a .hdr says about the file beside it. */
export interface BandHeader {
  readonly raster: Raster;
  readonly bands: number;
  /** Bytes from the start of one band to that of the next. */
  readonly bandStep: number;
  /** Other types and byte orders that the samples could have, where the header leaves them open. */
  readonly others?: readonly Raster[];
  /** Of each band. */
  readonly scales?: readonly number[];
  readonly offsets?: readonly number[];
  readonly placement: Placement | undefined;
  readonly isEnvi?: boolean;
  readonly noData: number | undefined;
  readonly keys?: GeoKeys;
}

const ESRI_KEYWORDS = [
  ...GRID_KEYWORDS,
  ..."nbands nbits pixeltype byteorder layout skipbytes bandrowbytes totalrowbytes bandgapbytes".split(" "),
];
const ENVI_KEYWORDS = [
  "samples",
  "lines",
  "bands",
  "header offset",
  "data type",
  "interleave",
  "byte order",
  "data ignore value",
];

const ENVI_LINES = new RegExp(`^\\s*(${ENVI_KEYWORDS.join("|")})\\s*=.*`, "gim");

const ENVI_TYPES: Record<number, SampleType | undefined> = {
  1: "uint8",
  2: "int16",
  3: "int32",
  4: "float32",
  5: "float64",
  12: "uint16",
  13: "uint32",
};
const ESRI_TYPES: Record<string, SampleType | undefined> = {
  u8: "uint8",
  s8: "int8",
  u16: "uint16",
  s16: "int16",
  u32: "uint32",
  s32: "int32",
  f32: "float32",
  f64: "float64",
};
/** With no PIXELTYPE, Esri's default is unsigned, but GTOPO30 and SRTM are signed without saying so. */
const UNSTATED_TYPES: Record<number, SampleType[] | undefined> = {
  8: ["uint8"],
  16: ["int16", "uint16"],
  32: ["int32", "float32"],
  64: ["float64"],
};

function stepsFor(
  layout: string,
  width: number,
  bands: number,
  type: SampleType,
): { sampleStep: number; lineStep: number } {
  const bytes = Number(/\d+/.exec(type)) / 8;
  return {
    sampleStep: layout === "bip" ? bytes * bands : bytes,
    lineStep: width * bytes * (layout === "bsq" ? 1 : bands),
  };
}

function bandStepFor(layout: string, { width, height, type }: Raster): number {
  return accessTo(type).bytes * (layout === "bip" ? 1 : layout === "bsq" ? width * height : width);
}

function readEsri(text: string, name: string, extension: string, fileBytes: number): BandHeader {
  const header = new Keywords(text, ESRI_KEYWORDS, name);
  const width = header.required("ncols");
  const height = header.required("nrows");
  const kind = header.word("pixeltype") ?? (extension === ".flt" ? "float" : undefined);
  const bands = header.number("nbands") ?? 1;
  const bitsByLength = 8 * Math.floor((fileBytes - (header.number("skipbytes") ?? 0)) / (width * height * bands));
  const usualBits = kind === "float" ? 32 : 8;
  const bits =
    header.number("nbits") ?? (bitsByLength > usualBits && bitsByLength in UNSTATED_TYPES ? bitsByLength : usualBits);
  const [type, otherType] = kind ? [ESRI_TYPES[`${kind[0]!}${bits}`]] : (UNSTATED_TYPES[bits] ?? []);
  if (!type)
    throw new FormatError(`${name} asks for ${kind ?? "integer"} samples of ${bits} bits, which cannot be read`, {
      code: "unsupported",
    });
  const layout = header.word("layout") ?? extension.slice(1);
  const { sampleStep, lineStep } = stepsFor(layout, width, bands, type);
  const raster = {
    width,
    height,
    type,
    sampleStep,
    lineStep: Math.max((layout === "bsq" ? 0 : header.number("totalrowbytes")) ?? 0, lineStep),
    start: header.number("skipbytes"),
    bigEndian: header.word("byteorder")?.startsWith("m"),
  };
  const orders = raster.bigEndian === undefined && bits > 8 ? [false, true] : [raster.bigEndian];
  const all = orders.flatMap((bigEndian) =>
    [type, otherType].flatMap((each) => (each ? { ...raster, type: each, bigEndian } : [])),
  );
  const grid = gridOf(header, height);
  const bandStep = bandStepFor(layout, raster);
  return {
    raster,
    bands,
    bandStep:
      layout === "bil"
        ? Math.max(header.number("bandrowbytes") ?? 0, bandStep)
        : bandStep + (header.number("bandgapbytes") ?? 0),
    others: all.slice(1),
    placement: grid && upright(grid),
    noData: header.number("nodata", "nodata_value"),
  };
}

/** The projection, a pixel counted from 1, its coordinates, the cell size, and for UTM the zone and its half. */
function readMapInfo(text: string, width: number, height: number): Pick<BandHeader, "placement" | "keys"> {
  const [projection, ...items] =
    /^map info\s*=\s*\{([^}]*)/im
      .exec(text)?.[1]!
      .split(",")
      .map((item) => item.trim()) ?? [];
  if (projection === undefined) return { placement: undefined };
  const rotation = Number(/^rotation\s*=(.*)/i.exec(items.find((item) => /^rotation/i.test(item)) ?? "")?.[1] ?? 0);
  const [column = NaN, row = NaN, x = NaN, y = NaN, cellWidth = NaN, cellHeight = NaN, zone = NaN] = items.map(Number);
  const isInFeet = items.some((item) => /^units\s*=.*(feet|foot)/i.test(item));
  const datum = items.map(datumNamed).find(Boolean);
  const named =
    projection === "UTM"
      ? utmKeys(datum, items.includes("South") ? -zone : zone)
      : projection.startsWith("Geographic")
        ? keysForCode(datum ?? WGS84_CODE, "Geographic")
        : undefined;
  // A half turn is how GDAL writes a grid whose first row is in the south.
  const flipRows = Math.abs(rotation) === 180;
  const north = y + (row - 1 + (flipRows ? height : 0)) * cellHeight;
  const grid = { west: x - (column - 1) * cellWidth, north, cellWidth, cellHeight };
  const sine = portable.sinDegrees(rotation);
  const cosine = portable.cosDegrees(rotation);
  const turned: Affine = [cosine * cellWidth, sine * cellHeight, x, sine * cellWidth, -cosine * cellHeight, y];
  return {
    placement:
      flipRows || rotation % 360 === 0 ? { ...upright(grid), flipRows } : placementOf(turned, 0, width, height),
    keys:
      keysFromWkt(text) ??
      (isInFeet ? undefined : named) ??
      (projection === "Arbitrary" && !isInFeet ? undefined : keysForName(projection, isInFeet ? 9003 : 9001)),
  };
}

function readEnvi(text: string, name: string): BandHeader {
  const header = new Keywords(
    text
      .replace(/\{[^}]*\}/g, "")
      .match(ENVI_LINES)
      ?.join("\n") ?? "",
    ENVI_KEYWORDS,
    name,
  );
  const width = header.required("samples");
  const height = header.required("lines");
  const code = header.required("data type");
  const type = ENVI_TYPES[code];
  if (!type) throw new FormatError(`${name} asks for data type ${code}, which cannot be read`, { code: "unsupported" });
  const layout = header.word("interleave") ?? "bsq";
  const bands = header.number("bands") ?? 1;
  const steps = stepsFor(layout, width, bands, type);
  const raster = {
    width,
    height,
    type,
    ...steps,
    start: header.number("header offset"),
    bigEndian: header.number("byte order") === 1,
  };
  const [scales, offsets] = ["gain", "offset"].map((kind) =>
    new RegExp(`^data ${kind} values\\s*=\\s*\\{([^}]*)`, "im").exec(text)?.[1]!.split(",").map(parseFloat),
  );
  return {
    raster,
    bands,
    bandStep: bandStepFor(layout, raster),
    scales,
    offsets,
    isEnvi: true,
    noData: header.number("data ignore value"),
    ...readMapInfo(text, raster.width, height),
  };
}

/** Esri's and ENVI's headers share the extension .hdr. `extension` and `fileBytes` are those of the data. */
export function readBandHeader(text: string, name: string, extension: string, fileBytes: number): BandHeader {
  const header = text.trimStart().startsWith("ENVI")
    ? readEnvi(text, name)
    : readEsri(text, name, extension, fileBytes);
  const { start = 0, sampleStep = 0, lineStep = 0 } = header.raster;
  if ([start, sampleStep - 1, lineStep - 1].every((bytes) => Number.isInteger(bytes) && bytes >= 0)) return header;
  throw new FormatError(`${name} is damaged: its sizes are not whole and positive`, { code: "damaged" });
}
