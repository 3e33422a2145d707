import type { Crs, NoticeListener } from "@orogen/heightmap";
import { CrsError, crsTitle, toCrs } from "./crs.js";
import { type DatumShift, GOOD_ENOUGH, shiftOf } from "./datum-shift.js";
import { type CrsDefinition, type Datum, isEarth } from "./definition.js";
import { keysOfCrs } from "./keys/crs.js";
import { definitionOf } from "./keys/to-definition.js";
import { mapOf } from "./map.js";
import { NOWHERE, type Pair } from "./projections/projection.js";
import { datumCodeOf } from "./register/datum-names.js";

/** x and y on a map. Longitudes and eastings come first, as in GIS files. */
export type Coordinates = readonly [x: number, y: number];

/** Where a position cannot be converted, it gives `NaN`. */
export interface CrsConverter {
  readonly forward: (position: Coordinates) => Coordinates;
  readonly inverse: (position: Coordinates) => Coordinates;
}

/** What `crsConverter` may be told. */
export interface ConverterOptions {
  /** Told if positions may be more than 25 m off. */
  readonly onNotice?: NoticeListener;
}

function understood(crs: Crs): CrsDefinition {
  const definition = definitionOf(keysOfCrs(crs));
  if (!definition) throw new CrsError(`a CRS, ${crsTitle(crs)}, cannot be converted`, crs);
  return definition;
}

function isDisputed({ datum, projected, isAmbiguous }: CrsDefinition): boolean {
  const disputed = projected?.method.disputed;
  return !!isAmbiguous || disputed === "always" || (disputed === "ellipsoid" && datum.ellipsoid.flattening > 0);
}

function isSameDatum(first: Datum, second: Datum): boolean {
  const identity = (datum: Datum): string =>
    JSON.stringify([datum.toWgs84, datumCodeOf(datum) ?? [datum.name, datum.ellipsoid]]);
  return identity(first) === identity(second);
}

/**
 * Converts positions between two coordinate systems. An old datum has a shift for each region, and the first position that
 * is converted chooses it for all, so that land is never torn at a border between two.
 *
 * @example
 * ```ts
 * const { forward, inverse } = crsConverter("EPSG:4326", "EPSG:27700");
 * const [easting, northing] = forward([-5.0036, 56.7969]);
 * ```
 * @throws CrsError If either is not understood, or they are on different planets.
 */
export function crsConverter(from: Crs | string, to: Crs | string, { onNotice }: ConverterOptions = {}): CrsConverter {
  const systems = [toCrs(from), toCrs(to)] as const;
  const definitions = systems.map(understood);
  const [first, second] = definitions.map(({ datum }) => datum) as [Datum, Datum];
  const alien = [first, second].findIndex(({ ellipsoid }) => !isEarth(ellipsoid));
  if (alien >= 0 && first.ellipsoid.semiMajorAxis !== second.ellipsoid.semiMajorAxis)
    throw new CrsError(`a CRS, ${crsTitle(systems[alien]!)}, is of another planet`, systems[alien]);
  for (const crs of systems.filter((_, index) => isDisputed(definitions[index]!)))
    onNotice?.(`Programs differ in how they read a CRS, ${crsTitle(crs)}, so they may put the land elsewhere.`, {
      code: "crs-disputed",
    });

  const maps = definitions.map(mapOf);
  const needsShift = alien < 0 && !isSameDatum(first, second);
  let shifts: DatumShift[] | undefined;

  function shiftAt(place: Pair, index: number): DatumShift {
    const shift = shiftOf(definitions[index]!.datum, place);
    if (shift.doubt > GOOD_ENOUGH)
      onNotice?.(
        `No accurate shift is known here for the datum of a CRS, ${crsTitle(systems[index]!)}, so positions may be ` +
          `${shift.doubt < 100 ? "tens" : "hundreds"} of metres off.`,
        { code: "datum-unknown" },
      );
    return shift;
  }

  function convert([x, y]: Coordinates, source: number, target: number): Coordinates {
    let place = maps[source]!.inverse(x, y);
    if (!Number.isFinite(place[0] + place[1])) return NOWHERE;
    if (needsShift) {
      shifts ??= [shiftAt(place, 0), shiftAt(place, 1)];
      place = shifts[target]!.inverse(...shifts[source]!.forward(...place));
    }
    const result = maps[target]!.forward(...place);
    return Number.isFinite(result[0] + result[1]) ? result : NOWHERE;
  }

  return { forward: (position) => convert(position, 0, 1), inverse: (position) => convert(position, 1, 0) };
}
