import {
  type CrsDefinition,
  type Datum,
  type Ellipsoid,
  ellipsoidFrom,
  isAxes,
  type Projected,
} from "../definition.js";
import { methodWhere } from "../projections/methods.js";
import { parametersFrom, parameterWhere } from "../projections/parameters.js";
import { unitWithCode } from "../units.js";
import { numbersIn, rowsIn } from "./table.js";
import { DATUMS, ELLIPSOIDS, GEOGRAPHIC, MERIDIANS } from "./tables/geographic.js";
import { CONVERSIONS, PROJECTED } from "./tables/projected.js";

// What the EPSG register says under a code.

type Code = number | undefined;

export function registeredEllipsoid(code: Code): Ellipsoid | undefined {
  const [semiMajorAxis = NaN, inverseFlattening = 0] = numbersIn(ELLIPSOIDS, code);
  return ellipsoidFrom(semiMajorAxis, inverseFlattening);
}

export const registeredMeridian = (code: Code): number | undefined => numbersIn(MERIDIANS, code)[0];

export function meridianName(longitude: number): string | undefined {
  const rows = MERIDIANS.split("\n").map((row) => row.split("|"));
  return rows.find(([, each]) => Math.abs(Number(each) - longitude) < 1e-7)?.[2];
}

export function registeredDatum(code: Code): Datum | undefined {
  const [ellipsoidCode, meridianCode] = numbersIn(DATUMS, code);
  const ellipsoid = registeredEllipsoid(ellipsoidCode);
  return ellipsoid && { code, ellipsoid, primeMeridian: registeredMeridian(meridianCode) ?? 0 };
}

export function registeredGeographic(code: Code): CrsDefinition | undefined {
  const [datumCode, unitCode, disputed] = numbersIn(GEOGRAPHIC, code);
  const datum = registeredDatum(datumCode);
  return datum && { datum, angleUnit: unitWithCode(unitCode) ?? 1, isAmbiguous: !!disputed };
}

export function registeredConversion(code: Code): Pick<Projected, "method" | "parameters"> | undefined {
  const [methodCode, ...cells] = rowsIn(CONVERSIONS, code)[0] ?? [];
  const method = methodWhere(({ epsg }) => epsg.includes(Number(methodCode)));
  const parameters = parametersFrom(
    cells.map((cell) => {
      const [parameterCode, value] = cell.split("=").map(Number);
      return [parameterWhere(({ epsg }) => epsg.includes(parameterCode!)), value!];
    }),
  );
  return method && parameters && { method, parameters };
}

/** Metres in a unit of a projected CRS, even of one whose method is not known here. */
export function registeredUnit(code: Code): number | undefined {
  const [geographicCode, , unitCode] = numbersIn(PROJECTED, code);
  return geographicCode && (unitWithCode(unitCode) ?? 1);
}

export function registeredProjected(code: Code): CrsDefinition | undefined {
  const [geographicCode, conversionCode, , ownAxes, disputed] = rowsIn(PROJECTED, code)[0] ?? [];
  const axes = ownAxes?.length ? ownAxes : "en";
  const geographic = registeredGeographic(Number(geographicCode));
  const conversion = registeredConversion(Number(conversionCode));
  if (!geographic || !conversion || !isAxes(axes)) return undefined;
  return { ...geographic, projected: { ...conversion, unit: registeredUnit(code)!, axes }, isAmbiguous: !!disputed };
}

export function registeredModel(code: Code): "Geographic" | "Projected" | undefined {
  return registeredUnit(code) ? "Projected" : registeredGeographic(code) && "Geographic";
}
