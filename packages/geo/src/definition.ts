import type { Method } from "./projections/methods.js";
import type { ProjectionParameters } from "./projections/parameters.js";

export interface Ellipsoid {
  readonly semiMajorAxis: number;
  readonly flattening: number;
}

export const WGS84_ELLIPSOID: Ellipsoid = { semiMajorAxis: 6378137, flattening: 1 / 298.257223563 };

export interface Datum {
  /** Its EPSG code. */
  readonly code?: number;
  readonly name?: string;
  readonly ellipsoid: Ellipsoid;
  /** In degrees east of Greenwich. */
  readonly primeMeridian: number;
  /** Helmert's three or seven parameters, if the CRS brings its own. */
  readonly toWgs84?: readonly number[];
}

/** The compass points that x and y grow towards, by their initials. */
export type Axes = `${"e" | "w"}${"n" | "s"}` | `${"n" | "s"}${"e" | "w"}`;

export interface Projected {
  readonly method: Method;
  readonly parameters: ProjectionParameters;
  /** Metres in a unit of the map. */
  readonly unit: number;
  readonly axes: Axes;
}

/** All that is needed to put a map's coordinates on the globe, whichever way the CRS was described. */
export interface CrsDefinition {
  readonly datum: Datum;
  /** Degrees in a unit of longitude and latitude. */
  readonly angleUnit: number;
  readonly projected?: Projected;
  /** Programs differ in how they read this description. */
  readonly isAmbiguous?: boolean;
}

export const isAxes = (initials: string): initials is Axes => /^([ew][ns]|[ns][ew])$/.test(initials);

export const isEarth = ({ semiMajorAxis }: Ellipsoid): boolean => Math.abs(semiMajorAxis - 6.375e6) < 2e4;

/** An inverse flattening of 0 stands for a sphere. */
export function ellipsoidFrom(semiMajorAxis: number, inverseFlattening: number): Ellipsoid | undefined {
  const isSound = semiMajorAxis > 0 && semiMajorAxis < Infinity && (inverseFlattening === 0 || inverseFlattening > 1);
  return isSound ? { semiMajorAxis, flattening: inverseFlattening && 1 / inverseFlattening } : undefined;
}
