import type { Ellipsoid } from "../definition.js";
import { asin, atanh, cos, DEGREE, latitudeOfMercator, mercatorOf, settle, sin } from "./angles.js";

/** The lengths and auxiliary latitudes of an ellipsoid, after Snyder, Map Projections: A Working Manual (1987), chapter 3. */
export class Spheroid {
  readonly radius: number;
  readonly eccentricitySquared: number;
  readonly eccentricity: number;
  readonly thirdFlattening: number;
  /** The mean length of a radian of meridian. */
  readonly rectifyingRadius: number;

  constructor({ semiMajorAxis, flattening }: Ellipsoid) {
    const n = flattening / (2 - flattening);
    this.radius = semiMajorAxis;
    this.eccentricitySquared = flattening * (2 - flattening);
    this.eccentricity = Math.sqrt(this.eccentricitySquared);
    this.thirdFlattening = n;
    this.rectifyingRadius = (semiMajorAxis / (1 + n)) * (1 + (n * n) / 4 + (n * n * n * n) / 64);
  }

  /** The radius of curvature from east to west. */
  primeVertical(latitude: number): number {
    const sine = sin(latitude);
    return this.radius / Math.sqrt(1 - this.eccentricitySquared * sine * sine);
  }

  /** The radius of curvature from north to south. */
  meridional(latitude: number): number {
    const ratio = this.primeVertical(latitude) / this.radius;
    return this.radius * (1 - this.eccentricitySquared) * ratio * ratio * ratio;
  }

  parallelRadius(latitude: number): number {
    return this.primeVertical(latitude) * cos(latitude);
  }

  /** Metres along a meridian from the equator. */
  arc(latitude: number): number {
    const n = this.thirdFlattening;
    const waves =
      ((9 * n * n) / 16 - 1.5) * n * sin(2 * latitude) +
      (15 / 16 - (15 * n * n) / 32) * n * n * sin(4 * latitude) -
      (35 / 48) * n * n * n * sin(6 * latitude);
    return this.rectifyingRadius * (latitude * DEGREE + waves);
  }

  latitudeOfArc(arc: number): number {
    return settle(0, (latitude) => (arc - this.arc(latitude)) / this.meridional(latitude) / DEGREE);
  }

  /** Mercator's northing, in radians of longitude. */
  isometric(latitude: number): number {
    return mercatorOf(latitude) - this.eccentricity * atanh(this.eccentricity * sin(latitude));
  }

  latitudeOfIsometric(isometric: number): number {
    const e = this.eccentricity;
    return settle(0, (latitude) => latitudeOfMercator(isometric + e * atanh(e * sin(latitude))) - latitude);
  }

  /** The area from the equator to a latitude, for each radian of longitude. */
  area(latitude: number): number {
    return this.areaBySine(sin(latitude));
  }

  latitudeOfArea(area: number): number {
    const slope = this.area(90);
    return asin(settle(0, (sine) => (area - this.areaBySine(sine)) / slope));
  }

  /** Metres from the centre: towards longitude 0, longitude 90 and the north pole. */
  geocentric(longitude: number, latitude: number): [number, number, number] {
    const across = this.parallelRadius(latitude);
    const up = this.primeVertical(latitude) * (1 - this.eccentricitySquared) * sin(latitude);
    return [across * cos(longitude), across * sin(longitude), up];
  }

  private areaBySine(sine: number): number {
    const { radius, eccentricity: e, eccentricitySquared: e2 } = this;
    const stretched = e === 0 ? sine : atanh(e * sine) / e;
    return ((radius * radius * (1 - e2)) / 2) * (sine / (1 - e2 * sine * sine) + stretched);
  }
}
