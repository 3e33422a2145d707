import { type Feature, type Geometry, type Heightfield, mapFrameOf, type MapPosition } from "@orogen/heightmap";
import { TextWriter } from "../text/text-writer.js";

function pathsOf(geometry: Geometry): readonly (readonly MapPosition[])[] {
  if (geometry.type === "Point") return [[geometry.coordinates]];
  if (geometry.type === "MultiPolygon") return geometry.coordinates.flat();
  if (geometry.type === "MultiPoint") return geometry.coordinates.map((point) => [point]);
  if (geometry.type === "LineString") return [geometry.coordinates];
  return geometry.coordinates as readonly (readonly MapPosition[])[];
}

function cellOf(value: unknown): string {
  const text = typeof value === "string" ? value : value === undefined || value === null ? "" : JSON.stringify(value);
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row for each position, in the land's coordinates: its shape and part, the metres along that part, and the shape's properties. */
export function writeFeatureTable(features: readonly Feature[], land: Heightfield): Promise<Uint8Array[]> {
  const frame = mapFrameOf(land);
  const names = [...new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {})))];
  const text = new TextWriter();
  text.line(["shape", "part", "distance", "x", "y", "z", ...names].map(cellOf).join());
  for (const [shape, { geometry, properties }] of features.entries()) {
    const own = names.map((name) => cellOf(properties?.[name]));
    for (const [part, path] of pathsOf(geometry).entries()) {
      const posts = path.map((position) => frame.toPosts(position));
      let distance = 0;
      for (const [index, [x, y, z]] of path.entries()) {
        const before = posts[Math.max(index - 1, 0)]!;
        const east = (posts[index]![0] - before[0]) * land.spacing.x;
        const south = (posts[index]![1] - before[1]) * land.spacing.y;
        distance += Math.sqrt(east * east + south * south);
        text.line([shape + 1, part + 1, +distance.toFixed(3), +x.toFixed(8), +y.toFixed(8), z, ...own].join());
      }
    }
  }
  return Promise.resolve(text.parts());
}
