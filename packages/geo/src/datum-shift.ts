import { type Datum, type Ellipsoid, WGS84_ELLIPSOID } from "./definition.js";
import { atan2, cos, DEGREE, length, sin, wrapped } from "./projections/angles.js";
import type { Pair, Projection } from "./projections/projection.js";
import { Spheroid } from "./projections/spheroid.js";
import { datumCodeOf } from "./register/datum-names.js";
import { rowsIn } from "./register/table.js";
import { DISPUTED, SHIFTS } from "./register/tables/shifts.js";

/** A position that may be further off than this, in metres, is worth a notice. */
export const GOOD_ENOUGH = 25;
/** How far datums that no shift is known for commonly lie from WGS 84. */
const UNKNOWN = 500;
/** Another program may choose a shift whose accuracy is worse by this many metres. */
const RIVAL_MARGIN = 5;
const ARC_SECOND = DEGREE / 3600;

/** `forward` goes to WGS 84. */
export interface DatumShift extends Projection {
  /** By how many metres the result may be off. */
  readonly doubt: number;
}

const same = (longitude: number, latitude: number): Pair => [longitude, latitude];

/** Bowring's formula, which is exact enough for a point so near the surface. */
function latitudeAt({ radius, eccentricitySquared: e2 }: Spheroid, across: number, up: number): number {
  const squash = Math.sqrt(1 - e2);
  const reduced = atan2(up, squash * across);
  const sine = sin(reduced);
  const cosine = cos(reduced);
  return atan2(up + (e2 * radius * sine * sine * sine) / squash, across - e2 * radius * cosine * cosine * cosine);
}

/** Helmert's transformation, in the position vector convention. */
function helmert(from: Ellipsoid, to: Ellipsoid, parameters: readonly number[]): Projection["forward"] {
  const [moveX = 0, moveY = 0, moveZ = 0] = parameters;
  const [turnX = 0, turnY = 0, turnZ = 0] = parameters.slice(3, 6).map((seconds) => seconds * ARC_SECOND);
  const scale = 1 + (parameters[6] ?? 0) / 1e6;
  const source = new Spheroid(from);
  const target = new Spheroid(to);
  return (longitude, latitude) => {
    const [x, y, z] = source.geocentric(longitude, latitude);
    const newX = moveX + scale * (x - turnZ * y + turnY * z);
    const newY = moveY + scale * (y + turnZ * x - turnX * z);
    const newZ = moveZ + scale * (z - turnY * x + turnX * y);
    return [longitude + wrapped(atan2(newY, newX) - longitude), latitudeAt(target, length(newX, newY), newZ)];
  };
}

/** Satellite datums are on GRS 80 or WGS 84, and agree within a few metres. */
const isModern = ({ semiMajorAxis, flattening }: Ellipsoid): boolean =>
  Math.abs(semiMajorAxis - WGS84_ELLIPSOID.semiMajorAxis) < 1.1 &&
  Math.abs(flattening - WGS84_ELLIPSOID.flattening) < 1e-8;

function shiftBy(ellipsoid: Ellipsoid, parameters: readonly number[], doubt: number): DatumShift {
  // The latitudes of a sphere are meant as they stand.
  const staysPut = parameters.every((value) => value === 0) && (ellipsoid.flattening === 0 || isModern(ellipsoid));
  if (staysPut) return { forward: same, inverse: same, doubt };
  const forward = helmert(ellipsoid, WGS84_ELLIPSOID, parameters);
  const back = helmert(
    WGS84_ELLIPSOID,
    ellipsoid,
    parameters.map((value) => -value),
  );
  return { forward, inverse: back, doubt };
}

/** In metres, for two places close together. */
function distanceBetween(first: Pair, second: Pair): number {
  const east = wrapped(first[0] - second[0]) * cos(first[1]);
  return length(east, first[1] - second[1]) * DEGREE * WGS84_ELLIPSOID.semiMajorAxis;
}

interface Candidate {
  readonly accuracy: number;
  readonly parameters: readonly number[];
  /** How many degrees the place lies outside its area. */
  readonly outside: number;
}

/** The register's shifts for a datum. The best for a place come first. */
function candidatesAt(code: number | undefined, place: Pair): Candidate[] {
  const candidates = rowsIn(SHIFTS, code).map((row) => {
    const [accuracy = 0, west = 0, south = 0, east = 0, north = 0, ...parameters] = row.map(Number);
    const width = east - west + (east < west ? 360 : 0);
    const beside = Math.abs(wrapped(place[0] - west - width / 2)) - width / 2;
    const outside = Math.max(0, beside, south - place[1], place[1] - north);
    return { accuracy, parameters, outside, area: width * (north - south) };
  });
  return candidates.sort((a, b) => a.outside - b.outside || a.accuracy - b.accuracy || a.area - b.area);
}

/** The CRS's own shift, or else the most accurate one that the register has for a place. */
export function shiftOf(datum: Datum, place: Pair): DatumShift {
  const { ellipsoid, toWgs84 } = datum;
  if (toWgs84) return shiftBy(ellipsoid, toWgs84, 0);
  const code = datumCodeOf(datum);
  const candidates = candidatesAt(code, place);
  const [best] = candidates;
  const isDisputed = rowsIn(DISPUTED, code).length > 0;
  const isTrusted = !isDisputed && (isModern(ellipsoid) || ellipsoid.flattening === 0);
  if (!best) return { forward: same, inverse: same, doubt: isTrusted ? 0 : UNKNOWN };
  const shift = shiftBy(ellipsoid, best.parameters, best.accuracy);
  const shifted = shift.forward(...place);
  const rivals = candidates
    .filter(({ outside, accuracy }) => outside === 0 && accuracy <= best.accuracy + RIVAL_MARGIN)
    .map(({ parameters }) => distanceBetween(shiftBy(ellipsoid, parameters, 0).forward(...place), shifted));
  // Outside its area a shift may be wholly wrong. Where the register gives no accuracy, a small one is still harmless.
  const isUnsure = best.outside > 0 || (isTrusted && best.accuracy > GOOD_ENOUGH);
  const doubt = isDisputed ? UNKNOWN : isUnsure ? distanceBetween(shifted, place) : best.accuracy;
  return { ...shift, doubt: Math.max(doubt, ...rivals) };
}
