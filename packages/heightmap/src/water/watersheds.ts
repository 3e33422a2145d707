import { outlinesOf } from "../analysis/outlines.js";
import { distanceParameter, heightParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { ParameterError } from "../definition/validation.js";
import type { Drainage } from "../drainage/drainage.js";
import { forEachInDisc } from "../field/discs.js";
import type { Heightfield } from "../field/heightfield.js";
import { definePorts } from "../ports/define-ports.js";
import type { Feature, Geometry, MapFrame, MapPosition } from "../ports/features.js";
import { drain } from "./flooding.js";

interface Outlet {
  readonly post: number;
  readonly properties?: Feature["properties"];
}

/** With no pour points, basins that hold less than this share of the land are left out. */
const LEAST_SHARE = 0.01;

function refuse(index: number, problem: string): never {
  throw new ParameterError("watersheds", "shapes", `has a wrong feature, number ${index + 1}: ${problem}`, {
    code: "outside-data",
  });
}

function pointsOf({ geometry }: Feature, index: number): readonly MapPosition[] {
  if (geometry.type === "Point") return [geometry.coordinates];
  return geometry.type === "MultiPoint" ? geometry.coordinates : refuse(index, `a ${geometry.type} is no pour point`);
}

/** The post within `radius` metres through which the most water drains, or −1 if none has a height. */
function snapped(field: Heightfield, { areas }: Drainage, [x, y]: readonly [number, number], radius: number): number {
  const isInside = x >= -0.5 && y >= -0.5 && x < field.width - 0.5 && y < field.height - 0.5;
  let best = -1;
  const offer = (post: number): void => {
    if (!Number.isNaN(field.data[post]) && (best < 0 || areas[post]! > areas[best]!)) best = post;
  };
  if (isInside) offer(Math.round(y) * field.width + Math.round(x));
  if (radius > 0) forEachInDisc(field, { x, y, radius }, offer);
  return best;
}

function largestOutlets({ data }: Heightfield, { receivers, areas }: Drainage): Outlet[] {
  const posts: number[] = [];
  for (let post = 0; post < data.length; post++)
    if (receivers[post] === post && areas[post]! > Math.max(LEAST_SHARE * data.length, 1)) posts.push(post);
  return posts.sort((a, b) => areas[b]! - areas[a]!).map((post) => ({ post }));
}

/** For each post, the number of the first outlet that its water meets, or 0. */
function labelsOf({ data }: Heightfield, { order, receivers }: Drainage, outlets: readonly Outlet[]): Int32Array {
  const labels = new Int32Array(order.length);
  for (const [index, { post }] of outlets.entries()) labels[post] ||= index + 1;
  for (let next = order.length - 1; next >= 0; next--) labels[order[next]!] ||= labels[receivers[order[next]!]!]!;
  for (let post = 0; post < labels.length; post++) if (Number.isNaN(data[post])) labels[post] = 0;
  return labels;
}

function polygonsOf(polygons: readonly (readonly [number, number][])[][], map: MapFrame): Geometry {
  const onMap = polygons.map((rings) => rings.map((ring) => ring.map((corner) => map.toMap(...corner))));
  return onMap.length === 1
    ? { type: "Polygon", coordinates: onMap[0]! }
    : { type: "MultiPolygon", coordinates: onMap };
}

/**
 * The land that drains through each pour point. Each point first moves to the largest stream nearby. One that lies upstream of
 * another takes its part out of the other's basin. Outlines and outlets keep their point's properties, and gain `basin`, its
 * number, `area`, the km² of its own part, and `totalArea`.
 *
 * @example
 * ```ts
 * const gauge = { type: "Feature", geometry: { type: "Point", coordinates: [4200, 900] } } as const;
 * const { basin, outlines } = watersheds.all(dem, { shapes: [gauge], snap: 100 });
 * ```
 */
export const watersheds = defineOperator({
  id: "watersheds",
  title: "Watersheds",
  description: "The land that drains through each pour point",
  category: "analysis",
  reach: "global",
  masking: "multiply",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", optional: true, description: "Pour points; by default the land's large outlets" },
    },
    outputs: {
      basin: { kind: "measure", description: "The number of each post's basin, from 1, or else 0" },
      outlines: { kind: "shapes", description: "The basins as polygons, with their areas" },
      outlets: { kind: "shapes", description: "The pour points, where they have moved to" },
    },
  }),
  parameters: {
    snap: distanceParameter("How far a pour point may move to the largest stream; by default five posts", 0),
    seaLevel: heightParameter("Water that reaches this height has left"),
  },
  run(field, { shapes, seaLevel }, { map, notice, wants, parametersFor }) {
    const { width, spacing, data } = field;
    const drainage = drain(field, { seaLevel });
    const pourPoints = shapes?.flatMap((feature, index) =>
      pointsOf(feature, index).map((point): Outlet => {
        const { snap = 5 * Math.max(spacing.x, spacing.y) } = parametersFor(feature);
        const post = snapped(field, drainage, map.toPosts(point), snap);
        if (post < 0) refuse(index, `the land has no height at ${point[0]}, ${point[1]}`);
        return { post, properties: feature.properties };
      }),
    );
    const outlets = pourPoints ?? largestOutlets(field, drainage);
    const labels = labelsOf(field, drainage, outlets);
    const counts = new Int32Array(outlets.length + 1);
    const basin = new Float32Array(labels.length);
    for (let post = 0; post < labels.length; post++) {
      counts[labels[post]!]!++;
      basin[post] = Number.isNaN(data[post]) ? NaN : labels[post]!;
    }
    const shared = pourPoints?.findIndex((_, index) => counts[index + 1] === 0) ?? -1;
    if (shared >= 0)
      notice(`Pour point ${shared + 1} moves to the same post as an earlier one, and so has no basin.`, {
        code: "same-outlet",
        option: "snap",
      });

    const km2 = (posts: number): number => +((posts * spacing.x * spacing.y) / 1e6).toPrecision(6);
    const featureOf = (label: number, geometry: Geometry): Feature => {
      const { post, properties } = outlets[label - 1]!;
      const areas = { area: km2(counts[label]!), totalArea: km2(drainage.areas[post]!) };
      return { type: "Feature", properties: { ...properties, basin: label, ...areas }, geometry };
    };
    const traced = wants("outlines") ? [...outlinesOf(labels, width)].sort(([a], [b]) => a - b) : [];
    return {
      basin: field.with({ data: basin }),
      outlines: traced.map(([label, polygons]) => featureOf(label, polygonsOf(polygons, map))),
      outlets: outlets.map(({ post }, index) =>
        featureOf(index + 1, { type: "Point", coordinates: map.toMap(post % width, Math.floor(post / width)) }),
      ),
    };
  },
});
