import type { FieldShape, Heightfield, Rectangle } from "@orogen/heightmap";
import { allOf, overlapOf } from "../rectangles.js";
import { askedShape, callStep, type UseStep } from "../step.js";

export const posts = (count: number): string => `${count} ${count === 1 ? "post" : "posts"}`;

/** Runs a generator on a few posts, to see whether it wraps, and whether the parts of a local one fit together. */
export async function generatedShape(step: UseStep, isLocal: boolean): Promise<FieldShape> {
  const shape = askedShape(step);
  if (!isLocal)
    return { ...shape, edge: (await callStep({ ...step, parameters: { ...step.parameters, size: 3 } }, {}, {})).edge };
  const whole = { width: shape.width, height: shape.height };
  const make = async (wanted: Rectangle): Promise<Heightfield> => callStep(step, {}, { part: { ...wanted, whole } });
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
