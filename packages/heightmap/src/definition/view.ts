import type { Heightfield } from "../field/heightfield.js";
import {
  type CallOptions,
  type Declaration,
  type Definition,
  describe,
  invoke,
  type RunContext,
} from "./definition.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";
import { checkField } from "./validation.js";

/** sRGB pixels with straight alpha, four bytes each, row by row from the top: the layout of a canvas's `ImageData`. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export interface ViewDeclaration<Schemas extends ParameterSchemas> extends Declaration<Schemas> {
  run(field: Heightfield, parameters: ParameterValues<Schemas>, context: RunContext): Picture;
}

/** Draws a picture of a heightfield. */
export interface View<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas> {
  (field: Heightfield, options?: CallOptions<Schemas>): Picture;
  readonly kind: "view";
}

/** Makes a callable view, with validation and progress added. */
export function defineView<Schemas extends ParameterSchemas>(declaration: ViewDeclaration<Schemas>): View<Schemas> {
  const definition = describe(declaration);
  const draw = (field: Heightfield, options: object = {}): Picture =>
    invoke(definition, options, (values, context) => {
      checkField(declaration.id, "the input", field);
      return declaration.run(field, values, context);
    });
  return Object.assign(draw, definition, { kind: "view" as const });
}
