import type { FieldSource, NoticeListener, Rectangle, Regridding } from "@orogen/heightmap";
import { emptyPatch, paste, repeatsOf } from "./rectangles.js";
import type { StepCall } from "./step.js";

/** On land that wraps, a window may reach past the borders. */
function readRepeating(source: FieldSource, window: Rectangle): Float32Array {
  const pieces = [...repeatsOf(window, source.shape)];
  if (pieces.length === 1) return source.read(pieces[0]!.within);
  const patch = emptyPatch(window);
  for (const { within, at } of pieces) paste({ frame: at, data: source.read(within) }, patch);
  return patch.data;
}

function regridded(source: FieldSource, regridding: Regridding): FieldSource {
  return {
    shape: regridding.shape,
    read(wanted) {
      const from = regridding.sourceOf(wanted);
      return regridding.fill(wanted, readRepeating(source, from), from);
    },
  };
}

/**
 * The result of a step that changes the grid, such as `crop`, as land that reads only what it needs of its source. A step that
 * goes by position reads the coarsest overview that is as fine as its result.
 */
export function regriddedBy(
  source: FieldSource,
  { definition, parameters, inputKind }: Omit<StepCall, "inputs">,
  onNotice?: NoticeListener,
): FieldSource {
  if (definition.kind !== "operator" || !definition.regrid)
    throw new TypeError(`${definition.id} cannot be run by windows`);
  const regridding = definition.regrid(source.shape, parameters as never, inputKind, onNotice);
  const { x, y } = regridding.shape.spacing;
  const overview = source.overviews?.findLast(({ shape }) => shape.spacing.x <= x && shape.spacing.y <= y);
  return overview && regridding.fromOverview
    ? regridded(overview, regridding.fromOverview(overview.shape))
    : regridded(source, regridding);
}
