import { atan2, atanh, cos, cosh, DEGREE, sin, sinh, tan } from "./angles.js";
import { guessFlat, NOWHERE, type Pair, type ProjectionMaker, withSolvedInverse } from "./projection.js";
import { conformal, seenFrom } from "./sphere.js";

/** Beyond this easting, in radians, Krüger's series no longer holds. */
const FARTHEST = 2.6;

/** z + Σ cₖ sin 2kz, for the complex z = north + i·east. */
function withWaves(east: number, north: number, coefficients: readonly number[]): Pair {
  let x = east;
  let y = north;
  for (const [index, coefficient] of coefficients.entries()) {
    const times = 2 * (index + 1);
    x += coefficient * cos((times * north) / DEGREE) * sinh(times * east);
    y += coefficient * sin((times * north) / DEGREE) * cosh(times * east);
  }
  return [x, y];
}

/** Krüger's series to the fourth order, as in Karney (2011): good to a millimetre within 4,000 km of the meridian. */
export const transverseMercator: ProjectionMaker = (spheroid, { latitude = 0, scale = 1 }) => {
  const n = spheroid.thirdFlattening;
  const outward = [
    n * (1 / 2 + n * (-2 / 3 + n * (5 / 16 + (n * 41) / 180))),
    n * n * (13 / 48 + n * (-3 / 5 + (n * 557) / 1440)),
    n * n * n * (61 / 240 - (n * 103) / 140),
    (n * n * n * n * 49561) / 161280,
  ];
  const back = [
    -n * (1 / 2 + n * (-2 / 3 + n * (37 / 96 - n / 360))),
    -n * n * (1 / 48 + n * (1 / 15 - (n * 437) / 1440)),
    -n * n * n * (17 / 480 - (n * 37) / 840),
    (-n * n * n * n * 4397) / 161280,
  ];
  const sphere = seenFrom(0, conformal(spheroid));
  const radius = scale * spheroid.rectifyingRadius;
  const origin = scale * spheroid.arc(latitude);
  return {
    forward(...place) {
      const [east, north, up] = sphere.toLocal(...place);
      if (Math.abs(atanh(east)) > FARTHEST) return NOWHERE;
      const [x, y] = withWaves(atanh(east), atan2(north, up) * DEGREE, outward);
      return [radius * x, radius * y - origin];
    },
    inverse(x, y) {
      if (Math.abs(x / radius) > FARTHEST || Math.abs((y + origin) / radius) > Math.PI) return NOWHERE;
      const [east, north] = withWaves(x / radius, (y + origin) / radius, back);
      return sphere.fromLocal([sinh(east), sin(north / DEGREE), cos(north / DEGREE)]);
    },
  };
};

export const cassini: ProjectionMaker = (spheroid, { latitude: origin = 0, scale = 1 }) => {
  const e2 = spheroid.eccentricitySquared;
  return withSolvedInverse(
    (longitude, latitude) => {
      const a = longitude * DEGREE * cos(latitude);
      const a2 = a * a;
      const t = tan(latitude) * tan(latitude);
      const c = (e2 * cos(latitude) * cos(latitude)) / (1 - e2);
      const radius = spheroid.primeVertical(latitude);
      const x = radius * a * (1 - t * a2 * (1 / 6 + ((8 - t + 8 * c) * a2) / 120));
      const bend = radius * tan(latitude) * a2 * (1 / 2 + ((5 - t + 6 * c) * a2) / 24);
      return [scale * x, scale * (spheroid.arc(latitude) - spheroid.arc(origin) + bend)];
    },
    guessFlat(spheroid, origin),
  );
};

/** Vanua Levu's, whose northings fall a little short. */
export const hyperbolicCassini: ProjectionMaker = (spheroid, parameters) => {
  const { forward, inverse } = cassini(spheroid, parameters);
  return withSolvedInverse((longitude, latitude) => {
    const [x, y] = forward(longitude, latitude);
    return [x, y - (y * y * y) / (6 * spheroid.meridional(latitude) * spheroid.primeVertical(latitude))];
  }, inverse);
};
