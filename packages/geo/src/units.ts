import { numbersIn } from "./register/table.js";
import { UNITS } from "./register/tables/units.js";

/** In metres. */
export const FOOT = 0.3048;
/** That of the United States, in metres. */
export const SURVEY_FOOT = 1200 / 3937;
const SURVEY_FOOT_CODE = 9003;

/** Metres or degrees in the unit with this EPSG code. */
export function unitWithCode(code: number | undefined): number | undefined {
  return code === SURVEY_FOOT_CODE ? SURVEY_FOOT : numbersIn(UNITS, code)[0];
}

/** The EPSG code of a unit of length. */
export function codeOfLength(metres: number | undefined): number | undefined {
  const codes = [...UNITS.matchAll(/^(90\d\d|1025|1033)\|/gm)].map(([, code]) => Number(code));
  return codes.find((code) => Math.abs(unitWithCode(code)! / (metres ?? NaN) - 1) < 3e-8);
}

const NAMED_LENGTHS: readonly (readonly [name: RegExp, metres: number])[] = [
  [/^(m|met(re|er)s?)( ?(a\.?s\.?l|a?msl|above .*))?$/i, 1],
  [/^(dm|decimet(re|er)s?)$/i, 0.1],
  [/^(cm|centimet(re|er)s?)$/i, 0.01],
  [/^(mm|millimet(re|er)s?)$/i, 0.001],
  [/^([µμu]m|micromet(re|er)s?|microns?)$/i, 1e-6],
  [/^(km|kilomet(re|er)s?)$/i, 1000],
  [/^(in|inch(es)?)$/i, 0.0254],
  [/^(yd|yards?)$/i, 0.9144],
  [/^(fath|fathoms?)$/i, 1.8288],
];

/** Metres in the unit that these words name. */
export function lengthNamed(name: string): number | undefined {
  if (/ftUS|\bus[- _]?(survey)?[- _]?(ft|foot|feet)\b|f(oo|ee)t_US/i.test(name)) return SURVEY_FOOT;
  if (/\b(ft|foot|feet)\b/i.test(name)) return FOOT;
  const whole = name.trim().replace(/\.$/, "");
  return NAMED_LENGTHS.find(([pattern]) => pattern.test(whole))?.[1];
}
