import { type OutputPort, portsOf } from "@orogen/heightmap";
import { edgesOf, LAND_INPUT, type PlannedStep, type Source } from "../plan.js";

/** Steps of these categories leave the land where it is and at about its height, so what was built into it still fits it. */
const KEEP_PLACES = new Set(["earthworks", "erosion", "landforms", "water", "features", "repair"]);

/** The outputs that pass a test, of the steps by which some land has come. The latest are first. */
export function outputsBehind(
  steps: readonly PlannedStep[],
  land: Source | undefined,
  isWanted: (port: OutputPort) => boolean | undefined,
): Source[] {
  const found: Source[] = [];
  for (let source = land; source && source.output === undefined;) {
    const index = source.step;
    const step = steps[index]!;
    if (step.kind !== "apply") break;
    const ports = Object.entries(portsOf(step.definition).outputs);
    const { id, category = "" } = step.definition;
    found.push(...ports.filter(([, port]) => isWanted(port)).map(([output]) => ({ step: index, output })));
    if (ports[0]![1].kind !== "heights" || !(id === "resample" || KEEP_PLACES.has(category))) break;
    source = edgesOf(step)[LAND_INPUT];
  }
  return found;
}

/** The latest water surface that has been carved into some land. */
export const waterOn = (steps: readonly PlannedStep[], land: Source | undefined): Source | undefined =>
  outputsBehind(steps, land, ({ isWater }) => isWater)[0];
