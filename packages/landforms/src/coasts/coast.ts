import {
  defineOperator,
  definePorts,
  type Heightfield,
  numberParameter,
  portable,
  resample,
  seedParameter,
} from "@orogen/heightmap";
import { clamp, distancesTo, smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import {
  aroundVoids,
  blurred,
  coarsened,
  mix,
  noiseOn,
  scaleOf,
  sideOf,
  softMax,
  steepnessOf,
} from "../land/fields.js";
import { amountParameter, bearingParameter, lengthParameter } from "../land/parameters.js";

const CLIFF_SLOPE = 3;
const BEACH_SLOPE = 0.035;

/** Metres inland, and negative at sea. */
function shoreDistances(land: Heightfield, heights: Float32Array, seaLevel: number): Float32Array {
  const toSea = distancesTo(land, (post) => heights[post]! <= seaLevel);
  const toLand = distancesTo(land, (post) => heights[post]! > seaLevel);
  const half = 0.5 * Math.min(land.spacing.x, land.spacing.y);
  const most = 2 * sideOf(land);
  for (let post = 0; post < toSea.length; post++)
    toSea[post] = clamp(toSea[post]! > 0 ? toSea[post]! - half : half - toLand[post]!, -most, most);
  return toSea;
}

/** Works out a smooth plane from another on a grid of about this cell, where that is coarser than the land's. */
function coarsely(
  land: Heightfield,
  values: Float32Array,
  cell: number,
  work: (coarse: Heightfield) => Float32Array,
): Float32Array {
  if (cell < 1.5 * Math.max(land.spacing.x, land.spacing.y)) return work(land.with({ data: values }));
  const coarse = coarsened(land.with({ data: values }), cell);
  return resample(coarse.with({ data: work(coarse) }), { size: [land.width, land.height], method: "bilinear" }).data;
}

/** From 0 in a bay to 1 on a headland that faces the waves: how much of the surroundings, and of the way upwind, is open sea. `land` holds the distances inland. */
function exposureOf(land: Heightfield, reach: number, waves: number): Float32Array {
  const { width, spacing, data: distances } = land;
  const sea = distances.map((distance) => +(distance < 0));
  const open = land.with({ data: blurred(land, sea, reach) });
  const east = (1.5 * reach * portable.sinDegrees(waves)) / spacing.x;
  const south = (-1.5 * reach * portable.cosDegrees(waves)) / spacing.y;
  // It is measured at the shore, and spread from there.
  const nearShore = distances.map((distance) => smoothstep(0.3 * reach + spacing.x, 0, Math.abs(distance)));
  const measured = nearShore.map((near, post) => {
    if (near === 0) return 0;
    const upwind = open.sample((post % width) + east, Math.floor(post / width) + south);
    return near * (open.data[post]! + 0.22 * (upwind - 0.5));
  });
  const weights = blurred(land, nearShore, 0.35 * reach);
  return blurred(land, measured, 0.35 * reach).map((sum, post) =>
    smoothstep(0.38, 0.6, (sum + 5e-4) / (weights[post]! + 1e-3)),
  );
}

/** Steep ground beside a cut of more than the tide. */
function cliffsOf(land: Heightfield, heights: Float32Array, cut: Float32Array, tide: number): Float32Array {
  const nearCut = blurred(land, cut, land.spacing.x);
  return steepnessOf(land, heights).map(
    (slope, post) => smoothstep(0.5, 1.1, slope) * smoothstep(0, tide, nearCut[post]!),
  );
}

/**
 * Lets waves work on the shore. They cut headlands back into cliffs above a platform, fill the bays with beaches, and grade
 * the sea bed into a shelf.
 *
 * @example
 * ```ts
 * const { height, sand, cliff } = coast.all(island({ size: 513 }), { waves: 250 });
 * ```
 */
export const coast = defineOperator({
  id: "coast",
  title: "Coast",
  description: "Cliffs and platforms on the headlands, beaches in the bays, and a shelf",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The land with its coast" },
      sand: { kind: "mask", description: "The beaches" },
      cliff: { kind: "mask", description: "The sea cliffs" },
      shoreDistance: { kind: "measure", unit: "m", description: "How far inland each post lies; negative at sea" },
    },
  }),
  parameters: {
    seaLevel: numberParameter({ description: "The height of the sea", unit: "m", min: -1e5, max: 1e5, default: 0 }),
    waves: bearingParameter("Where the largest waves come from", 270),
    retreat: lengthParameter("How far headlands are cut back; by default 220, and less on a map under 15 km"),
    beaches: amountParameter("How much sand the bays hold"),
    shelf: lengthParameter("The width of the shelf; by default five times the retreat"),
    seed: seedParameter(),
  },
  run: (field, { seaLevel: given, waves, beaches, seed, ...lengths }, { notice, wants }) =>
    aroundVoids(field, (land) => {
      const { data } = land;
      const seaLevel = Math.fround(given);
      const { retreat = 220 * scaleOf(land), shelf = 5 * retreat } = lengths;
      const scale = retreat / 220;
      const sand = new Float32Array(data.length);
      const { min, max } = land.range();
      if (min > seaLevel || max <= seaLevel) {
        notice(`No shore lies at ${given} m, so nothing changes.`, { code: "no-effect", option: "seaLevel" });
        return { height: data, sand, cliff: sand.slice(), shoreDistance: shoreDistances(land, data, seaLevel) };
      }
      const distances = shoreDistances(land, data, seaLevel);
      const inland = blurred(land, distances, Math.max(0.1 * retreat, 0.7 * land.spacing.x));
      const exposure = coarsely(land, distances, 0.3 * retreat, (coarse) => exposureOf(coarse, 3 * retreat, waves));
      // Sand straightens the shore of a bay.
      const strand = blurred(land, distances, 0.9 * retreat);
      const joints = noiseOn(land, seed, "coast joints", 1.6 * retreat, 4);
      const stacks = noiseOn(land, seed, "coast stacks", 0.45 * retreat, 2);
      const banks = noiseOn(land, seed, "shelf", 1.5 * shelf, 4);
      const tide = 2.5 * Math.min(scale, 2);

      const cut = new Float32Array(data.length);
      function seaBedAt(post: number): number {
        const own = data[post]!;
        const bank = clamp(banks[post]!, -2, 2);
        const out = Math.max(-mix(inland[post]!, strand[post]!, smoothstep(0, retreat, -inland[post]!)), 0);
        const kept = own === seaLevel ? 0 : smoothstep(0.4 * shelf, 1.8 * shelf, out * (1 + 0.35 * bank));
        if (kept === 1) return own;
        // Dean's (1977) profile of a sea bed that waves have graded.
        return mix(seaLevel - (0.16 + 0.04 * bank) * scale * portable.pow(out / scale, 2 / 3) - 0.4 * tide, own, kept);
      }
      const height = new Float32Array(data.length);
      for (let post = 0; post < data.length; post++) {
        const exposed = exposure[post]!;
        let level = data[post]! > seaLevel ? data[post]! : seaBedAt(post);

        const stack = smoothstep(0.62, 0.95, stacks[post]!);
        const foot = inland[post]! - retreat * exposed * (clamp(1 + 0.45 * joints[post]!, 0.1, 2) - 1.1 * stack);
        const platform = seaLevel + tide * (0.35 * joints[post]! * stacks[post]! - 0.25 + Math.min(foot, 0) / retreat);
        const trimmed = platform + CLIFF_SLOPE * Math.max(foot, 0);
        cut[post] = Math.max(level - trimmed, 0) * smoothstep(0, 0.15, exposed);
        level -= cut[post]!;

        const sheltered = smoothstep(0.55, 0.1, exposed) * Math.min(beaches, 1);
        const up = strand[post]! + 0.3 * retreat * beaches * sheltered;
        const beach = seaLevel + Math.min(BEACH_SLOPE * up, 1.4 * tide);
        const isNear = smoothstep(1.3 * retreat, 0.6 * retreat, Math.abs(inland[post]!));
        const heaped = sheltered * isNear * (softMax(level, beach, 0.3 * tide) - level);
        sand[post] = smoothstep(0, 0.1 * tide, heaped) * smoothstep(-3 * tide, -tide, level + heaped - seaLevel);
        height[post] = level + heaped;
      }
      return {
        height,
        sand,
        ...(wants("cliff") && { cliff: cliffsOf(land, height, cut, tide) }),
        ...(wants("shoreDistance") && { shoreDistance: shoreDistances(land, height, seaLevel) }),
      };
    }),
});
