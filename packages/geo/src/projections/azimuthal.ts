import { atan2, atanh, cos, DEGREE, exp, length, settle, sin, turned } from "./angles.js";
import { NOWHERE, type Projection, type ProjectionMaker, withSolvedInverse } from "./projection.js";
import { conformal, equalArea, gaussSphere, SAME_LATITUDES, seenFrom, type Sphere } from "./sphere.js";
import { Spheroid } from "./spheroid.js";

const isPole = (latitude: number): boolean => Math.abs(latitude) > 90 - 1e-8;

function fromAntipode(sphere: Sphere, diameter: number): Projection {
  return {
    forward(...place) {
      const [east, north, up] = sphere.toLocal(...place);
      return [(diameter * east) / (1 + up), (diameter * north) / (1 + up)];
    },
    inverse(x, y) {
      const tangent = length(x, y) / diameter;
      return sphere.fromLocal([(2 * x) / diameter, (2 * y) / diameter, 1 - tangent * tangent]);
    },
  };
}

/** It is true to scale at a parallel, or has a scale at the pole. Either comes as the latitude of the origin too. */
export const polarStereographic: ProjectionMaker = (spheroid, { latitude = 90, parallel1 = latitude, scale = 1 }) => {
  const { radius, eccentricity: e, eccentricitySquared: e2 } = spheroid;
  const parallel = Math.abs(parallel1);
  const diameter = isPole(parallel)
    ? (2 * scale * radius) / (Math.sqrt(1 - e2) * exp(e * atanh(e)))
    : spheroid.parallelRadius(parallel) * exp(spheroid.isometric(parallel));
  return fromAntipode(seenFrom(parallel1 < 0 ? -90 : 90, conformal(spheroid)), diameter);
};

/** Snyder's, by conformal latitudes. */
export const stereographic: ProjectionMaker = (spheroid, { latitude = 0, scale = 1 }) => {
  if (isPole(latitude)) return polarStereographic(spheroid, { latitude, scale });
  const latitudes = conformal(spheroid);
  const centre = latitudes.toSphere(latitude);
  return fromAntipode(seenFrom(centre, latitudes), (2 * scale * spheroid.parallelRadius(latitude)) / cos(centre));
};

/** The register's, by way of Gauss's sphere. */
export const doubleStereographic: ProjectionMaker = (spheroid, { latitude = 0, scale = 1 }) => {
  if (isPole(latitude)) return polarStereographic(spheroid, { latitude, scale });
  const gauss = gaussSphere(spheroid, latitude);
  return fromAntipode(seenFrom(gauss.centre, gauss), 2 * scale * gauss.radius);
};

export const lambertAzimuthal: ProjectionMaker = (spheroid, { latitude = 0 }) => {
  const latitudes = equalArea(spheroid);
  const centre = latitudes.toSphere(latitude);
  const sphere = seenFrom(centre, latitudes);
  const radius = Math.sqrt(spheroid.area(90));
  // The map is squeezed so as to be true to scale in every direction at its centre.
  const width = isPole(latitude) ? radius : spheroid.parallelRadius(latitude) / cos(centre);
  const height = (radius * radius) / width;
  return {
    forward(...place) {
      const [east, north, up] = sphere.toLocal(...place);
      const outward = Math.sqrt(2 / (1 + up));
      return [width * outward * east, height * outward * north];
    },
    inverse(x, y) {
      const chord = length(x / width, y / height);
      const inward = Math.sqrt(1 - (chord * chord) / 4);
      return sphere.fromLocal([(inward * x) / width, (inward * y) / height, 1 - (chord * chord) / 2]);
    },
  };
};

/** On the sphere of the same area. */
export const sphericalLambertAzimuthal: ProjectionMaker = (spheroid, parameters) =>
  lambertAzimuthal(new Spheroid({ semiMajorAxis: Math.sqrt(spheroid.area(90)), flattening: 0 }), parameters);

