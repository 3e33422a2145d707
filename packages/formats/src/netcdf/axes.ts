import { lengthNamed } from "@orogen/geo/keys";
import { damaged, type ReadOptions } from "../format.js";
import { textOf, type Variable } from "./dataset.js";

// What the coordinates of a dimension say about it.

type Axis = Variable | undefined;

const describe = (axis: Axis): string =>
  axis ? [axis.name, ...["axis", "standard_name", "units"].map((name) => textOf(axis, name))].join(" ") : "";

export const isLongitude = (axis: Axis): boolean => /\blon(gitude)?\b|degrees?_?e/i.test(describe(axis));
export const isLatitude = (axis: Axis): boolean => /\blat(itude)?\b|degrees?_?n/i.test(describe(axis));
export const runsEast = (axis: Axis): boolean =>
  isLongitude(axis) || /\b(x|easting)\b|_x_|_longitude/i.test(describe(axis));
export const runsNorth = (axis: Axis): boolean =>
  isLatitude(axis) || /\b(y|northing)\b|_y_|_latitude/i.test(describe(axis));

/** Degrees about a pole other than the Earth's, as in regional climate models. */
export const isAboutOtherPole = (axis: Axis): boolean => /grid_l(at|ong)itude/.test(describe(axis));

/** The length of its unit, which may be a multiple such as `100 km`. */
export function metresIn(axis: Axis): number | undefined {
  const [, times = 1, name = ""] = /^\s*([\d.]+(?:e\d+)?)?\s*(.*)/.exec(textOf(axis, "units") ?? "")!;
  const metres = lengthNamed(name.replaceAll("_", " "));
  return metres && metres * Number(times);
}

/** The first coordinate and the step. */
export function spanOf(axis: Axis, { onNotice }: ReadOptions): { first: number; step: number } | undefined {
  if (!axis || axis.shape[0]! < 2) return undefined;
  const values = Array.from(axis.list());
  // Longitudes may jump back at 180° or 360°.
  if (isLongitude(axis))
    for (let at = 2; at < values.length; at++)
      values[at]! -= 360 * Math.round((values[at]! - 2 * values[at - 1]! + values[at - 2]!) / 360);
  const first = values[0]!;
  const step = (values.at(-1)! - first) / (values.length - 1);
  const worst = values.reduce((most, value, at) => Math.max(most, Math.abs((value - first) / step - at)), 0);
  if (!Number.isFinite(worst)) throw damaged(`its coordinates ${axis.name} do not run one way`);
  if (worst > 0.25)
    onNotice?.(
      `Its ${axis.name} is not evenly spaced, so posts are up to ${worst.toFixed(1)} cells from their places.`,
      {
        code: "uneven-grid",
      },
    );
  return { first, step };
}
