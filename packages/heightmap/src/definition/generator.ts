import { Heightfield } from "../field/heightfield.js";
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
import { allOf, type Part } from "./part.js";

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
  /** Gets a field of zeros of the size of the part, and the spacing that was asked for, and returns it filled, or another like it. */
  run(
    field: Heightfield,
    parameters: ParameterValues<WithCommon<Schemas>>,
    context: RunContext & { readonly part: Part },
  ): Heightfield;
}

/** Makes a heightfield from parameters alone. */
export interface Generator<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas> {
  (options?: CallOptions<Schemas>): Heightfield;
  readonly kind: "generator";
  readonly reach: Reach<never>;
}

/** Makes a callable generator, with validation, progress and the parameters `size`, `spacing` and `seed` added. */
export function defineGenerator<Schemas extends ParameterSchemas>(
  declaration: GeneratorDeclaration<Schemas>,
): Generator<WithCommon<Schemas>> {
  const parameters = { ...commonParameters, ...declaration.parameters };
  const definition = describe<WithCommon<Schemas>>({ ...declaration, parameters }, true);
  const generate = (options: PartOptions = {}): Heightfield =>
    invoke(definition, options, (values, context) => {
      const { size, spacing } = values as ParameterValues<typeof commonParameters>;
      const [width, height] = sidesOf(size);
      const { part = allOf({ width, height }) } = options;
      return declaration.run(new Heightfield({ width: part.width, height: part.height, spacing }), values, {
        ...context,
        part,
      });
    });
  return Object.assign(generate, definition, { kind: "generator" as const, reach: declaration.reach });
}