/** The sphere's formula, whatever the ellipsoid. */
export const gnomonic: ProjectionMaker = ({ radius }, { latitude = 0 }) => {
  const sphere = seenFrom(latitude, SAME_LATITUDES);
  return {
    forward(...place) {
      const [east, north, up] = sphere.toLocal(...place);
      return up > 0 ? [(radius * east) / up, (radius * north) / up] : NOWHERE;
    },
    inverse: (x, y) => sphere.fromLocal([x, y, radius]),
  };
};

export const orthographic: ProjectionMaker = (spheroid, { latitude: centre = 0, azimuth = 0, scale = 1 }) => {
  const sphere = seenFrom(centre, SAME_LATITUDES);
  const [originOut, , originUp] = spheroid.geocentric(0, centre);
  return withSolvedInverse(
    (...place) => {
      if (sphere.toLocal(...place)[2] < 0) return NOWHERE;
      const [out, east, up] = spheroid.geocentric(...place);
      const north = cos(centre) * (up - originUp) - sin(centre) * (out - originOut);
      return turned(scale * east, scale * north, azimuth);
    },
    (x, y) => {
      const [east, north] = turned(x / spheroid.radius, y / spheroid.radius, -azimuth);
      return sphere.fromLocal([east, north, Math.sqrt(Math.max(1e-4, 1 - east * east - north * north))]);
    },
  );
};

/** A great circle on Vincenty's auxiliary sphere: its end, and his terms for it. */
type Arc = Record<"east" | "north" | "up" | "sine" | "angle" | "sinAzimuth" | "cosSquared" | "middle", number>;

/** The length and direction of the geodesic from the centre, by Vincenty's method (1975). */
export const azimuthalEquidistant: ProjectionMaker = (spheroid, { latitude: centre = 0 }) => {
  const squash = Math.sqrt(1 - spheroid.eccentricitySquared);
  const flattening = 1 - squash;
  const reduced = (latitude: number): number => atan2(squash * sin(latitude), cos(latitude));
  const start = reduced(centre);
  const sphere = seenFrom(start, SAME_LATITUDES);

  function arcTo(longitude: number, end: number): Arc {
    const [east, north, up] = sphere.toLocal(longitude, end);
    const sine = length(east, north);
    const sinAzimuth = sine && (cos(start) * east) / sine;
    const cosSquared = 1 - sinAzimuth * sinAzimuth;
    const middle = cosSquared && up - (2 * sin(start) * sin(end)) / cosSquared;
    return { east, north, up, sine, angle: atan2(sine, up) * DEGREE, sinAzimuth, cosSquared, middle };
  }

  return withSolvedInverse(
    (longitude, latitude) => {
      const end = reduced(latitude);
      const onSphere = settle(longitude, (tried) => {
        const { up, sine, angle, sinAzimuth, cosSquared, middle } = arcTo(tried, end);
        const c = (flattening / 16) * cosSquared * (4 + flattening * (4 - 3 * cosSquared));
        const along = angle + c * sine * (middle + c * up * (2 * middle * middle - 1));
        return longitude + ((1 - c) * flattening * sinAzimuth * along) / DEGREE - tried;
      });
      const { east, north, up, sine, angle, cosSquared, middle } = arcTo(onSphere, end);
      const u2 = (cosSquared * spheroid.eccentricitySquared) / (squash * squash);
      const a = 1 + (u2 / 256) * (64 + u2 * (5 * u2 - 12));
      const b = (u2 / 512) * (128 + u2 * (37 * u2 - 64));
      const metres =
        spheroid.radius * squash * a * (angle - b * sine * (middle + (b / 4) * up * (2 * middle * middle - 1)));
      return sine === 0 ? [0, 0] : [(metres * east) / sine, (metres * north) / sine];
    },
    (x, y) => {
      const distance = length(x, y) || 1e-9;
      const angle = distance / spheroid.radius / DEGREE;
      return seenFrom(centre, SAME_LATITUDES).fromLocal([x * sin(angle), y * sin(angle), distance * cos(angle)]);
    },
  );
};
