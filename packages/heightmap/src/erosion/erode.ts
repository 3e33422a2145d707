import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { Random } from "../numeric/random.js";
import { definePorts } from "../ports/define-ports.js";
import { GroundLedger, ledgerPorts } from "./ground-ledger.js";
import { StreamPower } from "./stream-power.js";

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
    outputs: {
      height: { kind: "heights", description: "The eroded land" },
      flow: { kind: "measure", unit: "m²", description: "The area that drains through each post of the eroded land" },
      ...ledgerPorts,
    },
  }),
  parameters: {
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
  run(field, { steps, seed, seaLevel = -Infinity, ...law }, { progress, mayOverwrite, wants }) {
    const ledger = wants("wear") || wants("deposit") ? new GroundLedger(field) : undefined;
    const height = mayOverwrite ? field : field.clone();
    const rivers = new StreamPower(height, { ...law, seaLevel: Math.fround(seaLevel) });
    // One seed for all steps: streams keep their bends and so cut them in.
    const routeSeed = new Random(seed, "erode").uint32();
    for (let step = 0; step < steps; step++) {
      progress(step / steps);
      rivers.step(routeSeed);
      ledger?.note(height);
    }
    const flow = wants("flow") ? height.with({ data: rivers.drainageAreas(routeSeed) }) : undefined;
    return { height, flow, ...ledger?.close(height) };
  },
});
