import { lengthNamed } from "@orogen/geo/keys";
import type { ReadOptions } from "../format.js";
import { parseWritten } from "../text/written-number.js";

// What a file declares about its values, in words.

/** The name of a band's unit. One that is no length gets a notice. */
export function declaredUnit(name: string | undefined, { onNotice, range }: ReadOptions): string | undefined {
  if (name && !range && lengthNamed(name) === undefined)
    onNotice?.(`Its values are in "${name}", which is no length that Orogen knows. They are read as they are.`, {
      code: "unit-assumed",
    });
  return name;
}

/** Each C library has its own words for infinity and NaN, such as `-1.#INF` and `nan(ind)`. */
export function declaredNoData(text: string, { onNotice }: ReadOptions): number | undefined {
  const value = /inf/i.test(text) ? Infinity : parseWritten(text);
  if (value === undefined)
    onNotice?.(`Its no-data value, "${text}", is no number, and is ignored.`, {
      code: "no-data-unknown",
      option: "noData",
    });
  return value;
}
