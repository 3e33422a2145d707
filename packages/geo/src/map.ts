import type { CrsDefinition } from "./definition.js";
import { wrapped } from "./projections/angles.js";
import type { Pair, Projection } from "./projections/projection.js";
import { Spheroid } from "./projections/spheroid.js";

/** Degrees from Greenwich on the CRS's own datum, to its coordinates, and back. Longitudes come back as they fall. */
export function mapOf({ datum, angleUnit, projected }: CrsDefinition): Projection {
  const { primeMeridian } = datum;
  if (!projected) {
    return {
      forward: (longitude, latitude) => [wrapped(longitude - primeMeridian) / angleUnit, latitude / angleUnit],
      inverse: (x, y) => [x * angleUnit + primeMeridian, Math.abs(y * angleUnit) <= 90 + 1e-9 ? y * angleUnit : NaN],
    };
  }
  const { method, parameters, unit, axes } = projected;
  const projection = method.make(new Spheroid(datum.ellipsoid), parameters);
  const meridian = primeMeridian + (parameters.longitude ?? 0);
  const way = method.countsBackwards ? -1 : 1;
  const falseEast = way * (parameters.easting ?? 0);
  const falseNorth = way * (parameters.northing ?? 0);
  const eastUnit = axes.includes("w") ? -unit : unit;
  const northUnit = axes.includes("s") ? -unit : unit;
  const inOrder = (first: number, second: number): Pair => (/^[ew]/.test(axes) ? [first, second] : [second, first]);
  return {
    forward(longitude, latitude) {
      const [east, north] = projection.forward(wrapped(longitude - meridian), latitude);
      return inOrder((east + falseEast) / eastUnit, (north + falseNorth) / northUnit);
    },
    inverse(x, y) {
      const [east, north] = inOrder(x, y);
      const [longitude, latitude] = projection.inverse(east * eastUnit - falseEast, north * northUnit - falseNorth);
      return [longitude + meridian, Math.abs(latitude) <= 90 + 1e-9 ? latitude : NaN];
    },
  };
}
