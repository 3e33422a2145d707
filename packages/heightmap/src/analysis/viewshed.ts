import { distanceParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter } from "../definition/parameters.js";
import { ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { mapFrameOf } from "../ports/features.js";

const EARTH_RADIUS = 6_378_137;
/** Air bends light around the globe, and so hides a seventh of its curvature. */
const IN_AIR = 6 / 7;

interface Observer {
  readonly column: number;
  readonly row: number;
  /** The height of the eye, and how far that is above the ground. */
  readonly level: number;
  readonly eyeHeight: number;
  readonly targetHeight: number;
  /** Metres that the globe falls away, for each m² of distance. */
  readonly drop: number;
  readonly mostSquared: number;
}

function postOf(field: Heightfield, x: number | undefined, y: number | undefined): number {
  const { width, height, data } = field;
  if (x === undefined || y === undefined) return Math.max(data.indexOf(field.range().max), 0);
  const map = mapFrameOf(field);
  const [column, row] = map.toPosts([x, y]).map(Math.round) as [number, number];
  if (column < 0 || row < 0 || column >= width || row >= height) {
    const [from, to] = [map.toMap(0, height - 1), map.toMap(width - 1, 0)].map((corner) =>
      corner.map((value) => +value.toPrecision(9)).join(", "),
    );
    const problem = `and y are ${x}, ${y}, which is outside the land. That reaches from ${from!} to ${to!}`;
    throw new ParameterError("viewshed", "x", problem, { code: "outside-data" });
  }
  if (Number.isNaN(data[row * width + column]))
    throw new ParameterError("viewshed", "x", `and y are ${x}, ${y}, where the land has no height`, {
      code: "outside-data",
    });
  return row * width + column;
}

/**
 * Works along a row, away from the observer. `nearer` and `horizons` hold, for the row before and for this one, how far above the
 * eye the ground or its shadow lies. A post is in the shadow of the plane through the eye and its two neighbours towards the eye.
 */
function sweepRow(
  { width, spacing, data }: Heightfield,
  { column, row: eyeRow, level, eyeHeight, targetHeight, drop, mostSquared }: Observer,
  row: number,
  way: number,
  nearer: Float64Array,
  horizons: Float64Array,
  seen: Float32Array,
): void {
  const down = Math.abs(row - eyeRow);
  const southSquared = down * spacing.y * down * spacing.y;
  const count = way > 0 ? width - column : column + 1;
  const step = spacing.x;
  let beside = 0;
  let diagonal = 0;
  for (let x = column, across = 0; across < count; x += way, across++) {
    const post = row * width + x;
    const squared = across * step * across * step + southSquared;
    const ground = data[post]! - level - drop * squared;
    const above = nearer[x]!;
    // The division does not wait for the post before, so that the processor can start it early.
    const per = 1 / ((across > down ? across : down) - 1);
    let shadow =
      across < down
        ? (diagonal * across + above * (down - across)) * per
        : diagonal * down * per + beside * ((across - down) * per);
    if (across < 2 && down < 2) shadow = Number.isNaN(ground) ? -eyeHeight : ground;
    horizons[x] = beside = ground > shadow ? ground : shadow;
    diagonal = above;
    if (ground + targetHeight >= shadow) seen[post] = squared <= mostSquared ? 1 : 0;
    else if (Number.isNaN(ground)) seen[post] = NaN;
  }
}

/**
 * What can be seen from a place, by reference planes (Wang, Robinson and White 2000), in one visit to each post. No-data hides nothing.
 *
 * @example
 * ```ts
 * const seen = viewshed(dem, { x: 4200, y: 900, eyeHeight: 30 });
 * ```
 */
export const viewshed = defineOperator({
  id: "viewshed",
  title: "Viewshed",
  description: "What can be seen from a place",
  category: "analysis",
  reach: "global",
  masking: "multiply",
  output: { kind: "mask" },
  parameters: {
    x: numberParameter({ description: "East, in map coordinates; by default the summit", min: -1e9, max: 1e9 }),
    y: numberParameter({ description: "North, in map coordinates", min: -1e9, max: 1e9 }),
    eyeHeight: numberParameter({
      description: "Of the eye, above the ground",
      unit: "m",
      min: 0,
      max: 1e6,
      default: 2,
    }),
    targetHeight: numberParameter({
      description: "Of what is looked at, above the ground",
      unit: "m",
      min: 0,
      max: 1e6,
      default: 0,
    }),
    maxDistance: distanceParameter("Nothing further away is seen"),
    curvature: numberParameter({
      description: "How much of the globe's curvature counts; by default 6/7 on land with a CRS, and otherwise 0",
      min: 0,
      max: 2,
    }),
  },
  check: ({ x, y }) =>
    (x === undefined) === (y === undefined)
      ? undefined
      : [x === undefined ? "x" : "y", "is missing: give both x and y"],
  run(field, { x, y, eyeHeight, targetHeight, maxDistance = Infinity, curvature }, { progress }) {
    const { width, height, data, georeference } = field;
    const post = postOf(field, x, y);
    const radius = georeference?.crs?.groundScale?.semiMajorAxis ?? EARTH_RADIUS;
    const observer = {
      column: post % width,
      row: Math.floor(post / width),
      level: data[post]! + eyeHeight,
      eyeHeight,
      targetHeight,
      drop: (curvature ?? (georeference?.crs ? IN_AIR : 0)) / (2 * radius),
      mostSquared: maxDistance * maxDistance,
    };
    const seen = new Float32Array(data.length);
    let done = 0;
    for (const down of [1, -1]) {
      let nearer = new Float64Array(width);
      let horizons = new Float64Array(width);
      for (let row = observer.row; row >= 0 && row < height; row += down) {
        sweepRow(field, observer, row, 1, nearer, horizons, seen);
        sweepRow(field, observer, row, -1, nearer, horizons, seen);
        [nearer, horizons] = [horizons, nearer];
        progress(done++ / height);
      }
    }
    return field.with({ data: seen });
  },
});
