import type { CrsDefinition, Projected } from "../definition.js";
import { PARAMETER_NAMES, PARAMETERS } from "../projections/parameters.js";
import { datumNameOf } from "../register/datum-names.js";
import { meridianName } from "../register/register.js";
import { definitionFromWkt } from "./read.js";

const COMPASS: Record<string, readonly [name: string, direction: string]> = {
  e: ["Easting", "EAST"],
  w: ["Westing", "WEST"],
  n: ["Northing", "NORTH"],
  s: ["Southing", "SOUTH"],
};

const quoted = (name: string | undefined): string => `"${(name ?? "Unknown").replace(/["\r\n]/g, "")}"`;
const tidy = (value: number): number => Number(value.toPrecision(15));

function geographicWkt({ datum, angleUnit }: CrsDefinition, name?: string): string {
  const { semiMajorAxis, flattening } = datum.ellipsoid;
  const datumName = datumNameOf(datum);
  const shift = datum.toWgs84 && [...datum.toWgs84, 0, 0, 0, 0].slice(0, 7);
  const parts = [
    quoted(datumName),
    `SPHEROID["Unknown",${semiMajorAxis},${flattening && tidy(1 / flattening)}]`,
    ...(shift ? [`TOWGS84[${shift.join()}]`] : []),
    ...(datum.code ? [`AUTHORITY["EPSG","${datum.code}"]`] : []),
  ];
  const meridian = `PRIMEM[${quoted(meridianName(datum.primeMeridian))},${tidy(datum.primeMeridian)}]`;
  const unit = `UNIT["${angleUnit === 1 ? "Degree" : "Unit"}",${tidy((angleUnit * Math.PI) / 180)}]`;
  return `GEOGCS[${quoted(name ?? datumName)},DATUM[${parts.join()}],${meridian},${unit}]`;
}

/** Readers tell the forms of one method apart by name, and ignore the parameters that a form does not have. */
function formOf({ method, parameters }: Projected): Pick<Projected, "parameters"> & { name: string } {
  const name = method.names[0]!;
  const { latitude = 0, parallel1, parallel2, scale = 1, longitude, easting, northing } = parameters;
  const origin = { longitude, easting, northing };
  if (name === "Mercator") {
    const parallel = parallel1 ?? latitude;
    return parallel === 0
      ? { name: "Mercator_1SP", parameters: { ...origin, scale } }
      : { name: "Mercator_2SP", parameters: { ...origin, parallel1: parallel } };
  }
  if (name === "Polar_Stereographic")
    return { name, parameters: { ...origin, latitude: parallel1 ?? parameters.latitude ?? 90, scale } };
  if (!name.startsWith("Lambert_Conformal_Conic") || name.endsWith("Belgium")) return { name, parameters };
  if (parallel1 === undefined)
    return { name: "Lambert_Conformal_Conic_1SP", parameters: { ...origin, latitude, scale } };
  const cone = { ...origin, latitude, parallel1, parallel2: parallel2 ?? parallel1 };
  return scale === 1
    ? { name: "Lambert_Conformal_Conic_2SP", parameters: cone }
    : { name: "Lambert_Conformal_Conic", parameters: { ...cone, scale } };
}

/** Version 1, as GDAL writes it. */
export function wktFrom(definition: CrsDefinition, name?: string): string {
  const { projected, angleUnit } = definition;
  if (!projected) return geographicWkt(definition, name);
  const { unit, axes } = projected;
  const form = formOf(projected);
  const parameters = PARAMETER_NAMES.flatMap((each) => {
    const { kind, wkt } = PARAMETERS[each];
    const value = form.parameters[each] ?? (["longitude", "easting", "northing"].includes(each) ? 0 : undefined);
    return value === undefined
      ? []
      : `PARAMETER["${wkt}",${tidy(value / { length: unit, angle: angleUnit, ratio: 1 }[kind])}]`;
  });
  const directions = Array.from(axes, (initial) => `AXIS["${COMPASS[initial]![0]}",${COMPASS[initial]![1]}]`);
  const parts = [
    quoted(name),
    geographicWkt(definition),
    `PROJECTION["${form.name}"]`,
    ...parameters,
    `UNIT["${unit === 1 ? "Meter" : "Unit"}",${unit}]`,
    ...(axes === "en" && !projected.method.axes ? [] : directions),
  ];
  return `PROJCS[${parts.join()}]`;
}

/** The same CRS with the names and parameters that GDAL expects for its method, if it is understood. */
export function standardWkt(text: string): string | undefined {
  const definition = definitionFromWkt(text);
  return definition && wktFrom(definition, definition.projected?.method.names[0]);
}
