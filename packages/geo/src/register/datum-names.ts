import type { Datum } from "../definition.js";
import { rowsIn } from "./table.js";
import { DATUM_NAMES } from "./tables/datum-names.js";

const lettersOf = (name: string): string => name.toLowerCase().replace(/^d_|ensemble$|[^a-z\d]/g, "");

let codesByName: Map<string, number> | undefined;

function indexNames(): Map<string, number> {
  const rows = DATUM_NAMES.trim()
    .split("\n")
    .map((row) => row.split("|"));
  // Of two datums with one name, the older code is set last.
  return new Map(rows.reverse().flatMap(([code, ...names]) => names.map((name) => [lettersOf(name), Number(code)])));
}

/** Esri's files give a datum's name and no code. */
export function datumCodeOf({ code, name }: Datum): number | undefined {
  if (code !== undefined || name === undefined) return code;
  codesByName ??= indexNames();
  return codesByName.get(lettersOf(name));
}

export const datumNameOf = ({ code, name }: Datum): string | undefined => rowsIn(DATUM_NAMES, code)[0]?.[0] ?? name;
