import type { FieldShape, Heightfield, HeightRange } from "../field/heightfield.js";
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
import { applyMask, checkMask, type Masking } from "./mask.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";
import { allOf, type Part, rangeOfWhole, type Regridding } from "./part.js";
import { checkField, checkOptions } from "./validation.js";

/** What an operator's `run` gets beside its field and parameters. */
export interface OperatorContext extends RunContext {
  /** The caller has given up the input, so the result may be built in its memory. */
  readonly mayOverwrite: boolean;
  /** Where the field lies in the whole land. Mostly it is all of it. */
  readonly part: Part;
  /** The range of the whole land. Ask before changing the field, and declare `needsRange`. */
  readonly range: () => HeightRange;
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
  readonly regrid?: (shape: FieldShape, parameters: ParameterValues<Schemas>) => Regridding;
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
  readonly needsRange?: boolean | string | ((parameters: never) => boolean);
  readonly coarse?: CoarseUse;
  readonly regrid?: (shape: FieldShape, parameters: never) => Regridding;
  readonly masking: Masking;
  /** The further fields that it needs, by name, each with a description. */
  readonly inputs: Readonly<Record<string, string>>;
}

/** Makes a callable operator, with validation, progress and masking added. */
export function defineOperator<Schemas extends ParameterSchemas, Input extends string = never>(
  declaration: OperatorDeclaration<Schemas, Input>,
): Operator<Schemas, Input> {
  const definition = describe(declaration, "regrid" in declaration);
  const { id, reach, needsRange, coarse, regrid, masking = "blend" } = declaration;
  const inputs: Record<string, string> = { ...declaration.inputs };
  const operate = (field: Heightfield, given: OperatorOptions & PartOptions = {}): Heightfield => {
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
      const range = (): HeightRange =>
        rangeOfWhole(id, given.part, typeof needsRange === "string" ? fields[needsRange] : field);
      const { part = allOf(field) } = given;
      const result = declaration.run(field, { ...values, ...fields }, { ...context, mayOverwrite, part, range });
      if (mask) checkField(id, "its result", result);
      return mask ? applyMask(masking, mask, field, result) : result;
    });
  };
  return Object.assign(operate, definition, {
    kind: "operator" as const,
    reach,
    needsRange,
    coarse,
    regrid,
    masking,
    inputs,
  });
}
