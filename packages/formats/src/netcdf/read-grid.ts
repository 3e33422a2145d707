import { GeoKey, type GeoKeys, horizontalUnit, isGeographic, WGS84_KEYS } from "@orogen/geo/keys";
import type { Heightfield } from "@orogen/heightmap";
import { damaged, FormatError, type ReadOptions } from "../format.js";
import { askedChannel } from "../heights/channels.js";
import { declaredUnit } from "../heights/declared.js";
import { checkSize } from "../heights/stored-values.js";
import { mapField, type StoredMap } from "../maps/map-field.js";
import { type Affine, orient, placementOf } from "../maps/placement.js";
import { isAboutOtherPole, isLatitude, isLongitude, metresIn, runsEast, runsNorth, spanOf } from "./axes.js";
import { numbersOf, textOf, type Variable } from "./dataset.js";
import { keysOfMapping } from "./grid-mapping.js";

// A grid by the CF conventions, or in the layout of GMT 3.

type Grid = Pick<StoredMap, "width" | "height" | "data" | "placement" | "keys">;
type Finder = (name: string | undefined) => Variable | undefined;

const HEIGHTS = /^(z|dem|bed|surface|band1)$|elev|height|altitude|topo|bathy|depth/i;
/** What the library that wrote the file puts where nothing was written. */
const DEFAULT_FILLS: Record<number, number | undefined> = { 16: -32767, 32: -2147483647 };

function chooseVariable(all: readonly Variable[], options: ReadOptions): Variable | undefined {
  const helpers = all.flatMap((each) => ["bounds", "coordinates"].flatMap((key) => textOf(each, key)?.split(/\s+/)));
  const grids = all.filter(
    (each) => each.shape.length > 1 && each.signedBits !== undefined && !helpers.includes(each.name),
  );
  if (grids.length === 0) return undefined;
  const names = grids.map(({ name }) => name);
  const asked = askedChannel(names, options);
  if (asked !== undefined) return grids[asked];
  const chosen =
    grids.find(({ name }) => HEIGHTS.test(name)) ??
    grids.find((each) => HEIGHTS.test(textOf(each, "standard_name") ?? "")) ??
    grids[0]!;
  if (grids.length > 1)
    options.onNotice?.(`Of its variables ${names.join(", ")}, the heights are read from ${chosen.name}.`, {
      code: "channel-chosen",
      option: "channel",
    });
  return chosen;
}

function transposed(values: Float32Array, width: number, height: number): Float32Array {
  return values.map((_, post) => values[(post % width) * height + Math.floor(post / width)]!);
}

function conventionalGrid(variable: Variable, find: Finder, options: ReadOptions): Grid {
  const [rows = 0, columns = 0] = variable.shape.slice(-2);
  checkSize(columns, rows);
  const slices = variable.shape.slice(0, -2).reduce((product, size) => product * size, 1);
  if (slices === 0) throw damaged(`its variable ${variable.name} is empty`);
  if (variable.dimensions.slice(0, -2).some((name) => runsEast(find(name)) || runsNorth(find(name))))
    throw new FormatError(
      `${variable.name} runs along ${variable.dimensions.join(", ")}, but the map must be the last two. ncpdq -a reorders them.`,
      { code: "unsupported" },
    );
  if (slices > 1)
    options.onNotice?.(`Only the first of the ${slices} grids in ${variable.name} is read.`, { code: "band-chosen" });
  const axes = variable.dimensions.slice(-2).map((name, index) => {
    const axis = find(name);
    const fits = axis?.signedBits !== undefined && axis.shape.join() === String([rows, columns][index]);
    return fits ? axis : undefined;
  });
  const isTransposed = (runsNorth(axes[1]) || runsEast(axes[0])) && !runsNorth(axes[0]);
  const [yAxis, xAxis] = isTransposed ? axes.toReversed() : axes;
  const [height, width] = isTransposed ? [columns, rows] : [rows, columns];
  const stored = variable.plane(rows, columns);
  const data = isTransposed ? transposed(stored, width, height) : stored;

  const metres = metresIn(xAxis);
  const mapping = find(textOf(variable, "grid_mapping")?.split(":")[0]);
  const keys = keysOfMapping(mapping, metres ?? 1) ?? (isLongitude(xAxis) && isLatitude(yAxis) ? WGS84_KEYS : {});
  const x = spanOf(xAxis, options);
  const y = spanOf(yAxis, options);
  if (x && y) {
    // Coordinates may be in kilometres where the CRS is in metres.
    const ratio = metres && !isGeographic(keys) ? metres / horizontalUnit(keys) : 1;
    const unit = Math.abs(ratio - 1) < 1e-4 ? 1 : ratio;
    const affine: Affine = [x.step * unit, 0, x.first * unit, 0, y.step * unit, y.first * unit];
    const placement = placementOf(affine, 0.5, width, height);
    if (!placement || !isAboutOtherPole(xAxis)) return { width, height, data, keys, placement };
    // Its cells measure as any degrees do, but it has no place on a north-up map.
    const middle = [0, y.first + (y.step * (height - 1)) / 2] as const;
    const rotated = { middle, column: [x.step, 0], row: [0, y.step] } as const;
    return { width, height, data, keys: WGS84_KEYS, placement: { ...placement, rotated } };
  }
  // With no coordinates, the first row is the southern one.
  orient(data, width, { flipRows: !y || y.step > 0, flipColumns: false });
  const [x0 = NaN, perColumn = 0, xPerRow = 0, y0 = 0, yPerColumn = 0, perRow = 0] = numbersOf(mapping, "GeoTransform");
  const placement = placementOf([perColumn, xPerRow, x0, yPerColumn, perRow, y0], 0, width, height);
  return { width, height, data, keys, placement };
}

