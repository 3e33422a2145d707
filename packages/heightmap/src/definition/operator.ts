import type { Heightfield } from "../field/heightfield.js";
import {
  type CallOptions,
  type Declaration,
  type Definition,
  describe,
  invoke,
  type Reach,
  type RunContext,
} from "./definition.js";
import { applyMask, checkMask, type Masking } from "./mask.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";
import { checkField, checkOptions } from "./validation.js";

export interface OperatorContext extends RunContext {
  /** The caller has given up the input, so the result may be built in its memory. */
  readonly mayOverwrite: boolean;
}

export interface OperatorDeclaration<
  Schemas extends ParameterSchemas,
  Input extends string,
> extends Declaration<Schemas> {
  readonly reach: Reach<ParameterValues<Schemas>>;
  /** Default `blend`. */
  readonly masking?: Masking;
  /** Further fields that it needs, by name, each with a description. `run` gets them among its parameters. */
  readonly inputs?: Readonly<Record<Input, string>>;
  /** Returns a new field, and leaves `field` as it is unless the context allows otherwise. */
  run(field: Heightfield, parameters: ParameterValues<Schemas> & Fields<Input>, context: OperatorContext): Heightfield;
}

type Fields<Input extends string> = Readonly<Record<Input, Heightfield>>;

interface OperatorOptions {
  /** How much of the effect each post gets, from 0 to 1. It must have the size of the field. */
  readonly mask?: Heightfield;
  /** Gives up the input, whose heights may then be overwritten. This saves a field's worth of memory and time. */
  readonly consume?: boolean;
}

/** Makes a new heightfield from another. */
export interface Operator<
  Schemas extends ParameterSchemas = ParameterSchemas,
  Input extends string = never,
> extends Definition<Schemas> {
  (field: Heightfield, options?: CallOptions<Schemas> & OperatorOptions & Fields<Input>): Heightfield;
  readonly kind: "operator";
  readonly reach: Reach<never>;
  readonly masking: Masking;
  /** The further fields that it needs, by name, each with a description. */
  readonly inputs: Readonly<Record<string, string>>;
}

/** Makes a callable operator, with validation, progress and masking added. */
export function defineOperator<Schemas extends ParameterSchemas, Input extends string = never>(
  declaration: OperatorDeclaration<Schemas, Input>,
): Operator<Schemas, Input> {
  const definition = describe(declaration);
  const { id, reach, masking = "blend" } = declaration;
  const inputs: Record<string, string> = { ...declaration.inputs };
  const operate = (field: Heightfield, given: OperatorOptions = {}): Heightfield => {
    checkOptions(id, given);
    const { mask, consume = false, ...rest } = given;
    const options = Object.fromEntries(Object.entries(rest).filter(([name]) => !Object.hasOwn(inputs, name)));
    return invoke(definition, options, (values, context) => {
      checkField(id, "the input", field);
      const others = Object.keys(inputs).map((name) => [name, (rest as Fields<string>)[name]!] as const);
      for (const [name, other] of others) checkField(id, name, other);
      if (mask) checkMask(id, masking, mask, field, context.notice);
      const mayOverwrite = consume && !mask && others.every(([, other]) => other.data.buffer !== field.data.buffer);
      const fields = Object.fromEntries(others) as Fields<Input>;
      const result = declaration.run(field, { ...values, ...fields }, { ...context, mayOverwrite });
      if (mask) checkField(id, "its result", result);
      return mask ? applyMask(masking, mask, field, result) : result;
    });
  };
  return Object.assign(operate, definition, { kind: "operator" as const, reach, masking, inputs });
}
