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
import type { Scenery } from "./scenery.js";
import { checkField, checkOptions } from "./validation.js";

/** sRGB pixels with straight alpha, four bytes each, row by row from the top: the layout of a canvas's `ImageData`. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

interface ViewOptions {
  /** What lies and stands on the land. A view of the heights alone ignores it. */
  readonly scenery?: Scenery;
}

export interface ViewDeclaration<Schemas extends ParameterSchemas> extends Declaration<Schemas> {
  run(field: Heightfield, parameters: ParameterValues<Schemas>, context: RunContext & ViewOptions): Picture;
}

/** Draws a picture of a heightfield. */
export interface View<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas> {
  (field: Heightfield, options?: CallOptions<Schemas> & ViewOptions): Picture;
  readonly kind: "view";
}

/** Makes a callable view, with validation and progress added. */
export function defineView<Schemas extends ParameterSchemas>(declaration: ViewDeclaration<Schemas>): View<Schemas> {
  const definition = describe(declaration);
  const draw = (field: Heightfield, given: ViewOptions = {}): Picture => {
    checkOptions(declaration.id, given);
    const { scenery, ...options } = given;
    return invoke(definition, options, (values, context) => {
      checkField(declaration.id, "the input", field);
      return declaration.run(field, values, { ...context, scenery });
    });
  };
  return Object.assign(draw, definition, { kind: "view" as const });
}
