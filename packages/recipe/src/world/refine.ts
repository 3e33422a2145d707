import { type Heightfield, type Refinement, sizeProblem } from "@orogen/heightmap";
import { LAND_INPUT } from "../plan.js";
import { sizeText } from "../rectangles.js";
import type { Placed } from "./coarse.js";
import { shapeAt, type Work, type WorldGraph } from "./world-graph.js";

/** An operator that makes land finer surveys the coarse land once, and then makes each tile alone. Its inputs are on the coarse grid. */
export function placeRefinement(graph: WorldGraph, refine: Refinement, parameters: object, work: Work): Placed {
  const { [LAND_INPUT]: land, ...further } = work.inputs;
  const shape = shapeAt(land!);
  if (sizeProblem(shape.width, shape.height))
    throw new Error(
      `it cannot be tiled: it surveys all ${sizeText(shape)} posts at once. Put it where the land is still small.`,
    );
  const survey: Work = {
    identity: ["survey", work.identity],
    inputs: work.inputs,
    kinds: Object.fromEntries(refine.planes.map((name) => [name, "measure"])),
    run({ [LAND_INPUT]: field, ...inputs }) {
      return refine.survey(field as Heightfield, inputs as Record<string, Heightfield>, parameters as never);
    },
  };
  const refining = refine.plan(shape, parameters as never);
  const { outputs } = graph.refined({ ...graph.stored(survey, shape).outputs, ...further }, refining, work);
  return {
    outputs,
    method: `per tile, to ${sizeText(refining.shape)}, after a pass over its ${sizeText(shape)} posts`,
  };
}
