import { distanceParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { longerSide } from "../field/discs.js";
import type { Heightfield } from "../field/heightfield.js";
import { CLOSE_SPACING } from "../field/miniature.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";
import { definePorts } from "../ports/define-ports.js";
import { ledgerPorts } from "./ground-ledger.js";
import { acrossScales, cellFor } from "./scales.js";
import { StreamPower, type StreamPowerLaw } from "./stream-power.js";
import { slumpSides } from "./valley-sides.js";
import { sharesOf, weatherPorts } from "./weather-ports.js";

/** In metres: the spacing at which the defaults were chosen. */
const USUAL_CELL = 30;
/** A run in which steps times strength is no more than this only scratches the land, at any spacing. */
const SLIGHT_RETREAT = 100;
const SETTLING_STEPS = 4;
const SLUMP_EVERY = 4;

/** Valleys as fine as close posts would be slots. They get the usual size, or on a small map one that leaves room for many. */
function defaultCell(field: Heightfield, retreat: number): number | undefined {
  if (retreat <= SLIGHT_RETREAT) return undefined;
  const spacing = Math.max(field.spacing.x, field.spacing.y);
  return spacing < CLOSE_SPACING ? Math.min(USUAL_CELL, Math.max(longerSide(field) / 100, 4 * spacing)) : undefined;
}

/** On the finer grids, streams only find their beds again, and cut back a few posts at most. `retreat` is that of the main run. */
function settlingLaw(retreat: number, spacing: number, cell: number): Partial<StreamPowerLaw> {
  const share = Math.min(1, retreat / 1000);
  const concavity = 0.27;
  const strength = 0.65 * share * spacing * portable.pow(USUAL_CELL / cell, 2 * concavity);
  return { strength, concavity, creep: 0.25 * share, wander: 0.9 };
}

/**
 * River erosion on any land. Closed hollows spill over their lowest pass and silt up. Water and sediment leave at the
 * border, into no-data and into the sea; on a field that wraps they cross the border instead.
 *
 * @example
 * ```ts
 * const { height, flow, wear, deposit } = erode.all(land, { steps: 20 });
 * ```
 */
export const erode = defineOperator({
  id: "erode",
  title: "River erosion",
  description: "Cuts branching valleys and lays their sediment in the lowlands",
  category: "erosion",
  reach: "global",
  coarse: "change",
  ports: definePorts({
    inputs: weatherPorts,
    outputs: {
      height: { kind: "heights", description: "The eroded land" },
      flow: { kind: "measure", unit: "m²", description: "The area that drains through each post of the eroded land" },
      ...ledgerPorts,
    },
  }),
  parameters: {
    featureSize: distanceParameter(
      "Width of the smallest valleys; by default two posts, but up to 60 m where posts are under 10 m apart",
    ),
    steps: numberParameter({ description: "How long to run", integer: true, min: 1, max: 10_000, default: 50 }),
    strength: numberParameter({
      description: "How far a stream that drains 1 km² cuts back in one step",
      unit: "m",
      min: 0,
      max: 10_000,
      default: 20,
    }),
    concavity: numberParameter({
      description: "How much faster large rivers cut than small ones: the exponent of drainage area",
      min: 0.1,
      max: 1,
      default: 0.45,
    }),
    deposition: numberParameter({
      description: "How readily sediment settles; at 0 all of it leaves the map",
      min: 0,
      max: 5,
      default: 1,
    }),
    creep: numberParameter({
      description: "How much soil creep rounds the land in one step",
      min: 0,
      max: 1,
      default: 0.12,
    }),
    wander: numberParameter({
      description: "How far streams stray from the steepest way down, which hides the grid",
      min: 0,
      max: 1,
      default: 0.85,
    }),
    seaLevel: numberParameter({
      description: "Rivers end at this height, and nothing below it changes",
      unit: "m",
      min: -1e5,
      max: 1e5,
    }),
    seed: seedParameter(),
  },
  run(field, { featureSize, hardness, rain, steps, seed, seaLevel: given = -Infinity, ...law }, context) {
    const seaLevel = Math.fround(given);
    const cell = cellFor(featureSize, field, context.notice) ?? defaultCell(field, steps * law.strength);
    // One seed for all steps: streams keep their bends and so cut them in.
    const routeSeed = new Random(seed, "erode").uint32();
    let flow: Heightfield | undefined;
    const results = acrossScales(
      field,
      { ...context, cell, seaLevel, winds: true, inputs: { hardness, rain } },
      (scale) => {
        const { land, inputs, level, ledger, progress } = scale;
        const weather = { hardness: sharesOf(inputs.hardness, "hardness"), rain: sharesOf(inputs.rain, "rain") };
        const count = level === 0 ? steps : SETTLING_STEPS;
        const settling = level > 0 && settlingLaw(steps * law.strength, land.spacing.x, cell!);
        const rivers = new StreamPower(land, { ...law, ...settling, ...weather, seaLevel });
        const start = cell !== undefined && level === 0 && land.data.slice();
        for (let step = 0; step < count; step++) {
          progress(step / count);
          rivers.step(routeSeed);
          if (start && (count - 1 - step) % SLUMP_EVERY === 0) slumpSides(land, start, weather.hardness, seaLevel);
          ledger?.note(land);
        }
        if (scale.isLast && context.wants("flow")) flow = land.with({ data: rivers.drainageAreas(routeSeed) });
      },
    );
    return { ...results, flow };
  },
});
