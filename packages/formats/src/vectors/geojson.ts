import type { Heightfield } from "@orogen/heightmap";
import { keysOf } from "../crs/geo-keys.js";
import { type Position, toDegrees } from "../crs/to-degrees.js";
import type { Format } from "../format.js";
import { gridToWrite } from "../maps/write-position.js";
import { TextWriter } from "../text/text-writer.js";
import { inParts } from "../writers.js";
import { type ContourOptions, contourParameters, contoursOf, levelOf, mapPoints } from "./lines.js";

/** As degrees, about a centimetre. */
const rounded = (coordinate: number): number => Math.round(coordinate * 1e7) / 1e7;

async function writeParts(field: Heightfield, options: ContourOptions = {}): Promise<Uint8Array[]> {
  const lines = contoursOf("geojson", field, options);
  const { west, north, cellWidth, cellHeight } = gridToWrite(field, options);
  const onMap = (column: number, row: number): Position => [
    west + (column + 0.5) * cellWidth,
    north - (row + 0.5) * cellHeight,
  ];
  const inDegrees = await toDegrees(keysOf(field), onMap(field.width / 2, field.height / 2));
  if (!inDegrees) {
    const cause = field.georeference?.crs ? "Its CRS cannot be converted" : "The land has no CRS";
    options.onNotice?.(
      `${cause}, so the coordinates are its own, and not the longitudes and latitudes that GeoJSON expects.`,
    );
  }
  const text = new TextWriter();
  text.line('{"type":"FeatureCollection","features":[');
  lines.forEach((line, i) => {
    const coordinates = mapPoints(line, onMap).map((position) => (inDegrees?.(position) ?? position).map(rounded));
    const feature = {
      type: "Feature",
      properties: { elevation: levelOf(line) },
      geometry: { type: "LineString", coordinates },
    };
    text.line(JSON.stringify(feature) + (i < lines.length - 1 ? "," : ""));
  });
  text.line("]}");
  return text.parts();
}

/** Contours as lines with an `elevation`, in WGS 84 as RFC 7946 demands. */
export const geojson = {
  id: "geojson",
  title: "GeoJSON contours",
  extensions: [".geojson"],
  parameters: contourParameters,
  ...inParts(writeParts),
} as const satisfies Format;
