import { asin, atan2, cos, latitudeOfMercator, length, mercatorOf, sin } from "./angles.js";
import type { Pair } from "./projection.js";
import type { Spheroid } from "./spheroid.js";

/** A point of the unit sphere, as seen from another. */
export type Local = readonly [east: number, north: number, up: number];

/** The ellipsoid mapped onto a sphere, and seen from a centre on the central meridian. */
export interface Sphere {
  readonly toLocal: (longitude: number, latitude: number) => Local;
  readonly fromLocal: (local: Local) => Pair;
}

export interface Auxiliary {
  readonly toSphere: (latitude: number) => number;
  readonly fromSphere: (latitude: number) => number;
  /** By which longitudes are multiplied. */
  readonly stretch: number;
}

export const SAME_LATITUDES: Auxiliary = { toSphere: (each) => each, fromSphere: (each) => each, stretch: 1 };

/** `centre` is a latitude on the sphere. */
export function seenFrom(centre: number, { toSphere, fromSphere, stretch }: Auxiliary): Sphere {
  const sinCentre = sin(centre);
  const cosCentre = cos(centre);
  return {
    toLocal(longitude, latitude) {
      const onSphere = toSphere(latitude);
      const outward = cos(onSphere) * cos(stretch * longitude);
      const polar = sin(onSphere);
      const east = cos(onSphere) * sin(stretch * longitude);
      return [east, cosCentre * polar - sinCentre * outward, sinCentre * polar + cosCentre * outward];
    },
    fromLocal([east, north, up]) {
      const outward = cosCentre * up - sinCentre * north;
      const polar = cosCentre * north + sinCentre * up;
      return [atan2(east, outward) / stretch, fromSphere(atan2(polar, length(east, outward)))];
    },
  };
}

export function conformal(spheroid: Spheroid, stretch = 1, shift = 0): Auxiliary {
  return {
    toSphere: (latitude) => latitudeOfMercator(stretch * spheroid.isometric(latitude) + shift),
    fromSphere: (latitude) => spheroid.latitudeOfIsometric((mercatorOf(latitude) - shift) / stretch),
    stretch,
  };
}

export function equalArea(spheroid: Spheroid): Auxiliary {
  const toPole = spheroid.area(90);
  return {
    toSphere: (latitude) => asin(spheroid.area(latitude) / toPole),
    fromSphere: (latitude) => spheroid.latitudeOfArea(sin(latitude) * toPole),
    stretch: 1,
  };
}

/** Gauss's conformal sphere, which fits the ellipsoid best around one latitude. `centre` is that latitude on the sphere. */
export function gaussSphere(spheroid: Spheroid, latitude: number): Auxiliary & { radius: number; centre: number } {
  const e2 = spheroid.eccentricitySquared;
  const cosSquared = cos(latitude) * cos(latitude);
  const stretch = Math.sqrt(1 + (e2 * cosSquared * cosSquared) / (1 - e2));
  const centre = asin(sin(latitude) / stretch);
  return {
    ...conformal(spheroid, stretch, mercatorOf(centre) - stretch * spheroid.isometric(latitude)),
    radius: Math.sqrt(spheroid.meridional(latitude) * spheroid.primeVertical(latitude)),
    centre,
  };
}
