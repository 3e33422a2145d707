import { noticeIfMoved } from "../field/placement.js";
import type { Heightfield } from "../field/heightfield.js";
import type { NoticeListener } from "../messages/messages.js";
import { isFieldKind, type Ports } from "../ports/ports.js";
import type { PortValues } from "../ports/wiring.js";
import { checkField, checkSameSize, ParameterError } from "./validation.js";

/**
 * What a mask does to an operator's result: `blend` mixes it with the input, which suits heights; `multiply` fades it
 * to zero, which suits measures such as slope; `none` refuses a mask, for operators that change the grid.
 */
export type Masking = "blend" | "multiply" | "none";

export function checkMask(
  id: string,
  masking: Masking,
  mask: Heightfield,
  input: Heightfield,
  notice: NoticeListener,
): void {
  checkField(id, "the mask", mask);
  if (masking === "none") throw new ParameterError(id, "mask", `cannot be used, because ${id} changes the grid`);
  checkSameSize(id, "mask", mask, input);
  // One with no CRS was painted or generated, and never meant to lie anywhere.
  if (mask.georeference?.crs) noticeIfMoved(input, mask, 0, 0, notice, "mask");
  const { min, max } = mask.range();
  if (min < 0 || max > 1)
    notice("The mask runs past 0–1, and is clamped. Normalize it to use its whole range.", { code: "mask-clamped" });
}

/** Weights of 0 and 1 give the input and the result exactly. No-data in the mask counts as 0. */
function applyMask(masking: Masking, mask: Heightfield, input: Heightfield, result: Heightfield): Heightfield {
  const data = new Float32Array(result.data.length);
  for (let i = 0; i < data.length; i++) {
    const weight = mask.data[i]!;
    const after = result.data[i]!;
    const before = masking === "blend" || Number.isNaN(input.data[i]) ? input.data[i]! : 0;
    if (!(weight > 0)) data[i] = before;
    else if (weight >= 1 || Number.isNaN(before)) data[i] = after;
    else data[i] = before + (after - before) * weight;
  }
  return result.with({ data });
}

/** The main output follows the operator's masking. Further heights are blended with the input, and other fields fade to zero. */
export function maskOutputs(
  id: string,
  masking: Masking,
  ports: Ports,
  mask: Heightfield,
  input: Heightfield,
  outputs: PortValues,
): PortValues {
  const masked = Object.entries(outputs).map(([name, value], index) => {
    const { kind } = ports.outputs[name]!;
    if (!isFieldKind(kind)) return [name, value] as const;
    checkField(id, "its result", value);
    const way = index === 0 ? masking : kind === "heights" ? "blend" : "multiply";
    return [name, applyMask(way, mask, input, value as Heightfield)] as const;
  });
  return Object.fromEntries(masked);
}
