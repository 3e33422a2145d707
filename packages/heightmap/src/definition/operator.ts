import type { FieldShape, Heightfield, HeightRange } from "../field/heightfield.js";
import type { NoticeListener } from "../messages/messages.js";
import type { KindRule } from "../ports/kinds.js";
import type { CheckedInputs, GivenInputs, MainOutput, Outputs, PortContext, RunResult } from "../ports/port-types.js";
import { type FieldKind, isFieldKind, type Ports, portsOf, type SoleOutput } from "../ports/ports.js";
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
import { withLandDefaults } from "./land-defaults.js";
import { checkMask, maskOutputs, type Masking } from "./mask.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";
import { allOf, checkPart, type Part, rangeOfWhole, type Refinement, type Regridding } from "./part.js";
import { checkField, checkOptions } from "./validation.js";

/** What an operator's `run` gets beside its field and parameters. */
export interface OperatorContext extends RunContext {
  /** The caller has given up the input, so the result may be built in its memory. */
  readonly mayOverwrite: boolean;
  /** Where the field lies in the whole land. Mostly it is all of it. */
  readonly part: Part;
  /** The range of the whole land. Ask before changing the field, and declare `needsRange`. */
  readonly range: () => HeightRange;
  /** What the values of the field mean, if the caller says. */
  readonly inputKind?: FieldKind;
}

/**
 * What to take from a run on a coarse copy of the land: the `change` that it makes, which is added to the fine land; its
 * `result`, for a measure; or what it puts into `voids`.
 */
export type CoarseUse = "change" | "result" | "voids";

export interface OperatorDeclaration<
  Schemas extends ParameterSchemas,
  Input extends string,
> extends Declaration<Schemas> {
  readonly reach: Reach<ParameterValues<Schemas>>;
  /** Whether it calls the `range` of its context, or the name of the further input whose range that is to be. */
  readonly needsRange?: boolean | NoInfer<Input> | ((parameters: ParameterValues<Schemas>) => boolean);
  /** For a global operator that serves on a coarse copy, where the land is too large. */
  readonly coarse?: CoarseUse;
  /** For a global operator that changes the grid, and can do so in parts. */
  readonly regrid?: (
    shape: FieldShape,
    parameters: ParameterValues<Schemas>,
    kind?: FieldKind,
    notice?: NoticeListener,
  ) => Regridding;
  /** The same for one that makes the land finer, and needs a pass over the whole first. */
  readonly refine?: Refinement<ParameterValues<Schemas>>;
  /** Default `blend`. */
  readonly masking?: Masking;
  /** Further fields that it needs, by name, each with a description. `run` gets them among its parameters. */
  readonly inputs?: Readonly<Record<Input, string>>;
  /** Those `inputs` must have the size of the field, and recipes fit them to it. */
  readonly sameGrid?: boolean;
  /** What it gives. By default heights, or with the masking `multiply` a measure. */
  readonly output?: SoleOutput;
  /** For a result whose kind follows from what goes in: that of the `input`, or a rule. */
  readonly resultKind?: "input" | KindRule<ParameterValues<Schemas>>;
  /** It turns or flips the land, which nothing that lies on it can follow. */
  readonly turnsLand?: boolean;
  /** It goes by the land's position, so a file whose grid is rotated is read with north up. */
  readonly needsPosition?: boolean;
  /** Returns a new field, and leaves `field` as it is unless the context allows otherwise. */
  run(field: Heightfield, parameters: ParameterValues<Schemas> & Fields<Input>, context: OperatorContext): Heightfield;
}

/** For an operator with optional inputs, inputs that are no fields, or several outputs. */
interface OperatorDeclarationWithPorts<Schemas extends ParameterSchemas, Declared> extends Omit<
  OperatorDeclaration<Schemas, string>,
  "inputs" | "sameGrid" | "output" | "run"
> {
  readonly ports: WiredPorts<Declared>;
  /** Gets the inputs among its parameters. If it declares outputs, it returns them by name. */
  run(
    field: Heightfield,
    parameters: ParameterValues<Schemas> & CheckedInputs<Declared>,
    context: OperatorContext & PortContext<Declared, ParameterValues<Schemas>>,
  ): RunResult<Declared>;
}

type Fields<Input extends string> = Readonly<Record<Input, Heightfield>>;

interface OperatorOptions {
  /** How much of the effect each post gets, from 0 to 1. It must have the size of the field. */
  readonly mask?: Heightfield;
  /** Gives up the input, whose heights may then be overwritten. This saves a field's worth of memory and time. */
  readonly consume?: boolean;
  /** What the values of the field mean. `resample` keeps a mask within 0 to 1. Default `heights`. */
  readonly inputKind?: FieldKind;
}

/** Makes a new heightfield from another. */
export interface Operator<
  Schemas extends ParameterSchemas = ParameterSchemas,
  Input extends string = never,
> extends Definition<Schemas> {
  (field: Heightfield, options?: CallOptions<Schemas> & OperatorOptions & Fields<Input>): Heightfield;
  readonly kind: "operator";
  readonly reach: Reach<never>;
  readonly needsRange?: boolean | string | ((parameters: never) => boolean);
  readonly coarse?: CoarseUse;
  readonly regrid?: (shape: FieldShape, parameters: never, kind?: FieldKind, notice?: NoticeListener) => Regridding;
  readonly refine?: Refinement;
  readonly masking: Masking;
  readonly resultKind?: "input" | KindRule<never>;
  readonly turnsLand?: boolean;
  readonly needsPosition?: boolean;
  /** The further fields that it needs, by name, each with a description. */
  readonly inputs: Readonly<Record<string, string>>;
  /** Those, any other inputs, and its outputs. */
  readonly ports: Ports;
  /** Gives every output by name, or the main one and those that are listed. */
  all(
    field: Heightfield,
    options?: CallOptions<Schemas> & OperatorOptions & Fields<Input>,
    outputs?: readonly string[],
  ): PortValues;
}

