import { numbersIn } from "../register/table.js";
import { VERTICAL } from "../register/tables/units.js";
import { lengthNamed, unitWithCode } from "../units.js";
import { GeoKey, type GeoKeys, numberKey, textKey } from "./geo-keys.js";

/** Metres of height in one stored unit, if the band or the keys say. It is negative for depths. */
export function verticalUnit(keys: GeoKeys, bandUnit = ""): number | undefined {
  const system = numberKey(keys, GeoKey.VerticalCrs);
  const [registeredUnit, registeredSign] = numbersIn(VERTICAL, system);
  const name = textKey(keys, GeoKey.VerticalCitation) ?? textKey(keys, GeoKey.Citation)?.split(" + ")[1] ?? "";
  const sign = registeredSign ?? (/(\b|_)depth(\b|_)/i.test(name) ? -1 : 1);
  const metres =
    lengthNamed(bandUnit) ??
    unitWithCode(numberKey(keys, GeoKey.VerticalUnits)) ??
    unitWithCode(registeredUnit) ??
    lengthNamed(name) ??
    (system === undefined && sign > 0 ? undefined : 1);
  return metres && sign * metres;
}

/** The keys for the same land once its heights are converted to metres upwards. */
export function withMetricHeights(keys: GeoKeys): GeoKeys {
  const [, , metric] = numbersIn(VERTICAL, numberKey(keys, GeoKey.VerticalCrs));
  const citation = textKey(keys, GeoKey.Citation)?.split(" + ")[0];
  const converted = Object.fromEntries(Object.entries(keys).filter(([key]) => +key < GeoKey.VerticalCrs));
  if (citation !== undefined) converted[GeoKey.Citation] = citation;
  if (metric !== undefined) converted[GeoKey.VerticalCrs] = metric;
  return converted;
}
