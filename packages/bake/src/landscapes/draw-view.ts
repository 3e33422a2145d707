import { type EngineId, fitToEngine } from "@orogen/formats";
import {
  type FieldShape,
  type Heightfield,
  isFieldKind,
  ParameterError,
  type Picture,
  type PortKind,
  type RunOptions,
  type View,
} from "@orogen/heightmap";
import { drawLandscape, editLandscape, type Landscape } from "@orogen/landscape";
import { engineSizeOf } from "../files/encode.js";

/** What a view is drawn of, and how. */
export interface ViewJob extends RunOptions {
  readonly view: View;
  readonly parameters?: Readonly<Record<string, unknown>>;
  readonly field: Heightfield;
  readonly kind?: PortKind;
  /** The field with what is on it. */
  readonly landscape?: Landscape;
  /** Draws it at the size that this engine takes the field at, or the `heights` if there are any. */
  readonly engine?: EngineId;
  readonly heights?: FieldShape;
  /** The heights at the two ends of the view's scale, in place of the field's lowest and highest. */
  readonly range?: readonly [min: number, max: number];
}

/** Draws a view with all that is on the land. */
export function drawView(job: ViewJob): Picture {
  const { view, engine, heights, kind, range, onProgress, onNotice } = job;
  if (engine && view.reach === undefined)
    throw new ParameterError(view.id, "engine", `is for views with one pixel for each post, and ${view.id} is none`);
  if (range && !view.needsRange) throw new ParameterError(view.id, "range", `means nothing to the view ${view.id}`);
  if (range && !(range[0] < range[1])) throw new ParameterError(view.id, "range", "must have the lower value first");
  const fit = engine && {
    size: heights && engineSizeOf(heights, engine),
    onNotice,
    ...(kind && isFieldKind(kind) && { kind }),
  };
  const field = fit ? fitToEngine(job.field, engine, fit) : job.field;
  const landscape = job.landscape && (field === job.field ? job.landscape : editLandscape(job.landscape, { field }));
  const scale = landscape?.verticalScale ?? 1;
  const size = { width: field.width, height: field.height };
  const whole = range && { ...size, range: { min: range[0] * scale, max: range[1] * scale, noDataCount: 0 } };
  const options = { ...job.parameters, onProgress, onNotice, part: whole && { x: 0, y: 0, ...size, whole } };
  const picture = landscape ? drawLandscape(landscape, view, options) : view(field, options);
  // An engine has no use for a position.
  return engine ? { ...picture, georeference: undefined } : picture;
}
