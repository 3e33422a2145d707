import type { Definition } from "../definition/definition.js";
import type { Part } from "../definition/part.js";
import { checkField, checkSameSize, ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import type { NoticeListener } from "../messages/messages.js";
import type { Ports, PortValue } from "./ports.js";

// What generators and operators do with their ports, before and after `run`.

export type PortValues = Readonly<Record<string, PortValue>>;

/** One call of a step. */
export interface StepCall {
  readonly definition: Definition;
  readonly ports: Ports;
  readonly parameters: object;
  readonly field: Heightfield;
  readonly part: Part;
  /** The caller gave a `part`. Only whole fields can be fitted to each other. */
  readonly isPart: boolean;
  /** The outputs to make, with the main one first. */
  readonly wanted: readonly string[];
  readonly notice: NoticeListener;
}

/** It comes with the ports that need it, so a bundle of plain steps holds no resampling and no code for shapes. */
export interface Wiring {
  check(definition: Definition): void;
  /** The inputs among a call's options, checked. */
  inputs(options: object, call: StepCall): PortValues;
  /** What `run` gets in its context, beyond what every step does. */
  context(call: StepCall): object;
  /** What `run` returned, by name. */
  outputs(result: unknown, call: StepCall): PortValues;
}

/** For a step that declares no ports: its inputs are required fields, and it returns one field. */
export const plainWiring: Wiring = {
  check: () => undefined,
  inputs(options, { definition: { id }, ports, field }) {
    const inputs: Record<string, Heightfield> = {};
    for (const [name, { ownGrid }] of Object.entries(ports.inputs)) {
      const input = (options as Record<string, Heightfield>)[name]!;
      checkField(id, name, input);
      if (!ownGrid) checkSameSize(id, name, input, field);
      inputs[name] = input;
    }
    return inputs;
  },
  context: () => ({}),
  outputs: (result, { wanted }) => ({ [wanted[0]!]: result as Heightfield }),
};

/** Ports as `definePorts` returns them. */
export type WiredPorts<Declared = Partial<Ports>> = Declared & { readonly wiring: Wiring };

export function wiringOf(definition: Definition, declared?: Partial<WiredPorts>): Wiring {
  if (!declared) return plainWiring;
  if (!declared.wiring) throw new TypeError(`${definition.id}: its ports must be made by definePorts`);
  declared.wiring.check(definition);
  return declared.wiring;
}

/** A call's options without its inputs. */
export function withoutInputs(options: object, { inputs }: Ports): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(inputs, name)));
}

/** The names of the outputs to make, with the main one first. */
export function wantedOutputs(id: string, { outputs }: Ports, asked?: readonly string[]): string[] {
  const names = Object.keys(outputs);
  const unknown = asked?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new ParameterError(id, "outputs", `has no "${unknown}"; ${id} gives ${names.join(", ")}`);
  return names.filter((name, index) => index === 0 || (asked?.includes(name) ?? true));
}
