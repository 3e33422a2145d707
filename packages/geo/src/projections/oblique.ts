import { atan2, atanh, cos, DEGREE, sin, sinh, turned } from "./angles.js";
import { guessFlat, type Pair, type Projection, type ProjectionMaker, withSolvedInverse } from "./projection.js";
import type { ProjectionParameters } from "./parameters.js";
import { gaussSphere, seenFrom } from "./sphere.js";
import type { Spheroid } from "./spheroid.js";

/** Mercator's projection of Gauss's sphere, along the great circle that leaves the centre at `azimuth`. */
function hotine(spheroid: Spheroid, parameters: ProjectionParameters, startsAtEquator: boolean): Projection {
  const { latitude = 0, azimuth = 0, gridAngle = azimuth, scale = 1 } = parameters;
  const gauss = gaussSphere(spheroid, latitude);
  const sphere = seenFrom(gauss.centre, gauss);
  const radius = scale * gauss.radius;
  const fromEquator = atan2(sin(gauss.centre), cos(gauss.centre) * Math.abs(cos(azimuth)));
  const start = startsAtEquator ? fromEquator * DEGREE : 0;
  return {
    forward(...place) {
      const [east, north, up] = sphere.toLocal(...place);
      const [across, along] = turned(east, north, azimuth);
      return turned(radius * atanh(across), radius * (atan2(along, up) * DEGREE + start), -gridAngle);
    },
    inverse(x, y) {
      const [across, along] = turned(x / radius, y / radius, gridAngle);
      const angle = (along - start) / DEGREE;
      return sphere.fromLocal([...turned(sinh(across), sin(angle), -azimuth), cos(angle)]);
    },
  };
}

export const hotineFromEquator: ProjectionMaker = (spheroid, parameters) => hotine(spheroid, parameters, true);
export const hotineFromCentre: ProjectionMaker = (spheroid, parameters) => hotine(spheroid, parameters, false);

const times = ([a, b]: Pair, [c, d]: Pair): Pair => [a * c - b * d, a * d + b * c];

/** Σ cₖ zᵏ from k = 1, for the complex z = north + i·east, as metres east and north. */
function polynomial(coefficients: readonly Pair[], z: Pair, radius: number): Pair {
  const [north, east] = coefficients.reduceRight<Pair>((sum, [re, im]) => times([sum[0] + re, sum[1] + im], z), [0, 0]);
  return [radius * east, radius * north];
}

/** Madagascar's: a transverse Mercator of Gauss's sphere, bent by a cubic. */
export const laborde: ProjectionMaker = (spheroid, { latitude = 0, azimuth = 0, scale = 1 }) => {
  const gauss = gaussSphere(spheroid, latitude);
  const sphere = seenFrom(gauss.centre, gauss);
  const bend: Pair[] = [
    [1, 0],
    [0, 0],
    [(1 - cos(2 * azimuth)) / 12, sin(2 * azimuth) / 12],
  ];
  return withSolvedInverse(
    (...place) => {
      const [east, north, up] = sphere.toLocal(...place);
      return polynomial(bend, [atan2(north, up) * DEGREE, atanh(east)], scale * gauss.radius);
    },
    guessFlat(spheroid, latitude),
  );
};

/** From Reilly (1973). */
const NEW_ZEALAND: readonly Pair[] = [
  [0.7557853228, 0],
  [0.249204646, 0.003371507],
  [-0.001541739, 0.04105856],
  [-0.10162907, 0.01727609],
  [-0.26623489, -0.36249218],
  [-0.6870983, -1.1651967],
];

export const newZealand: ProjectionMaker = (spheroid, { latitude: origin = -41 }) =>
  withSolvedInverse(
    (longitude, latitude) =>
      polynomial(
        NEW_ZEALAND,
        [spheroid.isometric(latitude) - spheroid.isometric(origin), longitude * DEGREE],
        spheroid.radius,
      ),
    guessFlat(spheroid, origin),
  );

/** A plane at the height of a town. */
export const colombiaUrban: ProjectionMaker = (spheroid, { latitude: origin = 0, height = 0 }) => {
  const across = spheroid.primeVertical(origin);
  const along = spheroid.meridional(origin);
  const bend = sin(origin) / cos(origin) / (2 * along * across);
  return withSolvedInverse(
    (longitude, latitude) => {
      const east = spheroid.parallelRadius(latitude) * longitude * DEGREE;
      const north = along * ((latitude - origin) * DEGREE + bend * east * east);
      return [(1 + height / across) * east, (1 + height / spheroid.meridional((latitude + origin) / 2)) * north];
    },
    guessFlat(spheroid, origin),
  );
};
