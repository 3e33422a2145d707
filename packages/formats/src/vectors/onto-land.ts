import { type CrsConverter, crsTitle } from "@orogen/geo";
import { angularUnit, type GeoKeys, isGeographic, keysOf } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { georeferenceOf, type Position, type Shapes } from "@orogen/landscape";
import { clipPolygon, clipPolyline } from "lineclip";
import { FormatError, type ReadOptions, type Vectors } from "../format.js";
import { converterBetween } from "../maps/convert-positions.js";
import { cutLine, cutPolygon } from "./antimeridian.js";
import { type Box, boxOf, closed, countOf, positionsOf, withHeightOf } from "./vectors.js";

/** Shapes that come this near the land, as a share of its size, are kept: a wide road may reach onto it. */
const NEAR = 0.05;
/** Projections fail far from home, so what reaches further than this from the land is cut: in degrees, and otherwise. */
const FAR_DEGREES = 5;
const FAR_UNITS = 5e5;
const STEPS = 16;

const titleOf = (geoKeys: GeoKeys): string => crsTitle({ geoKeys });
const isInDegrees = (keys: GeoKeys): boolean => isGeographic(keys) && angularUnit(keys) === 1;

const grown = ([west, south, east, north]: Box, by: number): Box => [west - by, south - by, east + by, north + by];
const meet = (a: Box, b: Box): boolean => a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1];
const isWithin = (a: Box, b: Box): boolean => a[0] >= b[0] && a[1] >= b[1] && a[2] <= b[2] && a[3] <= b[3];

function describe([west, south, east, north]: Box): string {
  const span = (from: number, to: number): string => `${+from.toPrecision(7)} to ${+to.toPrecision(7)}`;
  return `x ${span(west, east)}, y ${span(south, north)}`;
}

function landBox(field: Heightfield): Box {
  const { west, south, east, north } = field.with({ georeference: georeferenceOf(field) }).bounds!;
  return [west, south, east, north];
}

/** By a lattice that stops just short of the edges, which on a map of the world are one meridian. */
function convertBox([west, south, east, north]: Box, convert: CrsConverter["inverse"]): Box {
  const shares = Array.from({ length: STEPS + 1 }, (_, step) => 1e-6 + ((1 - 2e-6) * step) / STEPS);
  return boxOf(shares.map((v) => shares.map((u) => convert([west + u * (east - west), south + v * (north - south)]))));
}

/** Whole turns that bring a longitude near `home`, which is `NaN` where there are no longitudes. */
const turnsTo = (home: number, longitude: number): number => 360 * Math.round((home - longitude) / 360) || 0;
const turnedTo = (home: number, position: Position): Position =>
  withHeightOf(position, [position[0] + turnsTo(home, position[0]), position[1]]);

type Paths = readonly (readonly Position[])[];

const movedEast = (paths: Paths, by: number): Paths =>
  by === 0 ? paths : paths.map((path) => path.map((point) => withHeightOf(point, [point[0] + by, point[1]])));

/**
 * For land across 180°, or counted from 0° to 360°. Each shape moves as a whole. On land that goes round the globe, one that
 * lies across the seam is cut there.
 */
function allTurnedTo(home: number, box: Box, { polygons, lines, models }: Shapes): Shapes {
  function piecesOf(paths: Paths, cut: (aroundZero: Paths) => Paths[]): Paths[] {
    const [west, , east] = boxOf(paths);
    const nearest = turnsTo(home, (west + east) / 2);
    const isOnBothSides = [nearest - 360, nearest + 360].some((by) => west + by < box[2] && east + by > box[0]);
    if (!isOnBothSides) return [movedEast(paths, nearest)];
    return cut(movedEast(paths, -home)).map((piece) => movedEast(piece, home));
  }
  const cutRings = (rings: Paths): Paths[] =>
    cutPolygon(rings.map(closed), true).map((piece) => piece.map((ring) => ring.slice(0, -1)));
  const cutPath = ([path]: Paths): Paths[] => cutLine(path!).map((piece) => [piece]);
  return {
    polygons: polygons.flatMap((polygon) => piecesOf(polygon.rings, cutRings).map((rings) => ({ ...polygon, rings }))),
    lines: lines.flatMap((line) => piecesOf([line.points], cutPath).map(([points]) => ({ ...line, points: points! }))),
    models: models.map((model) => ({ ...model, position: turnedTo(home, model.position) })),
  };
}

/** The longitudes and latitudes that land covers, counted around `home`. */
function degreesCovered(land: Box, home: number, { forward, inverse }: CrsConverter): Box {
  const box = convertBox(land, (position) => turnedTo(home, inverse(position)));
  const [hasSouthPole, hasNorthPole] = [-90, 90].map((latitude) => {
    const [x, y] = forward([home, latitude]);
    return x > land[0] && x < land[2] && y > land[1] + 1 && y < land[3] - 1;
  });
  if (!hasSouthPole && !hasNorthPole) return box;
  return [home - 180, hasSouthPole ? -90 : box[1], home + 180, hasNorthPole ? 90 : box[3]];
}

