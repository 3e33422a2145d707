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

export interface OperatorDeclaration<Schemas extends ParameterSchemas> extends Declaration<Schemas> {
  readonly reach: Reach<ParameterValues<Schemas>>;
  /** Default `blend`. */
  readonly masking?: Masking;
  /** Returns a new field, and leaves `field` as it is unless the context allows otherwise. */
  run(field: Heightfield, parameters: ParameterValues<Schemas>, context: OperatorContext): Heightfield;
}

interface OperatorOptions {
  /** How much of the effect each post gets, from 0 to 1. It must have the size of the field. */
  readonly mask?: Heightfield;
  /** Gives up the input, whose heights may then be overwritten. This saves a field's worth of memory and time. */
  readonly consume?: boolean;
}

/** Makes a new heightfield from another. */
export interface Operator<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas> {
  (field: Heightfield, options?: CallOptions<Schemas> & OperatorOptions): Heightfield;
  readonly kind: "operator";
  readonly reach: Reach<never>;
  readonly masking: Masking;
}

/** Makes a callable operator, with validation, progress and masking added. */
export function defineOperator<Schemas extends ParameterSchemas>(
  declaration: OperatorDeclaration<Schemas>,
): Operator<Schemas> {
  const definition = describe(declaration);
  const { id, reach, masking = "blend" } = declaration;
  const operate = (field: Heightfield, given: OperatorOptions = {}): Heightfield => {
    checkOptions(id, given);
    const { mask, consume = false, ...options } = given;
    return invoke(definition, options, (values, context) => {
      checkField(id, "the input", field);
      if (!mask) return declaration.run(field, values, { ...context, mayOverwrite: consume });
      checkMask(id, masking, mask, field, context.notice);
      return applyMask(masking, mask, field, declaration.run(field, values, { ...context, mayOverwrite: false }));
    });
  };
  return Object.assign(operate, definition, { kind: "operator" as const, reach, masking });
}
