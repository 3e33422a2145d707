import type { Georeference } from "../field/georeference.js";
import type { Heightfield, HeightRange } from "../field/heightfield.js";
import type { MaterialMap } from "../materials/model.js";
import {
  type CallOptions,
  type Declaration,
  type Definition,
  describe,
  invoke,
  type PartOptions,
  type RunContext,
} from "./definition.js";
import type { ParameterSchemas, ParameterValues } from "./parameters.js";
import { rangeOfWhole } from "./part.js";
import type { Scenery } from "./scenery.js";
import { checkField, checkOptions } from "./validation.js";

/** sRGB pixels with straight alpha, four bytes each, row by row from the top: the layout of a canvas's `ImageData`. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  /** Where it lies, if it is a map. */
  readonly georeference?: Georeference;
}

interface ViewOptions {
  /** What lies and stands on the land. A view of the heights alone ignores it. */
  readonly scenery?: Scenery;
  /** The height of lakes and rivers, with no-data where the land is dry. A view that shows scenery draws it. */
  readonly water?: Heightfield;
  /** What covers the ground, for the views that show it. */
  readonly materials?: MaterialMap;
}

interface ViewContext extends RunContext, ViewOptions, PartOptions {
  /** The range of the whole land. A view that calls it declares `needsRange`. */
  readonly range: () => HeightRange;
}

interface Locality {
  /** Of a view with one pixel a post: how many posts around its own a pixel depends on. Without it, the view needs the whole map. */
  readonly reach?: number;
  readonly needsRange?: boolean;
  /** Whether it draws the `scenery` that it is given. */
  readonly showsScenery?: boolean;
}

export interface ViewDeclaration<Schemas extends ParameterSchemas> extends Declaration<Schemas>, Locality {
  run(field: Heightfield, parameters: ParameterValues<Schemas>, context: ViewContext): Picture;
}

/** Draws a picture of a heightfield. */
export interface View<Schemas extends ParameterSchemas = ParameterSchemas> extends Definition<Schemas>, Locality {
  (field: Heightfield, options?: CallOptions<Schemas> & ViewOptions): Picture;
  readonly kind: "view";
}

/** Makes a callable view, with validation and progress added. */
export function defineView<Schemas extends ParameterSchemas>(declaration: ViewDeclaration<Schemas>): View<Schemas> {
  const definition = describe(declaration);
  const draw = (field: Heightfield, given: ViewOptions & PartOptions = {}): Picture => {
    checkOptions(declaration.id, given);
    const { scenery, water, materials, ...options } = given;
    return invoke(definition, options, (values, context) => {
      checkField(declaration.id, "the input", field);
      const range = (): HeightRange => rangeOfWhole(declaration.id, given.part, field);
      const picture = declaration.run(field, values, {
        ...context,
        scenery,
        water,
        materials,
        part: given.part,
        range,
      });
      const { georeference } = field;
      return georeference && declaration.reach !== undefined ? { ...picture, georeference } : picture;
    });
  };
  const { reach, needsRange, showsScenery } = declaration;
  return Object.assign(draw, definition, { kind: "view" as const, reach, needsRange, showsScenery });
}
