import { type CrsDefinition, type Datum, type Ellipsoid, ellipsoidFrom, type Projected } from "../definition.js";
import { methodWhere } from "../projections/methods.js";
import { PARAMETER_NAMES, PARAMETERS, parametersFrom } from "../projections/parameters.js";
import {
  registeredConversion,
  registeredDatum,
  registeredEllipsoid,
  registeredGeographic,
  registeredMeridian,
  registeredProjected,
  registeredUnit,
} from "../register/register.js";
import { lengthNamed, unitWithCode } from "../units.js";
import { definitionFromWkt } from "../wkt/read.js";
import { citedWkt, codeOf, GeoKey, type GeoKeys, isGeographic, numberKey, textKey } from "./geo-keys.js";

const WEB_MERCATOR = 3857;
const PARIS = 8903;

function ownLength(keys: GeoKeys): number | undefined {
  return unitWithCode(numberKey(keys, GeoKey.LinearUnits)) ?? numberKey(keys, GeoKey.LinearUnitSize);
}

/** Metres in a unit of a projected CRS: by its own key, or else its code, or else the words of its citation. */
export function horizontalUnit(keys: GeoKeys): number {
  const citation = textKey(keys, GeoKey.ProjectedCitation) ?? textKey(keys, GeoKey.Citation) ?? "";
  return (
    ownLength(keys) ??
    registeredUnit(numberKey(keys, GeoKey.ProjectedCrs)) ??
    definitionFromWkt(citedWkt(keys) ?? "")?.projected?.unit ??
    lengthNamed(/\bL?Units = ([^|\n]*)/.exec(citation)?.[1] ?? citation.split(" + ")[0]!) ??
    1
  );
}

function ownAngle(keys: GeoKeys): number | undefined {
  const radians = numberKey(keys, GeoKey.AngularUnitSize);
  return unitWithCode(numberKey(keys, GeoKey.AngularUnits)) ?? (radians && (radians * 180) / Math.PI);
}

/** Degrees in a unit of a geographic CRS. */
export const angularUnit = (keys: GeoKeys): number => definitionOf(keys)?.angleUnit ?? ownAngle(keys) ?? 1;

/** The one that the keys spell out. */
export function ownEllipsoid(keys: GeoKeys): Ellipsoid | undefined {
  const major = numberKey(keys, GeoKey.SemiMajorAxis) ?? NaN;
  const inverse = numberKey(keys, GeoKey.InverseFlattening);
  const minor = numberKey(keys, GeoKey.SemiMinorAxis) ?? major;
  if (inverse || minor === major) return ellipsoidFrom(major, inverse ?? 0);
  return major > 0 && minor > 0 && minor < major ? { semiMajorAxis: major, flattening: 1 - minor / major } : undefined;
}

function ownShift(keys: GeoKeys): Pick<Datum, "toWgs84"> {
  const shift = keys[GeoKey.ToWgs84];
  return typeof shift === "object" && shift.length >= 3 && shift.every(Number.isFinite) ? { toWgs84: shift } : {};
}

function ownDatum(keys: GeoKeys, angleUnit: number): Datum | undefined {
  const registered = registeredDatum(numberKey(keys, GeoKey.Datum));
  const ellipsoid =
    registered?.ellipsoid ?? ownEllipsoid(keys) ?? registeredEllipsoid(numberKey(keys, GeoKey.Ellipsoid));
  const citation = textKey(keys, GeoKey.GeodeticCitation) ?? "";
  const longitude = numberKey(keys, GeoKey.PrimeMeridianLongitude);
  // GDAL garbles the longitude of a meridian that is given in grads.
  const meridianCode = citation.includes("Primem = Paris|") ? PARIS : numberKey(keys, GeoKey.PrimeMeridian);
  const primeMeridian =
    registeredMeridian(meridianCode) ?? (longitude ? longitude * angleUnit : registered?.primeMeridian);
  const name = /Datum = ([^|]*)/.exec(citation)?.[1];
  return ellipsoid && { code: registered?.code, name, ellipsoid, primeMeridian: primeMeridian ?? 0 };
}

function geographicOf(keys: GeoKeys): CrsDefinition | undefined {
  const registered = registeredGeographic(numberKey(keys, GeoKey.GeodeticCrs));
  const angleUnit = ownAngle(keys) ?? registered?.angleUnit ?? 1;
  const datum = registered?.datum ?? ownDatum(keys, angleUnit);
  return datum && angleUnit > 0 ? { ...registered, datum: { ...datum, ...ownShift(keys) }, angleUnit } : undefined;
}

function ownConversion(keys: GeoKeys, angleUnit: number): Pick<Projected, "method" | "parameters"> | undefined {
  const code = numberKey(keys, GeoKey.Method);
  const method = code === undefined ? undefined : methodWhere(({ geoTiff }) => geoTiff === code);
  const factors = { angle: angleUnit, length: horizontalUnit(keys), ratio: 1 };
  const parameters = parametersFrom(
    PARAMETER_NAMES.flatMap((name) => {
      const { kind, geoKeys } = PARAMETERS[name];
      const value = geoKeys.map((key) => numberKey(keys, key)).find((found) => found !== undefined);
      return value === undefined ? [] : [[name, value * factors[kind]] as const];
    }),
  );
  return method && parameters && { method, parameters };
}

function projectedOf(keys: GeoKeys): CrsDefinition | undefined {
  const geographic = geographicOf(keys);
  if (!geographic) return undefined;
  const registered = registeredConversion(numberKey(keys, GeoKey.Projection));
  const conversion = registered ?? ownConversion(keys, geographic.angleUnit);
  if (!conversion) return undefined;
  const projected = { ...conversion, unit: horizontalUnit(keys), axes: conversion.method.axes ?? "en" } as const;
  // The standard has the angles in the unit of the geographic CRS. Until 2025 GDAL wrote them in degrees.
  return { ...geographic, projected, isAmbiguous: !registered && geographic.angleUnit !== 1 };
}

/** GeoTIFF has no method for Web Mercator, so files without its code are known by name alone. */
function isNamedWebMercator(keys: GeoKeys): boolean {
  const names = [GeoKey.Citation, GeoKey.ProjectedCitation].map((key) => textKey(keys, key)).join();
  return /(Pseudo|Web|Maps_Global)[ _-]Mercator/i.test(names);
}

/** It is `undefined` for a CRS that is not understood. */
export function definitionOf(keys: GeoKeys): CrsDefinition | undefined {
  const code = codeOf(keys);
  if (isGeographic(keys) && (code !== undefined || citedWkt(keys) === undefined)) return geographicOf(keys);
  const registered = registeredProjected(code ?? (isNamedWebMercator(keys) ? WEB_MERCATOR : undefined));
  if (registered) {
    const unit = ownLength(keys) ?? registered.projected!.unit;
    return unit > 0 ? { ...registered, projected: { ...registered.projected!, unit } } : undefined;
  }
  const cited = definitionFromWkt(citedWkt(keys) ?? "");
  return cited ? { ...cited, datum: { ...cited.datum, ...ownShift(keys) } } : projectedOf(keys);
}
