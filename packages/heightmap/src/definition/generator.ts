import { Heightfield } from "../field/heightfield.js";
import type { CheckedInputs, GivenInputs, MainOutput, Outputs, PortContext, RunResult } from "../ports/port-types.js";
import { type Ports, portsOf, type SoleOutput } from "../ports/ports.js";
import { type PortValues, wantedOutputs, type WiredPorts, wiringOf, withoutInputs } from "../ports/wiring.js";
import {
  type CallOptions,
  type Declaration,
  type Definition,
  describe,
  invoke,
  type PartOptions,
  type Reach,
  type RunContext,
} from "./definition.js";
import {
  numberParameter,
  type ParameterSchemas,
  type ParameterValues,
  seedParameter,
  sidesOf,
  sizeParameter,
} from "./parameters.js";
import { allOf, checkPart, type Part } from "./part.js";
import { checkOptions } from "./validation.js";

const commonParameters = {
  size: sizeParameter({ description: "Posts along each side, or width and height", default: 513, inParts: true }),
  spacing: numberParameter({ description: "Distance between posts", unit: "m", min: 0.001, max: 1e6, default: 30 }),
  seed: seedParameter(),
};

type WithCommon<Schemas> = typeof commonParameters & Schemas;

export interface GeneratorDeclaration<Schemas extends ParameterSchemas> extends Omit<
  Declaration<Schemas>,
  "check" | "example"
> {
  readonly example?: Declaration<WithCommon<Schemas>>["example"];
  check?: Declaration<WithCommon<Schemas>>["check"];
  /** 0 if it can make any part of the land alone, by the `part` of its context. */
  readonly reach: Reach<ParameterValues<Schemas>>;
  /** What it gives. By default heights. */
  readonly output?: SoleOutput;
  /** Gets a field of zeros of the size of the part, and the spacing that was asked for, and returns it filled, or another like it. */
  run(
    field: Heightfield,
    parameters: ParameterValues<WithCommon<Schemas>>,
    context: RunContext & { readonly part: Part },
  ): Heightfield;
}

/** For a generator with inputs, or several outputs. */
interface GeneratorDeclarationWithPorts<Schemas extends ParameterSchemas, Declared> extends Omit<
  GeneratorDeclaration<Schemas>,
  "output" | "run"
> {
  readonly ports: WiredPorts<Declared>;
  /** Gets the inputs among its parameters. If it declares outputs, it returns them by name. */
  run(
    field: Heightfield,
    parameters: ParameterValues<WithCommon<Schemas>> & CheckedInputs<Declared>,
    context: RunContext & { readonly part: Part } & PortContext<Declared, ParameterValues<WithCommon<Schemas>>>,
  ): RunResult<Declared>;
}

/** Makes a heightfield from parameters alone. */
export interface Generator<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas> {
  (options?: CallOptions<Schemas>): Heightfield;
  readonly kind: "generator";
  readonly reach: Reach<never>;
  readonly ports: Ports;
  /** Gives every output by name, or the main one and those that are listed. */
  all(options?: CallOptions<Schemas>, outputs?: readonly string[]): PortValues;
}

/** A generator whose calls have the types of the ports that it declares. */
export interface GeneratorWithPorts<Schemas extends ParameterSchemas, Declared> extends Omit<
  Generator<Schemas>,
  "all"
> {
  (options?: CallOptions<Schemas> & GivenInputs<Declared>): MainOutput<Declared>;
  /** Gives every output by name, or the main one and those that are listed. */
  all<Name extends keyof Outputs<Declared> & string>(
    options?: CallOptions<Schemas> & GivenInputs<Declared>,
    outputs?: readonly Name[],
  ): Pick<Outputs<Declared>, Name>;
}

/** Makes a callable generator that declares `ports`. */
export function defineGenerator<Schemas extends ParameterSchemas, const Declared extends Partial<Ports>>(
  declaration: GeneratorDeclarationWithPorts<Schemas, Declared>,
): GeneratorWithPorts<WithCommon<Schemas>, Declared>;
/** Makes a callable generator, with validation, progress and the parameters `size`, `spacing` and `seed` added. */
export function defineGenerator<Schemas extends ParameterSchemas>(
  declaration: GeneratorDeclaration<Schemas>,
): Generator<WithCommon<Schemas>>;
export function defineGenerator(
  declaration: Declaration<ParameterSchemas> & {
    readonly reach: Reach<never>;
    readonly output?: SoleOutput;
    readonly ports?: WiredPorts;
    run(field: Heightfield, parameters: object, context: RunContext): unknown;
  },
): unknown {
  const { id, reach } = declaration;
  const parameters = { ...commonParameters, ...declaration.parameters };
  const definition = describe<ParameterSchemas>({ ...declaration, parameters }, true);
  const wiring = wiringOf(definition, declaration.ports);
  const ports = portsOf(declaration);

  function all(options: PartOptions = {}, asked?: readonly string[]): PortValues {
    checkOptions(id, options);
    const wanted = wantedOutputs(id, ports, asked);
    return invoke(definition, withoutInputs(options, ports), (values, reports) => {
      const { size, spacing } = values as ParameterValues<typeof commonParameters>;
      const [width, height] = sidesOf(size);
      const { part = allOf({ width, height }) } = options;
      const field = new Heightfield({ width: part.width, height: part.height, spacing });
      checkPart(id, reach, values, field, part);
      const { notice } = reports;
      const call = { definition, ports, parameters: values, field, part, isPart: !!options.part, wanted, notice };
      const inputs = wiring.inputs(options, call);
      const context = { ...reports, ...wiring.context(call), part };
      return wiring.outputs(declaration.run(field, { ...values, ...inputs }, context), call);
    });
  }

  const generate = (options?: object): unknown => Object.values(all(options, []))[0];
  return Object.assign(generate, definition, { kind: "generator", reach, ports, all });
}
