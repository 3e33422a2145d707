import { cos, DEGREE, latitudeOfMercator, mercatorOf } from "./angles.js";
import type { Projection, ProjectionMaker } from "./projection.js";

/** `radius` is the width of a radian of longitude. */
function cylinder(radius: number, yAt: (latitude: number) => number, latitudeAt: (y: number) => number): Projection {
  return {
    forward: (longitude, latitude) => [radius * longitude * DEGREE, yAt(latitude)],
    inverse: (x, y) => [x / radius / DEGREE, latitudeAt(y)],
  };
}

/** Older files give the parallel of true scale as the latitude of the origin. */
export const mercator: ProjectionMaker = (spheroid, { latitude = 0, parallel1 = latitude, scale = 1 }) => {
  const radius = parallel1 === 0 ? scale * spheroid.radius : spheroid.parallelRadius(parallel1);
  return cylinder(
    radius,
    (each) => (Math.abs(each) < 90 ? radius * spheroid.isometric(each) : NaN),
    (y) => spheroid.latitudeOfIsometric(y / radius),
  );
};

/** The sphere's formula, whatever the ellipsoid. */
export const webMercator: ProjectionMaker = (spheroid, { parallel1 = 0, scale = 1 }) => {
  const radius = scale * spheroid.radius * cos(parallel1);
  return cylinder(
    radius,
    (latitude) => (Math.abs(latitude) < 90 ? radius * mercatorOf(latitude) : NaN),
    (y) => latitudeOfMercator(y / radius),
  );
};

/** The sphere's formula, whatever the ellipsoid. */
export const equirectangular: ProjectionMaker = ({ radius }, { latitude: origin = 0, parallel1 = 0 }) =>
  cylinder(
    radius * cos(parallel1),
    (latitude) => radius * (latitude - origin) * DEGREE,
    (y) => origin + y / radius / DEGREE,
  );

export const cylindricalEqualArea: ProjectionMaker = (spheroid, { parallel1 = 0 }) => {
  const radius = spheroid.parallelRadius(parallel1);
  return cylinder(
    radius,
    (latitude) => spheroid.area(latitude) / radius,
    (y) => spheroid.latitudeOfArea(y * radius),
  );
};

export const miller: ProjectionMaker = (spheroid) => {
  const radius = Math.sqrt(spheroid.area(90));
  return cylinder(
    radius,
    (latitude) => (radius * mercatorOf(0.8 * latitude)) / 0.8,
    (y) => latitudeOfMercator((0.8 * y) / radius) / 0.8,
  );
};