/** Past the side of a map of the world, a position would come in at the other side. */
function trustedDegrees(box: Box): Box {
  const [west, south, east, north] = grown(box, FAR_DEGREES);
  const isAllRound = east - west > 300;
  return [isAllRound ? box[0] : west, Math.max(south, -90), isAllRound ? box[2] : east, Math.min(north, 90)];
}

function near({ polygons, lines, models }: Shapes, box: Box): Shapes {
  return {
    polygons: polygons.filter(({ rings }) => meet(boxOf(rings), box)),
    lines: lines.filter(({ points }) => meet(boxOf([points]), box)),
    models: models.filter(({ position }) => meet(boxOf([[position]]), box)),
  };
}

function converted({ polygons, lines, models }: Shapes, box: Box, convert: (position: Position) => Position): Shapes {
  const fits = (points: readonly Position[]): boolean => isWithin(boxOf([points]), box);
  return {
    polygons: polygons.flatMap((polygon) => {
      const rings = polygon.rings.map((ring) => (fits(ring) ? ring : clipPolygon(ring, box)).map(convert));
      return rings[0]!.length < 3 ? [] : { ...polygon, rings: rings.filter(({ length }) => length >= 3) };
    }),
    lines: lines.flatMap((line) =>
      (fits(line.points) ? [line.points] : clipPolyline(line.points, box)).map((points) => ({
        ...line,
        points: points.map(convert),
      })),
    ),
    models: models.map((model) => ({ ...model, position: convert(model.position) })),
  };
}

async function converterFor(own: GeoKeys, land: GeoKeys, { onNotice }: ReadOptions): Promise<CrsConverter | undefined> {
  const [hasOwn, hasLand] = [own, land].map((keys) => Object.keys(keys).length > 0);
  if (!hasOwn || !hasLand) {
    const lack = hasOwn ? "The land has no CRS" : hasLand ? "It has no CRS" : "Neither it nor the land has a CRS";
    onNotice?.(`${lack}, so its coordinates are taken as they are.`, { code: "no-crs" });
    return undefined;
  }
  const converter = await converterBetween(own, land, onNotice);
  if (!converter || !("obstacle" in converter)) return converter;
  const [whose, tool] =
    converter.obstacle === own ? ["its", "it with ogr2ogr"] : ["the land's", "the land with gdalwarp"];
  throw new FormatError(
    `${whose} CRS, ${titleOf(converter.obstacle)}, cannot be converted. Reproject ${tool} -t_srs first.`,
    { code: "unsupported" },
  );
}

/** The shapes that lie on a field, in its coordinates. */
export async function ontoLand(vectors: Vectors, field: Heightfield, options: ReadOptions): Promise<Shapes> {
  if (countOf(vectors) === 0) throw new FormatError("it holds no shapes");
  const own = vectors.crs?.geoKeys ?? {};
  const land = keysOf(field);
  const converter = await converterFor(own, land, options);
  const [west, south, east, north] = landBox(field);
  const middle: Position = [(west + east) / 2, (south + north) / 2];
  const [home] = converter?.inverse(middle) ?? middle;
  const wraps = isInDegrees(own) && Object.keys(land).length > 0;
  let box = landBox(field);
  if (converter) box = wraps ? degreesCovered(box, home, converter) : convertBox(box, converter.inverse);
  if (!(box[0] <= box[2]))
    throw new FormatError(`the land lies where ${titleOf(land)} cannot be converted to its CRS, ${titleOf(own)}`, {
      code: "unsupported",
    });
  const size = Math.max(box[2] - box[0], box[3] - box[1]);
  const placed = wraps ? allTurnedTo(home, box, vectors) : vectors;
  const kept = near(placed, grown(box, NEAR * size));
  if (countOf(near(kept, box)) === 0) {
    const cause = converter ? ` in ${titleOf(own)}` : "";
    const hint =
      !converter && isGeographic(own) && !isGeographic(land)
        ? " They look like degrees, and the land has no CRS to convert them to."
        : "";
    throw new FormatError(
      `its shapes miss the land. They span ${describe(boxOf(positionsOf(vectors)))}${cause}, and the land ${describe(box)}.${hint}`,
      { code: "shapes-off-land" },
    );
  }
  const missing = countOf(placed) - countOf(kept);
  if (missing > 0)
    options.onNotice?.(
      `Of its ${countOf(vectors)} shapes, ${missing} ${missing > 1 ? "lie" : "lies"} off the land, and ${missing > 1 ? "are" : "is"} left out.`,
      { code: "shapes-off-land" },
    );
  if (!converter) return kept;
  const trusted = wraps ? trustedDegrees(box) : grown(box, isGeographic(own) ? FAR_DEGREES : FAR_UNITS);
  return converted(kept, trusted, (position) => {
    const result = converter.forward(position);
    if (Number.isNaN(result[0]))
      throw new FormatError(`its position ${position.join(", ")} has no place in the land's CRS, ${titleOf(land)}`);
    const expected = middle[0] + (wraps ? position[0] - home : 0);
    return turnedTo(isInDegrees(land) ? expected : NaN, withHeightOf(position, result));
  });
}
