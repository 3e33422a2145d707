import { distanceParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { clamp } from "../numeric/interpolation.js";
import { definePorts } from "../ports/define-ports.js";
import type { Feature, MapFrame, MapPosition } from "../ports/features.js";

const MOST_PLACES = 2e6;

interface Station {
  readonly column: number;
  readonly row: number;
  /** In metres along the line. */
  readonly distance: number;
  readonly height: number;
}

function heightAt(field: Heightfield, column: number, row: number): number {
  const { width, height } = field;
  const isInside = column >= -0.5 && row >= -0.5 && column <= width - 0.5 && row <= height - 0.5;
  return isInside ? field.sample(clamp(column, 0, width - 1), clamp(row, 0, height - 1)) : NaN;
}

/** The line's own points, and between each two, places at even steps of at most `step` metres. */
function stationsAlong(field: Heightfield, map: MapFrame, line: readonly MapPosition[], step: number): Station[] {
  const corners = line.map((position) => map.toPosts(position));
  const stations: Station[] = [];
  const add = (column: number, row: number, distance: number): number =>
    stations.push({ column, row, distance, height: heightAt(field, column, row) });
  add(...corners[0]!, 0);
  for (const [toColumn, toRow] of corners.slice(1)) {
    const { column, row, distance } = stations.at(-1)!;
    const east = (toColumn - column) * field.spacing.x;
    const south = (toRow - row) * field.spacing.y;
    const length = Math.sqrt(east * east + south * south);
    const count = Math.max(Math.ceil(length / step - 1e-6), 1);
    if (stations.length + count > MOST_PLACES)
      throw new ParameterError("profile", "step", `of ${step} m would give a line over ${MOST_PLACES} places`, {
        code: "too-large",
      });
    for (let index = 1; index <= count; index++) {
      const share = index / count;
      add(column + share * (toColumn - column), row + share * (toRow - row), distance + share * length);
    }
  }
  return stations;
}

function totalsOf(stations: readonly Station[]): Record<string, number> {
  const totals = { length: stations.at(-1)!.distance, climb: 0, descent: 0, steepest: 0 };
  for (let index = 1; index < stations.length; index++) {
    const rise = stations[index]!.height - stations[index - 1]!.height || 0;
    const run = stations[index]!.distance - stations[index - 1]!.distance;
    totals[rise > 0 ? "climb" : "descent"] += Math.abs(rise);
    if (run > 0) totals.steepest = Math.max(totals.steepest, Math.abs(rise) / run);
  }
  return Object.fromEntries(Object.entries(totals).map(([name, value]) => [name, +value.toPrecision(7)]));
}

function linesOf({ geometry }: Feature, index: number): readonly (readonly MapPosition[])[] {
  if (geometry.type === "LineString") return [geometry.coordinates];
  if (geometry.type === "MultiLineString") return geometry.coordinates;
  throw new ParameterError(
    "profile",
    "shapes",
    `has a wrong feature, number ${index + 1}: a ${geometry.type} is no line`,
  );
}

/**
 * The ground along lines. Each comes back with many points, whose third coordinate is the height, and with the properties `length`,
 * `climb` and `descent` in metres, and `steepest` as a grade. A point off the land has no height.
 *
 * @example
 * ```ts
 * const trail = { type: "Feature", geometry: { type: "LineString", coordinates: [[0, 0], [4200, 900]] } } as const;
 * const [walked] = profile(dem, { shapes: [trail] });
 * ```
 */
export const profile = defineOperator({
  id: "profile",
  title: "Profile",
  description: "The heights of the ground along lines",
  category: "analysis",
  reach: "global",
  masking: "none",
  ports: definePorts({
    inputs: { shapes: { kind: "shapes", optional: true, description: "The lines; by default the land's diagonal" } },
    outputs: { lines: { kind: "shapes", description: "The lines with heights, and their length and climb" } },
  }),
  parameters: { step: distanceParameter("The most between two points; by default the spacing") },
  run(field, { shapes: given }, { map, notice, parametersFor }) {
    const diagonal = [map.toMap(0, field.height - 1), map.toMap(field.width - 1, 0)];
    const shapes: readonly Feature[] = given ?? [
      { type: "Feature", geometry: { type: "LineString", coordinates: diagonal } },
    ];
    let missing = 0;
    const lines = shapes.flatMap((feature, index) =>
      linesOf(feature, index).map((line): Feature => {
        const { step = Math.min(field.spacing.x, field.spacing.y) } = parametersFor(feature);
        const stations = stationsAlong(field, map, line, step);
        missing += stations.filter(({ height }) => Number.isNaN(height)).length;
        const coordinates = stations.map(({ column, row, height }): MapPosition =>
          Number.isNaN(height) ? map.toMap(column, row) : [...map.toMap(column, row), +height.toPrecision(8)],
        );
        const properties = { ...feature.properties, ...totalsOf(stations) };
        return { type: "Feature", properties, geometry: { type: "LineString", coordinates } };
      }),
    );
    if (missing > 0)
      notice(`${missing} points lie off the land or on no-data, and have no height.`, { code: "outside-data" });
    return { lines };
  },
});
