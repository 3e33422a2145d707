import { booleanParameter, defineOperator, definePorts, type Heightfield } from "@orogen/heightmap";
import { distancesTo } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { sideOf } from "../land/fields.js";
import { depthsInside, nearestOn } from "../sketch/nearest.js";
import { type Shape, Sketch } from "../sketch/shapes.js";

function toShapes(field: Heightfield, shapes: readonly Shape[]): Float32Array {
  const { distances } = nearestOn(
    field,
    shapes.flatMap(({ form, paths }) => (form === "polygon" ? [] : paths)),
  );
  const polygons = shapes.flatMap(({ form, paths }) => (form === "polygon" ? [paths] : []));
  if (polygons.length === 0) return distances;
  return depthsInside(field, polygons).map((depth, post) => Math.min(-depth, distances[post]!));
}

function toMask(field: Heightfield, isSigned: boolean): Float32Array {
  const outside = distancesTo(field, (post) => field.data[post]! >= 0.5);
  if (!isSigned) return outside;
  return distancesTo(field, (post) => !(field.data[post]! >= 0.5)).map((inside, post) => outside[post]! - inside);
}

/**
 * The metres from each post to the nearest of some shapes. With no shapes, it takes the field as a mask, and measures to its posts
 * of 0.5 or more.
 *
 * @example
 * ```ts
 * const verge = select(distance(carveRoad.all(land, { shapes }).mask), { max: 30, softness: 20 });
 * ```
 */
export const distance = defineOperator({
  id: "distance",
  title: "Distance",
  description: "How far each post is from some shapes, or from where a mask is set",
  category: "analysis",
  version: buildId,
  reach: "global",
  coarse: "result",
  masking: "multiply",
  ports: definePorts({
    inputs: { shapes: { kind: "shapes", optional: true, description: "What to measure to, in place of the mask" } },
    outputs: { distance: { kind: "measure", unit: "m", description: "Along the map" } },
  }),
  parameters: {
    signed: booleanParameter({
      description: "Inside a polygon or the mask, it is the distance to the edge, negated",
      default: false,
    }),
  },
  run(field, { shapes, signed }, context) {
    const distances = shapes
      ? toShapes(field, new Sketch("distance", shapes, field, context).shapes())
      : toMask(field, signed);
    const far = 2 * sideOf(field);
    if (distances[0] === Infinity)
      context.notice(`There is nothing to measure to, so every post gets ${+far.toPrecision(3)} m.`, {
        code: "no-effect",
      });
    const data = distances.map((metres, post) => {
      if (Number.isNaN(field.data[post])) return NaN;
      return Math.max(Number.isFinite(metres) ? metres : Math.sign(metres) * far, signed ? -Infinity : 0);
    });
    return { distance: field.with({ data }) };
  },
});
