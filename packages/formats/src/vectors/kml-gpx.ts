import { damaged, type Format, type ReadOptions, type Vectors } from "../format.js";
import { decodeDeclared } from "../text/code-pages.js";
import { headOf } from "../text/encoding.js";
import { notOfFormat } from "../unread-formats.js";
import { vectorsOf } from "./read-geojson.js";

type Dialect = "kml" | "gpx";

const isIn = (dialect: Dialect, text: string): boolean =>
  new RegExp(`<(\\w+:)?${dialect}\\b|opengis.net/${dialect}|earth.google.com/${dialect}`).test(text);

/** People put blanks after the commas of a position, and some programs only commas between positions. */
function withPlainPositions(coordinates: string): string {
  const tight = coordinates.replace(/\s*,\s*/g, ",").trim();
  return /\s/.test(tight) ? tight : tight.replace(/((?:[^,]*,){2}[^,]*),/g, "$1 ");
}

/** The converters know the elements by their plain names, and positions only as the standard writes them. */
function tidied(text: string, dialect: Dialect): string {
  const prefix = new RegExp(`<(\\w+):${dialect}\\b`).exec(text)?.[1] ?? dialect;
  return text
    .trim()
    .replace(new RegExp(`(</?)${prefix}:`, "g"), "$1")
    .replace(/(?<=<coordinates>)[^<]*/g, withPlainPositions);
}

/** A shape's own colours would otherwise pass for settings of the step that takes it. */
const STYLE = /^(style|stroke|fill|icon|label-|_gpxType$|coordinateProperties$)/;

async function readXml(dialect: Dialect, bytes: Uint8Array, options: ReadOptions): Promise<Vectors> {
  const [{ default: xml }, converters] = await Promise.all([import("@xmldom/xmldom"), import("@tmcw/togeojson")]);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']*)/.exec(headOf(bytes))?.[1];
  const text = tidied(decodeDeclared(bytes, declared, options.onNotice), dialect);
  if (!isIn(dialect, text)) throw notOfFormat(bytes, dialect.toUpperCase());
  let features;
  try {
    // Real files use prefixes that they do not declare.
    const prefixes = new Set(text.match(/(?<=[<\s])\w+(?=:\w)/g));
    const xmlns = Object.fromEntries(
      [...prefixes].filter((each) => !each.startsWith("xml")).map((each) => [each, each]),
    );
    const parser = new xml.DOMParser({ onError: xml.onErrorStopParsing, xmlns });
    features = converters[dialect](parser.parseFromString(text, "text/xml")).features;
  } catch (cause) {
    const line = (cause as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    throw damaged(`its XML is cut short or wrong${line ? ` in line ${line}` : ""}`, { cause });
  }
  if (/<NetworkLink\b/.test(text))
    options.onNotice?.("It links to other files, whose shapes are left out.", { code: "links-ignored" });
  const shapes = features
    .filter(({ properties }) => properties?.["@geometry-type"] !== "groundoverlay")
    .map((feature) => {
      const properties = Object.entries(feature.properties ?? {}).filter(([key]) => !STYLE.test(key));
      return { ...feature, properties: Object.fromEntries(properties) };
    });
  // Unless it is absolute, KML's third coordinate is not a height above the sea.
  const hasHeights = dialect === "gpx" || /altitudeMode>\s*absolute/.test(text);
  const collection = { type: "FeatureCollection", crs: "CRS84", features: shapes };
  return vectorsOf(collection, { ...options, keepHeights: hasHeights && options.keepHeights });
}

/** Google Earth's placemarks. A .kmz is a zip with one inside. The libraries are loaded on first use. */
export const kml = {
  id: "kml",
  title: "KML",
  extensions: [".kml"],
  resembles: (bytes: Uint8Array): boolean => isIn("kml", headOf(bytes)),
  readVectors: (bytes: Uint8Array, options: ReadOptions = {}): Promise<Vectors> => readXml("kml", bytes, options),
} as const satisfies Format;

/** The tracks, routes and waypoints of a GPS. The libraries are loaded on first use. */
export const gpx = {
  id: "gpx",
  title: "GPX",
  extensions: [".gpx"],
  resembles: (bytes: Uint8Array): boolean => isIn("gpx", headOf(bytes)),
  readVectors: (bytes: Uint8Array, options: ReadOptions = {}): Promise<Vectors> => readXml("gpx", bytes, options),
} as const satisfies Format;
