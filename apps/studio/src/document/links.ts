import type { Step } from "./document.js";

// How steps take the results of others than the one before them.

/** Gives the step at `index` a name if it has none, so that another can refer to it. */
export function named(steps: readonly Step[], index: number): [steps: readonly Step[], name: string] {
  const step = steps[index]!;
  if (step.as !== undefined) return [steps, step.as];
  let number = index + 1;
  while (steps.some(({ as }) => as === `step-${number}`)) number++;
  return [steps.with(index, { ...step, as: `step-${number}` }), `step-${number}`];
}

/** The indices of the steps that the last one's heights come from. `inputsOf` gives the further inputs of an operator, and nothing for a generator. */
export function usedSteps(
  steps: readonly Step[],
  inputsOf: (id: string) => readonly string[] | undefined,
): Set<number> {
  const used = new Set([steps.length - 1]);
  const indices = new Map<unknown, number>(steps.map(({ as }, index) => [as ?? index, index]));
  for (const [index, { use, input, mask, disabled, with: given }] of [...steps.entries()].reverse()) {
    const others = disabled ? [] : use === undefined ? undefined : inputsOf(use);
    if (!used.has(index) || !others) continue;
    used.add(indices.get(input) ?? index - 1);
    for (const name of disabled ? [] : [mask, ...others.map((other) => given?.[other])])
      used.add(indices.get(name) ?? index);
  }
  return used;
}
