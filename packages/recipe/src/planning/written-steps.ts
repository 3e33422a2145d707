import { isFieldKind, type PortKind, portsOf } from "@orogen/heightmap";
import type { StepDefinition } from "../step.js";

// Looks ahead in a recipe that is not checked yet, so nothing here may trust its shape.

export const fieldOf = (value: unknown, key: string): unknown =>
  (value as Record<string, unknown> | null | undefined)?.[key];

interface Use {
  readonly name: unknown;
  readonly asField: boolean;
}

function useOf(reference: unknown, kind: PortKind = "heights"): Use[] {
  if (reference === undefined) return [];
  const output = fieldOf(reference, "output");
  const asField = isFieldKind(kind) && output !== "shapes" && output !== "picture";
  return [{ name: fieldOf(reference, "step") ?? reference, asField }];
}

/** The steps of a recipe as they are written, and which of them each one names. */
export class WrittenSteps {
  readonly #steps: readonly unknown[];
  readonly #definitions: readonly (StepDefinition | undefined)[];
  readonly #takenAsNoField: Set<unknown>;

  constructor(steps: readonly unknown[], outputs: readonly unknown[], definitions: readonly StepDefinition[]) {
    this.#steps = steps;
    this.#definitions = steps.map((step) => definitions.find(({ id }) => id === fieldOf(step, "use")));
    const uses = [
      ...steps.flatMap((_, index) => this.#usesOf(index)),
      ...outputs.flatMap((output) => useOf(fieldOf(output, "input"))),
    ];
    this.#takenAsNoField = new Set(uses.flatMap(({ name, asField }) => (asField ? [] : [name])));
  }

  /** Whether any step or output takes shapes or a picture from the step of this name. */
  isTakenAsNoField(name: string | undefined): boolean {
    return name !== undefined && this.#takenAsNoField.has(name);
  }

  /** It is −1 if no step has the name. */
  indexOf(name: unknown): number {
    return this.#steps.findIndex((step) => fieldOf(step, "as") === name);
  }

  /** The indices of a chain of steps from `first` to `last` in which each needs the next, if there is one. */
  chainBetween(first: number, last: number): number[] | undefined {
    const cameFrom = new Map<number, number | undefined>([[first, undefined]]);
    for (const index of cameFrom.keys()) {
      const needed = this.#usesOf(index).map(({ name }) => this.indexOf(name));
      const takesTheOneBefore =
        this.#definitions[index]?.kind === "operator" || fieldOf(this.#steps[index], "disabled");
      if (takesTheOneBefore && fieldOf(this.#steps[index], "input") === undefined) needed.push(index - 1);
      for (const next of needed) if (next >= 0 && !cameFrom.has(next)) cameFrom.set(next, index);
    }
    if (!cameFrom.has(last)) return undefined;
    const chain = [last];
    while (chain[0] !== first) chain.unshift(cameFrom.get(chain[0]!)!);
    return chain;
  }

  #usesOf(index: number): Use[] {
    const step = this.#steps[index];
    const definition = this.#definitions[index];
    const ports = Object.entries(definition ? portsOf(definition).inputs : {});
    return [
      ...useOf(fieldOf(step, "input")),
      ...useOf(fieldOf(step, "mask")),
      ...useOf(fieldOf(step, "shapes"), "shapes"),
      ...ports.flatMap(([name, { kind }]) => useOf(fieldOf(fieldOf(step, "with"), name), kind)),
    ];
  }
}