/** An operator that needs further fields, and so cannot be called without options. */
export interface OperatorWithInputs<Schemas extends ParameterSchemas, Input extends string> extends Pick<
  Operator<Schemas, Input>,
  keyof Operator
> {
  (field: Heightfield, options: CallOptions<Schemas> & OperatorOptions & Fields<Input>): Heightfield;
  /** No call fits this. It lets the operator stand wherever an `Operator` is wanted. */
  (
    this: "it needs options with its further fields",
    field: Heightfield,
    options?: CallOptions<Schemas> & OperatorOptions & Fields<Input>,
  ): Heightfield;
}

type PortOptions<Schemas extends ParameterSchemas, Declared> = CallOptions<Schemas> &
  OperatorOptions &
  GivenInputs<Declared>;

/** An operator whose calls have the types of the ports that it declares. */
export interface OperatorWithPorts<Schemas extends ParameterSchemas, Declared> extends Omit<Operator<Schemas>, "all"> {
  (field: Heightfield, options?: PortOptions<Schemas, Declared>): MainOutput<Declared>;
  /** Gives every output by name, or the main one and those that are listed. */
  all<Name extends keyof Outputs<Declared> & string>(
    field: Heightfield,
    options?: PortOptions<Schemas, Declared>,
    outputs?: readonly Name[],
  ): Pick<Outputs<Declared>, Name>;
}

/** Makes a callable operator that declares `ports`. */
export function defineOperator<Schemas extends ParameterSchemas, const Declared extends Partial<Ports>>(
  declaration: OperatorDeclarationWithPorts<Schemas, Declared>,
): OperatorWithPorts<Schemas, Declared>;
/** Makes a callable operator, with validation, progress and masking added. */
export function defineOperator<Schemas extends ParameterSchemas, Input extends string = never>(
  declaration: OperatorDeclaration<Schemas, Input>,
): Operator<Schemas, Input>;
export function defineOperator(
  declaration: Omit<OperatorDeclaration<ParameterSchemas, string>, "run"> & {
    readonly ports?: WiredPorts;
    run(field: Heightfield, parameters: object, context: OperatorContext): unknown;
  },
): unknown {
  const definition = describe(declaration, "regrid" in declaration);
  const {
    id,
    needsRange,
    coarse,
    regrid,
    refine,
    resultKind,
    turnsLand,
    needsPosition,
    masking = "blend",
  } = declaration;
  const declared = declaration.reach;
  const reach: typeof declared =
    typeof declared === "function"
      ? (values, spacing) => declared(withLandDefaults(definition.parameters, values), spacing)
      : declared;
  const wiring = wiringOf(definition, declaration.ports);
  const ports = portsOf(declaration);

  function all(field: Heightfield, given: OperatorOptions & PartOptions = {}, asked?: readonly string[]): PortValues {
    checkOptions(id, given);
    const { mask, consume = false, inputKind, ...options } = given;
    const wanted = wantedOutputs(id, ports, asked);
    return invoke(definition, withoutInputs(options, ports), (parsed, reports) => {
      const { notice } = reports;
      checkField(id, "the input", field);
      const { part = allOf(field) } = given;
      const values = withLandDefaults(definition.parameters, parsed, { ...part.whole, spacing: field.spacing });
      checkPart(id, reach, values, field, part);
      const call = { definition, ports, parameters: values, field, part, isPart: !!given.part, wanted, notice };
      const inputs = wiring.inputs(options, call);
      if (mask) checkMask(id, masking, mask, field, notice);
      const isShared = Object.values(inputs).some(
        (input) => "data" in input && input.data.buffer === field.data.buffer,
      );
      const ranged = typeof needsRange === "string" ? (inputs[needsRange] as Heightfield) : field;
      const context = {
        ...reports,
        ...wiring.context(call),
        mayOverwrite: consume && !mask && !isShared,
        part,
        range: () => rangeOfWhole(id, given.part, ranged),
        inputKind,
      };
      const result = declaration.run(field, { ...values, ...inputs }, context);
      const outputs = wiring.outputs(result, call);
      return mask ? maskOutputs(id, masking, ports, mask, field, outputs) : outputs;
    });
  }

  const operate = (field: Heightfield, options?: object): unknown => Object.values(all(field, options, []))[0];
  const required = Object.entries(ports.inputs).filter(([, { kind, optional }]) => isFieldKind(kind) && !optional);
  const inputs = Object.fromEntries(required.map(([name, { description }]) => [name, description]));
  const facts = {
    reach,
    needsRange,
    coarse,
    regrid,
    refine,
    masking,
    resultKind,
    turnsLand,
    needsPosition,
    inputs,
    ports,
  };
  return Object.assign(operate, definition, facts, { kind: "operator", all });
}

/** Tells the type checker that a call must have options. */
export const needingInputs = <Schemas extends ParameterSchemas, Input extends string>(
  operator: Operator<Schemas, Input>,
): OperatorWithInputs<Schemas, Input> => operator;