/** All the heights in one list, from the north, with the size and the bounds in lists of two. */
function oldGmtGrid(variable: Variable, find: Finder): Grid {
  const pairOf = (name: string): number[] =>
    find(name)?.signedBits === undefined ? [] : Array.from(find(name)!.list());
  const [width = 0, height = 0] = pairOf("dimension");
  checkSize(width, height);
  if (variable.shape[0] !== width * height) throw damaged(`its heights do not fill its ${width}×${height} grid`);
  const [west = NaN, east = NaN] = pairOf("x_range");
  const [south = NaN, north = NaN] = pairOf("y_range");
  const boundsCells = numbersOf(variable, "node_offset")[0] === 1;
  const less = boundsCells ? 0 : 1;
  const affine: Affine = [(east - west) / (width - less), 0, west, 0, (south - north) / (height - less), north];
  const keys = isLongitude(find("x_range")) ? WGS84_KEYS : {};
  return {
    width,
    height,
    keys,
    data: variable.plane(height, width),
    placement: placementOf(affine, less / 2, width, height),
  };
}

/** Turns what the attributes call missing or invalid into no-data, in place. */
function markMissing(values: Float32Array, variable: Variable): void {
  const bits = variable.signedBits!;
  const [lowest = -Infinity] = numbersOf(variable, "valid_min");
  const [highest = Infinity] = numbersOf(variable, "valid_max");
  const range = variable.attributes.has("valid_range") ? numbersOf(variable, "valid_range") : [lowest, highest];
  const isUnsigned = bits > 0 && (textOf(variable, "_Unsigned") === "true" || (bits === 8 && range[1] === 255));
  const turn = isUnsigned ? Number(1n << BigInt(bits)) : 0;
  const stored = (value: number): number => Math.fround(value < 0 ? value + turn : value);
  const fill = numbersOf(variable, "_FillValue")[0] ?? (isUnsigned ? undefined : DEFAULT_FILLS[bits]);
  const missing = [fill ?? NaN, ...numbersOf(variable, "missing_value")].map(stored);
  // Some files give the range of packed values in metres, against the conventions.
  const isPacked = (numbersOf(variable, "scale_factor")[0] ?? 1) !== 1 || !!numbersOf(variable, "add_offset")[0];
  const [least = -Infinity, most = Infinity] = isPacked ? [] : range.map(stored);
  for (let post = 0; post < values.length; post++) {
    const value = stored(values[post]!);
    values[post] = value < least || value > most || missing.includes(value) ? NaN : value;
  }
}

/** It is `undefined` if there is no grid. */
export function readGrid(all: readonly Variable[], options: ReadOptions): Heightfield | undefined {
  const find: Finder = (name) => all.find((each) => each.name === name);
  const listed = find("dimension") && find("z")?.signedBits !== undefined ? find("z") : undefined;
  const variable = chooseVariable(all, options) ?? listed;
  if (!variable) return undefined;
  const grid = variable.shape.length > 1 ? conventionalGrid(variable, find, options) : oldGmtGrid(variable, find);
  markMissing(grid.data, variable);
  const direction =
    textOf(variable, "positive") ?? (/depth/.test(textOf(variable, "standard_name") ?? "") ? "down" : "");
  const depth: GeoKeys = /^down$/i.test(direction) ? { [GeoKey.VerticalCitation]: "depth" } : {};
  const [scale] = numbersOf(variable, "scale_factor");
  const [offset] = numbersOf(variable, "add_offset");
  const unit = declaredUnit(textOf(variable, "units"), options);
  return mapField({ ...grid, keys: { ...grid.keys, ...depth }, scale, offset, unit }, options);
}
