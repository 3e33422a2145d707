import { type FieldShape, type Heightfield, isFieldKind, type PortValue, type Rectangle } from "@orogen/heightmap";
import type { NodeInputs } from "../graph/node.js";
import { allOf, fieldAt, overlapOf, shapeOf } from "../rectangles.js";
import { askedShape, callStep, type StepCall, type StepSettings } from "../step.js";
import { shapeAt } from "./world-graph.js";

// What a step does to the grid can show only when it runs.

async function mainResultOf(call: StepCall, options?: Parameters<typeof callStep>[1]): Promise<Heightfield> {
  return Object.values(await callStep(call, options))[0] as Heightfield;
}

/** Runs a generator on a few posts, to see whether it wraps, and whether the parts of a local one fit together. */
export async function generatedShape({ definition, parameters }: StepSettings, isLocal: boolean): Promise<FieldShape> {
  const call = { definition, parameters, inputs: {} };
  const shape = askedShape(call);
  if (!isLocal)
    return { ...shape, edge: (await mainResultOf({ ...call, parameters: { ...parameters, size: 3 } })).edge };
  const whole = { width: shape.width, height: shape.height };
  const make = (wanted: Rectangle): Promise<Heightfield> => mainResultOf(call, { part: { ...wanted, whole } });
  const corner = overlapOf({ x: 0, y: 0, width: 8, height: 8 }, allOf(shape));
  const [x, y] = [corner.width - 1, corner.height - 1];
  const first = await make(corner);
  const second = await make({ x, y, width: 1, height: 1 });
  if (!Object.is(first.get(x, y), second.get(0, 0)))
    throw new Error(
      'it cannot be tiled: its reach is 0, but its parts do not fit together. It must start at the "part" of its context.',
    );
  return { ...shape, edge: first.edge };
}

/** Runs an operator that changes the grid on empty inputs, to see what grid it gives. */
export async function changedShape({ definition, parameters }: StepSettings, inputs: NodeInputs): Promise<FieldShape> {
  const empty = Object.entries(inputs).map(([name, input]): [string, PortValue] => {
    if (isFieldKind(input.kind)) return [name, fieldAt(shapeAt(input), allOf(shapeAt(input)))];
    return [name, input.kind === "shapes" ? [] : { width: 1, height: 1, data: new Uint8ClampedArray(4) }];
  });
  return shapeOf(await mainResultOf({ definition, parameters, inputs: Object.fromEntries(empty) }));
}
