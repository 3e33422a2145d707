import {
  defineOperator,
  definePorts,
  type Heightfield,
  numberParameter,
  Random,
  seedParameter,
} from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { Courses, forEachNear } from "../land/courses.js";
import { aroundVoids, mix, noiseOn, scaleOf, softMax, seaOf } from "../land/fields.js";
import { amountParameter, seaParameter } from "../land/parameters.js";
import { heapFans } from "./fans.js";
import { type Bend, meander, type Station } from "./meanders.js";
import { trunksOf } from "./trunks.js";

/** The slope of a river's bluffs and banks. */
const BLUFF = 0.55;
/** The height of the upper terrace, as a share of half the floor's width. */
const TERRACE = 0.055;

/** Lowers the land to `level` within `radius` of a station, with a bluff beyond. */
function plane(
  land: Heightfield,
  heights: Float32Array,
  station: Station,
  radius: number,
  level: number,
  bluff: number,
): void {
  const reach = radius + bluff / BLUFF;
  forEachNear(land, station, reach, (post, distance) => {
    const cut = level + BLUFF * Math.max(distance - radius, 0);
    if (cut < heights[post]!)
      heights[post] = mix(cut, heights[post]!, smoothstep(mix(radius, reach, 0.5), reach, distance));
  });
}

/** Fills and widens the valleys to the level of their upper terrace, in place. It gives how much each post belongs to a floor. */
function layFloors(
  land: Heightfield,
  heights: Float32Array,
  axes: readonly Station[][],
  terraces: number,
  edges: Float32Array,
): Float32Array {
  const sums = new Float64Array(heights.length);
  const weights = new Float32Array(heights.length);
  const beyond = heights.map(() => Infinity);
  const rooms = new Float32Array(heights.length);
  for (const station of axes.flat()) {
    const { room, level } = station;
    if (!(room > 0)) continue;
    forEachNear(land, station, 3 * room, (post, distance) => {
      const near = 1 - distance / (3 * room);
      const weight = near * near * near * near;
      sums[post]! += weight * (level + terraces * TERRACE * room);
      weights[post]! += weight;
      const outside = distance - room * (1 + 0.3 * edges[post]!);
      if (outside >= beyond[post]!) return;
      beyond[post] = outside;
      rooms[post] = room;
    });
  }
  return heights.map((height, post) => {
    if (!(weights[post]! > 0)) return 0;
    const level = sums[post]! / weights[post]!;
    const outside = beyond[post]! / rooms[post]!;
    const trimmed = Math.min(height, level + BLUFF * softMax(beyond[post]!, 0, 0.3 * rooms[post]!));
    heights[post] = mix(Math.max(trimmed, level), height, smoothstep(0.5, 1.5, outside));
    return smoothstep(0.03 * rooms[post]!, 0, heights[post] - level) * smoothstep(1.5, 0.8, outside);
  });
}

/** Cuts a channel in place, and marks it. */
function cutChannel(
  land: Heightfield,
  heights: Float32Array,
  bends: readonly Bend[],
  depthOf: (bend: Bend) => number,
  mask?: Float32Array,
): void {
  const cell = Math.max(land.spacing.x, land.spacing.y);
  for (const bend of bends) {
    const depth = depthOf(bend);
    if (!(depth > 0)) continue;
    const radius = Math.max(0.75 * bend.width, 1.2 * cell);
    forEachNear(land, bend, radius, (post, distance) => {
      const inside = smoothstep(radius, 0.3 * radius, distance);
      const bed = bend.level - depth * inside;
      if (bed < heights[post]!) heights[post] = mix(heights[post]!, bed, Math.min(1, 2 * inside));
      if (mask) mask[post] = Math.max(mask[post]!, inside * Math.min(1, bend.width / cell));
    });
  }
}

/**
 * Gives the large valleys living floors. They silt up, side streams heap fans on them, and the river cuts down again in swings
 * that leave terraces and the scars of old meanders.
 *
 * @example
 * ```ts
 * const { height, river, fan } = valleyFloors.all(land, { meanders: 1.5 });
 * ```
 */
export const valleyFloors = defineOperator({
  id: "valley-floors",
  title: "Valley floors",
  description: "Flood plains with fans, terraces and a meandering river",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The land with its floors" },
      floor: { kind: "mask", description: "The flood plains and terraces" },
      fan: { kind: "mask", description: "The fans of the side streams" },
      river: { kind: "mask", description: "The channels" },
    },
  }),
  parameters: {
    minArea: numberParameter({
      description: "A floor begins where this much drains through; by default 3, and less on a map under 15 km",
      unit: "km²",
      min: 1e-9,
      max: 1e9,
    }),
    width: amountParameter("How wide the floors are"),
    fans: amountParameter("How large the fans are"),
    terraces: amountParameter("How high the terraces are"),
    meanders: amountParameter("How far the river winds"),
    seaLevel: seaParameter("Rivers end at this height, and nothing below it changes"),
    seed: seedParameter(),
  },
  run: (field, { minArea, width, fans, terraces, meanders, seaLevel: sea, seed }, { notice }) =>
    aroundVoids(field, (land) => {
      const seaLevel = seaOf(land, sea);
      const scale = scaleOf(land);
      const courses = new Courses(land, 60 * scale, seaLevel);
      const cell = courses.coarse.spacing.x * courses.coarse.spacing.y;
      const leastArea = Math.max(1e6 * (minArea ?? 3 * scale * scale), 30 * cell);
      const axes = trunksOf(courses, { leastArea, width, scale });
      if (axes.length === 0)
        notice("No river is large enough to have a floor.", { code: "no-effect", option: "minArea" });

      const height = land.data.slice();
      const floor = layFloors(land, height, axes, terraces, noiseOn(land, seed, "floor edges", 600 * scale, 2));
      const finest = 0.5 * Math.min(land.spacing.x, land.spacing.y);
      const rivers = (age: string): Bend[][] =>
        axes.map((axis, index) => meander(axis, meanders, finest, new Random(seed + index, `meander ${age}`)));
      const sweep = (bends: Bend[], share: number, terrace: number): void => {
        for (const bend of bends.filter(({ room, width }, index) => index % 3 === 0 && room > 2.5 * width)) {
          const top = terraces * TERRACE * bend.room;
          plane(land, height, bend, share * bend.room, bend.level + terrace * top, 3 * top);
        }
      };
      const oldest = rivers("oldest").flat();
      const older = rivers("older").flat();
      const present = rivers("present").flat();
      sweep(oldest, 0.42, 0.5);
      sweep(older, 0.24, 0);
      const depthOf = (bend: Bend): number => 0.11 * bend.width * smoothstep(0.5, 2.5, bend.room / bend.width);
      cutChannel(land, height, older, (bend) => 0.45 * depthOf(bend) * smoothstep(0.4, 0.6, bend.swing));
      const fan = heapFans(land, height, { courses, floor, river: present, leastArea, amount: fans }).map((depth) =>
        smoothstep(0, 3 * scale, depth),
      );
      sweep(present, 0.15, 0);
      const river = new Float32Array(height.length);
      cutChannel(land, height, present, depthOf, river);
      return {
        height: height.map((level, post) => (land.data[post]! <= seaLevel ? land.data[post]! : level)),
        floor,
        fan: fan.map((share, post) => clamp(share - river[post]!, 0, 1)),
        river,
      };
    }),
});
