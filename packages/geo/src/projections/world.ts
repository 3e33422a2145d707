import { asin, cos, DEGREE, settle, sin } from "./angles.js";
import { guessFlat, type Pair, type ProjectionMaker, withSolvedInverse } from "./projection.js";
import { equalArea } from "./sphere.js";

// Maps of the whole world. But for Equal Earth, they use the sphere's formula whatever the ellipsoid.

/** `row` gives the width of a radian of longitude, and the northing, on the unit sphere. */
function withStraightParallels(row: (latitude: number) => Pair): ProjectionMaker {
  return (spheroid) =>
    withSolvedInverse((longitude, latitude) => {
      const [width, north] = row(latitude);
      return [spheroid.radius * width * longitude * DEGREE, spheroid.radius * north];
    }, guessFlat(spheroid));
}

/** The angle at which `area` has the share of its whole that the sphere has up to `latitude`. */
function angleOfArea(latitude: number, area: (angle: number) => number, slope: (angle: number) => number): number {
  if (Math.abs(latitude) >= 90) return latitude;
  const wanted = area(90) * sin(latitude);
  return settle(latitude / 2, (angle) => (wanted - area(angle)) / slope(angle) / DEGREE);
}

export const mollweide = withStraightParallels((latitude) => {
  const angle = angleOfArea(
    latitude,
    (each) => 2 * each * DEGREE + sin(2 * each),
    (each) => 2 + 2 * cos(2 * each),
  );
  return [((2 * Math.SQRT2) / Math.PI) * cos(angle), Math.SQRT2 * sin(angle)];
});

export const eckert4 = withStraightParallels((latitude) => {
  const angle = angleOfArea(
    latitude,
    (each) => each * DEGREE + sin(each) * (cos(each) + 2),
    (each) => 2 * cos(each) * (1 + cos(each)),
  );
  const size = 2 / Math.sqrt(Math.PI * (4 + Math.PI));
  return [size * (1 + cos(angle)), size * Math.PI * sin(angle)];
});

export const eckert6 = withStraightParallels((latitude) => {
  const angle = angleOfArea(
    latitude,
    (each) => each * DEGREE + sin(each),
    (each) => 1 + cos(each),
  );
  const size = 1 / Math.sqrt(2 + Math.PI);
  return [size * (1 + cos(angle)), 2 * size * angle * DEGREE];
});

/** Robinson's table, for every 5° from the equator. */
const WIDTHS = [
  1, 0.9986, 0.9954, 0.99, 0.9822, 0.973, 0.96, 0.9427, 0.9216, 0.8962, 0.8679, 0.835, 0.7986, 0.7597, 0.7186, 0.6732,
  0.6213, 0.5722, 0.5322,
];
const NORTHINGS = [
  0, 0.062, 0.124, 0.186, 0.248, 0.31, 0.372, 0.434, 0.4958, 0.5571, 0.6176, 0.6769, 0.7346, 0.7903, 0.8435, 0.8936,
  0.9394, 0.9761, 1,
];

/** By the cubic through the four nearest entries. */
function lookUp(table: readonly number[], latitude: number): number {
  const place = Math.abs(latitude) / 5;
  const first = Math.max(0, Math.min(table.length - 4, Math.floor(place) - 1));
  const [a = 0, b = 0, c = 0, d = 0] = table.slice(first, first + 4);
  const t = place - first;
  return a + t * (b - a + ((t - 1) / 2) * (c - 2 * b + a + ((t - 2) / 3) * (d - 3 * c + 3 * b - a)));
}

export const robinson = withStraightParallels((latitude) => [
  0.8487 * lookUp(WIDTHS, latitude),
  1.3523 * Math.sign(latitude) * lookUp(NORTHINGS, latitude),
]);

export const vanDerGrinten: ProjectionMaker = (spheroid) =>
  withSolvedInverse((longitude, latitude) => {
    const half = Math.PI * Math.sqrt(spheroid.area(90));
    const sine = Math.abs(latitude) / 90;
    const cosine = Math.sqrt(1 - sine * sine);
    if (sine < 1e-9 || Math.abs(longitude) < 1e-9 || cosine === 0)
      return [cosine && (half * longitude) / 180, (half * latitude) / 90 / (1 + cosine)];
    const a = Math.abs(180 / longitude - longitude / 180) / 2;
    const g = cosine / (sine + cosine - 1);
    const p = g * (2 / sine - 1);
    const sum = p * p + a * a;
    const x = (a * (g - p * p) + Math.sqrt(a * a * (g - p * p) * (g - p * p) - sum * (g * g - p * p))) / sum;
    const y = (p * (a * a + g) - a * Math.sqrt((a * a + 1) * sum - (a * a + g) * (a * a + g))) / sum;
    return [half * Math.sign(longitude) * x, half * Math.sign(latitude) * y];
  }, guessFlat(spheroid));

/** From Šavrič, Patterson and Jenny (2018). */
const EQUAL_EARTH = [1.340264, -0.081106, 0.000893, 0.003796] as const;

export const equalEarth: ProjectionMaker = (spheroid) => {
  const [a1, a2, a3, a4] = EQUAL_EARTH;
  const radius = Math.sqrt(spheroid.area(90));
  const { toSphere } = equalArea(spheroid);
  return withSolvedInverse((longitude, latitude) => {
    const angle = asin((Math.sqrt(3) / 2) * sin(toSphere(latitude)));
    const t = angle * DEGREE;
    const t2 = t * t;
    const t6 = t2 * t2 * t2;
    const slope = a1 + 3 * a2 * t2 + t6 * (7 * a3 + 9 * a4 * t2);
    const x = (2 * longitude * DEGREE * cos(angle)) / (Math.sqrt(3) * slope);
    return [radius * x, radius * t * (a1 + a2 * t2 + t6 * (a3 + a4 * t2))];
  }, guessFlat(spheroid));
};
