import { type Georeference, portable, type Spacing } from "@orogen/heightmap";

export interface Ellipsoid {
  readonly semiMajorAxis: number;
  readonly flattening: number;
}

export const WGS84: Ellipsoid = { semiMajorAxis: 6378137, flattening: 1 / 298.257223563 };

/** Metres per radian of longitude and of latitude. */
function radii({ semiMajorAxis, flattening }: Ellipsoid, sinLatitude: number): Spacing {
  const eccentricitySquared = flattening * (2 - flattening);
  const w = 1 - eccentricitySquared * sinLatitude * sinLatitude;
  const primeVertical = semiMajorAxis / Math.sqrt(w);
  // A grid centred on a pole would have no width at all.
  const cosLatitude = Math.max(Math.sqrt(1 - sinLatitude * sinLatitude), 1e-6);
  return { x: primeVertical * cosLatitude, y: (primeVertical * (1 - eccentricitySquared)) / w };
}

/** The ground size of the cells of a grid in degrees, at its middle row. */
export function spacingOfDegrees(grid: Georeference, rows: number, ellipsoid: Ellipsoid): Spacing {
  const { x, y } = radii(ellipsoid, portable.sinDegrees(grid.north - (grid.cellHeight * rows) / 2));
  return { x: (x * grid.cellWidth * Math.PI) / 180, y: (y * grid.cellHeight * Math.PI) / 180 };
}

/** The same for Web Mercator, whose metres are true only at the equator: at 60° they are half as long. */
export function spacingOfWebMercator(grid: Georeference, rows: number): Spacing {
  const { semiMajorAxis } = WGS84;
  const stretch = portable.exp((2 * (grid.north - (grid.cellHeight * rows) / 2)) / semiMajorAxis);
  const { x, y } = radii(WGS84, (stretch - 1) / (stretch + 1));
  const cosLatitude = (2 * Math.sqrt(stretch)) / (stretch + 1);
  return { x: (x * grid.cellWidth) / semiMajorAxis, y: (y * cosLatitude * grid.cellHeight) / semiMajorAxis };
}

/** Whether a grid's coordinates could be longitudes and latitudes. Those of a projected map almost never could. */
export function fitsInDegrees(
  { west, north, cellWidth, cellHeight }: Georeference,
  columns: number,
  rows: number,
): boolean {
  const [east, south] = [west + cellWidth * (columns - 1), north - cellHeight * (rows - 1)];
  return west + cellWidth >= -180 && east <= 360 && north - cellHeight <= 90 && south >= -90;
}
