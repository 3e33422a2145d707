import { portable } from "../numeric/portable-math.js";
import type { Georeference, GroundScale } from "./georeference.js";
import type { FieldShape, Spacing } from "./heightfield.js";

/** Spacing that is further than this share from the map's did not come from it. */
const UNRELATED = 0.01;
/** Spacing that is right within this share is left alone. */
const CLOSE = 0.001;

const WGS84_DEGREES: GroundScale = {
  parallels: "even",
  semiMajorAxis: 6378137,
  flattening: 1 / 298.257223563,
  equator: 0,
  degreesPerUnit: { x: 1, y: 1 },
};

const differs = (a: Spacing, b: Spacing, share: number): boolean =>
  Math.abs(a.x / b.x - 1) > share || Math.abs(a.y / b.y - 1) > share;

/** Metres per radian of longitude and of latitude. */
function radii({ semiMajorAxis, flattening }: GroundScale, sinLatitude: number): Spacing {
  const eccentricitySquared = flattening * (2 - flattening);
  const w = 1 - eccentricitySquared * sinLatitude * sinLatitude;
  const primeVertical = semiMajorAxis / Math.sqrt(w);
  // A grid centred on a pole would have no width at all.
  const cosLatitude = Math.max(Math.sqrt(1 - sinLatitude * sinLatitude), 1e-6);
  return { x: primeVertical * cosLatitude, y: (primeVertical * (1 - eccentricitySquared)) / w };
}

type Rows = Pick<Georeference, "north" | "cellWidth" | "cellHeight">;

function evenSpacing(scale: GroundScale, { north, cellWidth, cellHeight }: Rows, rows: number): Spacing {
  const width = cellWidth * scale.degreesPerUnit.x;
  const height = cellHeight * scale.degreesPerUnit.y;
  const latitude = (north - scale.equator) * scale.degreesPerUnit.y - (height * rows) / 2;
  const { x, y } = radii(scale, portable.sinDegrees(latitude));
  return { x: (x * width * Math.PI) / 180, y: (y * height * Math.PI) / 180 };
}

/** Mercator's metres are true only at one parallel: 60° from it they are half as long. */
function mercatorSpacing(scale: GroundScale, { north, cellWidth, cellHeight }: Rows, rows: number): Spacing {
  const radius = Number((180 / Math.PI / scale.degreesPerUnit.x).toPrecision(12));
  const eccentricity = scale.parallels === "mercator" ? Math.sqrt(scale.flattening * (2 - scale.flattening)) : 0;
  const onSphere = portable.exp((2 * (north - scale.equator - (cellHeight * rows) / 2)) / radius);
  let stretch = onSphere;
  for (let round = 0; round < 6 && eccentricity > 0; round++) {
    const sine = (eccentricity * (stretch - 1)) / (stretch + 1);
    stretch = onSphere * portable.pow((1 + sine) / (1 - sine), eccentricity);
  }
  const { x, y } = radii(scale, (stretch - 1) / (stretch + 1));
  const cosLatitude = (2 * Math.sqrt(stretch)) / (stretch + 1);
  return { x: (x * cellWidth) / radius, y: ((eccentricity > 0 ? x : y * cosLatitude) * cellHeight) / radius };
}

/** The ground size of the cells of a grid, at its middle row. */
export function spacingOnGround(scale: GroundScale, grid: Rows, rows: number): Spacing {
  const spacing = (scale.parallels === "even" ? evenSpacing : mercatorSpacing)(scale, grid, rows);
  if (!scale.nominal) return spacing;
  const { unit, tolerance } = scale.nominal;
  const nominal = { x: grid.cellWidth * unit, y: grid.cellHeight * unit };
  return differs(spacing, nominal, tolerance) ? spacing : nominal;
}

/** The spacing that land has at another place on its map. One that did not come from the map is kept. */
export function spacingAt({ georeference, spacing, height }: FieldShape, moved: Rows, rows: number): Spacing {
  const crs = georeference?.crs;
  const scale = crs?.groundScale ?? (crs?.epsg === 4326 ? WGS84_DEGREES : undefined);
  if (!scale || differs(spacing, spacingOnGround(scale, georeference!, height), UNRELATED)) return spacing;
  const there = spacingOnGround(scale, moved, rows);
  return differs(there, spacing, CLOSE) && there.x * there.y < Infinity ? there : spacing;
}
