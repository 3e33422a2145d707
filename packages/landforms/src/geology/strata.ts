import {
  defineOperator,
  definePorts,
  erodeThermal,
  type Heightfield,
  numberParameter,
  portable,
  seedParameter,
} from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { Courses, forEachNear } from "../land/courses.js";
import { aroundVoids, blurred, mix, noiseOn, sideOf, steepnessOf, seaOf } from "../land/fields.js";
import { bearingParameter, lengthParameter, shareParameter, seaParameter } from "../land/parameters.js";
import { Column } from "./column.js";
import { weather } from "./weathering.js";

/** How many times thinner the beds within beds are. */
const THIN_BEDS = [3, 7.5, 17];

interface Structure {
  readonly dip: number;
  readonly dipDirection: number;
  readonly folds: number;
  readonly foldLength?: number;
  readonly seed: number;
}

/** The height of one bed at each post. All others lie parallel to it. */
function datumOf(
  land: Heightfield,
  { dip, dipDirection, folds, foldLength = sideOf(land) / 3, seed }: Structure,
): Float32Array {
  const { width, height, spacing } = land;
  const east = portable.sinDegrees(dipDirection);
  const south = -portable.cosDegrees(dipDirection);
  const amplitude = (portable.tanDegrees(folds) * foldLength) / (2 * Math.PI);
  const bends = noiseOn(land, seed, "strata folds", 2 * foldLength, 2);
  // Neither a tilt nor a train of waves would meet itself again.
  if (land.edge === "wrap") return bends.map((bend) => 3 * amplitude * bend);
  const tilt = portable.tanDegrees(dip);
  return bends.map((bend, post) => {
    const along =
      ((post % width) - (width - 1) / 2) * spacing.x * east +
      (Math.floor(post / width) - (height - 1) / 2) * spacing.y * south;
    return amplitude * (portable.sinDegrees(360 * (along / foldLength + 0.3 * bend)) + bend) - tilt * along;
  });
}

/** From 0 to 1: where streams keep their way open through the beds. */
function gapsOf(land: Heightfield, size: number): Float32Array {
  const courses = new Courses(land, size / 5);
  const gaps = new Float32Array(land.data.length);
  for (const [node, area] of courses.areas.entries()) {
    const catchment = area / (size * size);
    if (catchment < 3) continue;
    const radius = Math.min(0.22 * size * portable.pow(catchment, 0.22), 0.9 * size);
    const depth = smoothstep(3, 120, catchment);
    forEachNear(land, courses.placeOf(node), radius, (post, distance) => {
      gaps[post] = Math.max(gaps[post]!, depth * smoothstep(radius, 0.2 * radius, distance));
    });
  }
  return gaps;
}

/**
 * Brings out beds of rock. Hard ones stand as cliffs and the soft ones between wear back, so level beds give ledges and mesas,
 * and dipping ones give hogbacks and long ramps.
 *
 * @example
 * ```ts
 * const { height, hardness } = strata.all(land, { dip: 20, folds: 15 });
 * const fine = amplify(height, { hardness });
 * ```
 */
export const strata = defineOperator({
  id: "strata",
  title: "Strata",
  description: "Hard and soft beds of rock, as ledges, cliffs, hogbacks and mesas",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The weathered land" },
      bed: { kind: "measure", description: "The bed at the surface, counted upwards; hard ones are odd" },
      hardness: { kind: "mask", description: "How hard that bed is" },
    },
  }),
  parameters: {
    thickness: lengthParameter("Mean thickness of a hard and a soft bed together; by default a quarter of the relief"),
    strength: shareParameter("How far the beds show", 0.85),
    patchiness: shareParameter("How much each bed comes and goes along its length", 0.6),
    dip: numberParameter({ description: "How steeply the beds slope", unit: "degrees", min: 0, max: 70, default: 6 }),
    dipDirection: bearingParameter("Which way they slope down", 200),
    folds: numberParameter({
      description: "How much folds add to the dip and take from it",
      unit: "degrees",
      min: 0,
      max: 60,
      default: 6,
    }),
    foldLength: lengthParameter("From one fold to the next; by default a third of the map"),
    seaLevel: seaParameter("Nothing below this height changes"),
    seed: seedParameter(),
  },
  run: (field, { thickness: given, strength, patchiness, seaLevel: sea, ...structure }) =>
    aroundVoids(field, (land) => {
      const seaLevel = seaOf(land, sea);
      const { seed } = structure;
      const { min, max } = land.range();
      const thickness = Math.max(given ?? (max - min) / 4, 1e-3 * (max - min), 1e-5 * sideOf(land));
      const datum = datumOf(land, structure);
      // Plains lie under their own sediment.
      const steepness = blurred(land, steepnessOf(land), 0.4 * thickness);
      const usual = steepness.reduce((sum, slope) => sum + slope, 0) / steepness.length;
      // A cliff retreats along its whole length, and so cuts across the small spurs.
      const broad = blurred(land, land.data, (0.3 * thickness) / Math.max(usual, 0.25));
      const gaps = gapsOf(land, sideOf(land) / 32);
      const shares = land.data.map(
        (height, post) =>
          strength *
          smoothstep(0.1 * usual, 0.8 * usual + 1e-6, steepness[post]!) *
          smoothstep(0, 0.5 * thickness, height - seaLevel) *
          (1 - gaps[post]!),
      );
      const column = new Column(thickness, seed, "strata");
      const before = land.data.map((height, post) => height - datum[post]!);
      const levels = before.map(
        (level, post) =>
          level +
          0.85 * shares[post]! * column.massOf(level) * Math.max(broad[post]! - land.data[post]!, -0.1 * thickness),
      );
      weather(land, levels, { column, thickness, shares, patchiness, looseness: 0, seed, stream: "strata" });
      const hardness = levels.map((level, post) => column.hardnessAt(level) * Math.min(1, 2 * shares[post]!));
      const bed = levels.map((level) => column.bedAt(level));
      // Hard beds are made of thinner ones.
      const thinShares = shares.map(
        (share, post) =>
          share * mix(0.15, 1, smoothstep(0.1, 0.8, 0.5 * column.massOf(levels[post]!) + hardness[post]!)),
      );
      for (const thin of THIN_BEDS) {
        const beds = {
          thickness: thickness / thin,
          shares: thinShares,
          patchiness: Math.sqrt(patchiness),
          looseness: patchiness,
          seed,
          stream: `strata ${thin}`,
        };
        weather(land, levels, { ...beds, column: new Column(beds.thickness, seed, beds.stream) });
      }

      const stepped = land.with({ data: land.data.map((height, post) => height + levels[post]! - before[post]!) });
      const mask = land.with({ data: shares.map((share) => Math.min(1, 3 * share)) });
      const { data } = erodeThermal(stepped, { hardness: land.with({ data: hardness }), angle: 40, steps: 4, mask });
      return {
        height: data.map((height, post) => Math.max(height, Math.min(land.data[post]!, seaLevel))),
        bed,
        hardness,
      };
    }),
});
