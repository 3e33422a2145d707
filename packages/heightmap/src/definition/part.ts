import type { Georeference } from "../field/georeference.js";
import type { FieldShape, Heightfield, HeightRange } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import type { Reach } from "./definition.js";
import { ParameterError } from "./validation.js";

/** Where a field lies within larger land. On land that wraps, it may reach past the borders. */
export interface Part extends Rectangle {
  readonly whole: {
    readonly width: number;
    readonly height: number;
    /** Of the field that the definition's `needsRange` names. */
    readonly range?: HeightRange;
    readonly georeference?: Georeference;
  };
}

/** How an operator that changes the grid makes any rectangle of its result from a rectangle of its input. */
export interface Regridding {
  readonly shape: FieldShape;
  /** The posts of the input that are needed. On land that wraps, they may reach past the borders. */
  sourceOf(wanted: Rectangle): Rectangle;
  /** `source` holds the posts of `from`, which is what `sourceOf` gave, or else the whole input. */
  fill(wanted: Rectangle, source: Float32Array, from: Rectangle, progress?: (fraction: number) => void): Float32Array;
  /** For one that goes by position: the same grid, made from a coarser copy of the input. */
  readonly fromOverview?: (overview: FieldShape) => Regridding;
}

/** The same for an operator with several outputs, which it makes from several planes on the grid of its input. */
export interface Refining extends Pick<Regridding, "shape" | "sourceOf"> {
  readonly fill: (
    wanted: Rectangle,
    planes: Readonly<Record<string, Float32Array>>,
    from: Rectangle,
    outputs: readonly string[],
    progress?: (fraction: number) => void,
  ) => Record<string, Float32Array>;
}

/** How an operator that makes land finer works in tiles: one pass over all the coarse land, and then any rectangle alone. */
export interface Refinement<Values = never> {
  /** The names of the planes that `survey` gives. The further inputs are planes too, under their own names. */
  readonly planes: readonly string[];
  survey(
    land: Heightfield,
    inputs: Readonly<Record<string, Heightfield | undefined>>,
    parameters: Values,
  ): Record<string, Heightfield>;
  plan(land: FieldShape, parameters: Values): Refining;
}

type Sized = Pick<Rectangle, "width" | "height">;

export function allOf({ width, height }: Sized): Part {
  return { x: 0, y: 0, width, height, whole: { width, height } };
}

/** The range of the whole land, or the field's own where it is the whole. */
export function rangeOfWhole(id: string, part: Part | undefined, field: { range(): HeightRange }): HeightRange {
  if (!part) return field.range();
  if (part.whole.range) return part.whole.range;
  throw new Error(`${id} asks for the range of the whole land, and so must declare needsRange`);
}

/** A step that needs the whole land would take a part for the whole, and its tiles would not meet. */
export function checkPart(id: string, reach: Reach<never>, values: object, { spacing }: FieldShape, part: Part): void {
  const isWhole = part.width === part.whole.width && part.height === part.whole.height;
  if (!isWhole && (typeof reach === "function" ? reach(values as never, spacing) : reach) === "global")
    throw new ParameterError(id, "part", "must be the whole land");
}
