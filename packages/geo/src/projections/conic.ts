import { atan2, cos, DEGREE, exp, length, log, mercatorOf, settle, sin, tan } from "./angles.js";
import type { ProjectionParameters } from "./parameters.js";
import { guessFlat, NOWHERE, type Projection, type ProjectionMaker, withSolvedInverse } from "./projection.js";
import { gaussSphere, seenFrom } from "./sphere.js";
import type { Spheroid } from "./spheroid.js";

interface Cone {
  /** The share of a full turn that the unrolled cone fills. It is negative in the south, as are the radii. */
  readonly opening: number;
  readonly radiusAt: (latitude: number) => number;
  readonly latitudeAt: (radius: number) => number;
}

function unrolled({ opening, radiusAt, latitudeAt }: Cone, origin = 0, twist = 0): Projection {
  const apex = radiusAt(origin);
  const sign = Math.sign(opening);
  return {
    forward(longitude, latitude) {
      const radius = radiusAt(latitude);
      const angle = opening * longitude - twist;
      return [radius * sin(angle), apex - radius * cos(angle)];
    },
    inverse(x, y) {
      const longitude = (atan2(sign * x, sign * (apex - y)) + twist) / opening;
      return Math.abs(longitude) > 180.001 ? NOWHERE : [longitude, latitudeAt(sign * length(x, apex - y))];
    },
  };
}

/** The first standard parallel, and the opening: from the two where the cone cuts, or the one where it touches. */
function fitted(
  { latitude = 0, parallel1 = latitude, parallel2 = parallel1 }: ProjectionParameters,
  openingBetween: (first: number, second: number) => number,
): { parallel: number; opening: number } {
  const touches = Math.abs(parallel1 - parallel2) < 1e-8;
  return { parallel: parallel1, opening: touches ? sin(parallel1) : openingBetween(parallel1, parallel2) };
}

function conformalCone(spheroid: Spheroid, parameters: ProjectionParameters): Cone {
  const { parallel, opening } = fitted(
    parameters,
    (first, second) =>
      log(spheroid.parallelRadius(first) / spheroid.parallelRadius(second)) /
      (spheroid.isometric(second) - spheroid.isometric(first)),
  );
  const radius = ((parameters.scale ?? 1) * spheroid.parallelRadius(parallel)) / opening;
  const isometric = spheroid.isometric(parallel);
  return {
    opening,
    radiusAt: (latitude) => radius * exp(opening * (isometric - spheroid.isometric(latitude))),
    latitudeAt: (found) => spheroid.latitudeOfIsometric(isometric - log(found / radius) / opening),
  };
}

export const lambertConic: ProjectionMaker = (spheroid, parameters) =>
  unrolled(conformalCone(spheroid, parameters), parameters.latitude);

/** It is turned by 29.2985″. */
export const lambertBelgium: ProjectionMaker = (spheroid, parameters) =>
  unrolled(conformalCone(spheroid, parameters), parameters.latitude, 29.2985 / 3600);

export const nearConformal: ProjectionMaker = (spheroid, { latitude: origin = 0, scale = 1 }) => {
  const apex = (scale * spheroid.primeVertical(origin)) / tan(origin);
  const cubic = 1 / (6 * spheroid.meridional(origin) * spheroid.primeVertical(origin));
  const radiusAt = (latitude: number): number => {
    const arc = spheroid.arc(latitude) - spheroid.arc(origin);
    return apex - scale * arc * (1 + cubic * arc * arc);
  };
  const latitudeAt = (radius: number): number =>
    settle(origin, (latitude) => (radiusAt(latitude) - radius) / spheroid.radius / DEGREE);
  return unrolled({ opening: sin(origin), radiusAt, latitudeAt }, origin);
};

export const albers: ProjectionMaker = (spheroid, parameters) => {
  const squared = (latitude: number): number => spheroid.parallelRadius(latitude) * spheroid.parallelRadius(latitude);
  const { parallel, opening } = fitted(
    parameters,
    (first, second) => (squared(first) - squared(second)) / (2 * (spheroid.area(second) - spheroid.area(first))),
  );
  const atEquator = squared(parallel) + 2 * opening * spheroid.area(parallel);
  const cone: Cone = {
    opening,
    radiusAt: (latitude) => Math.sqrt(atEquator - 2 * opening * spheroid.area(latitude)) / opening,
    latitudeAt: (radius) => spheroid.latitudeOfArea((atEquator - radius * radius * opening * opening) / (2 * opening)),
  };
  return unrolled(cone, parameters.latitude);
};

export const equidistantConic: ProjectionMaker = (spheroid, parameters) => {
  const { parallel, opening } = fitted(
    parameters,
    (first, second) =>
      (spheroid.parallelRadius(first) - spheroid.parallelRadius(second)) / (spheroid.arc(second) - spheroid.arc(first)),
  );
  const atEquator = spheroid.parallelRadius(parallel) / opening + spheroid.arc(parallel);
  const cone: Cone = {
    opening,
    radiusAt: (latitude) => atEquator - spheroid.arc(latitude),
    latitudeAt: (radius) => spheroid.latitudeOfArc(atEquator - radius),
  };
  return unrolled(cone, parameters.latitude);
};

/** A conformal cone on Gauss's sphere, whose axis leans from the pole by `azimuth`. */
export const krovak: ProjectionMaker = (spheroid, parameters) => {
  const { latitude = 49.5, azimuth = 30.28813975, parallel1 = 78.5, scale = 1 } = parameters;
  const gauss = gaussSphere(spheroid, latitude);
  const sphere = seenFrom(90 - azimuth, gauss);
  const opening = sin(parallel1);
  return withSolvedInverse(
    (...place) => {
      const [east, north, up] = sphere.toLocal(...place);
      const growth = exp(opening * (mercatorOf(parallel1) - mercatorOf(atan2(up, length(east, north)))));
      const radius = (scale * gauss.radius * growth) / tan(parallel1);
      const angle = opening * atan2(east, -north);
      return [radius * sin(angle), -radius * cos(angle)];
    },
    guessFlat(spheroid, 90 - azimuth),
  );
};

/** A point on a circle that bends towards `apex`, `along` metres from its lowest point. */
function alongCircle(along: number, apex: number): readonly [x: number, rise: number] {
  if (!Number.isFinite(apex)) return [along, 0];
  const angle = apex && along / apex / DEGREE;
  return [apex * sin(angle), 2 * apex * sin(angle / 2) * sin(angle / 2)];
}

export const polyconic: ProjectionMaker = (spheroid, { latitude: origin = 0 }) =>
  withSolvedInverse(
    (longitude, latitude) => {
      const radius = spheroid.parallelRadius(latitude);
      const [x, rise] = alongCircle(radius * longitude * DEGREE, radius / sin(latitude));
      return [x, spheroid.arc(latitude) - spheroid.arc(origin) + rise];
    },
    guessFlat(spheroid, origin),
  );

/** About the equator, it is the sinusoidal projection. */
export const bonne: ProjectionMaker = (spheroid, { latitude: origin = 0, parallel1 = origin }) =>
  withSolvedInverse(
    (longitude, latitude) => {
      const north = spheroid.arc(latitude) - spheroid.arc(parallel1);
      const apex = spheroid.parallelRadius(parallel1) / sin(parallel1) - north;
      const [x, rise] = alongCircle(spheroid.parallelRadius(latitude) * longitude * DEGREE, apex);
      return [x, north + rise];
    },
    guessFlat(spheroid, parallel1),
  );
