import { defineGenerator, definePorts, type Feature, type Heightfield, mapFrameOf, suggest } from "@orogen/heightmap";
import { growMountains } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { sideOf, withoutVoids } from "../land/fields.js";
import { amountParameter, lengthParameter, shareParameter } from "../land/parameters.js";
import { type Form, type Kind, kindOf, KINDS, type Shape, Sketch } from "../sketch/shapes.js";
import { finish } from "./finish.js";
import { PlanGuide } from "./guide.js";
import { Layout } from "./layout.js";
import { Plan, type Wishes } from "./plan.js";
import { reportShortfalls } from "./shortfalls.js";
import { planRivers } from "./river-plan.js";

function sorted(sketch: Sketch): Pick<Wishes, "coasts" | "crests" | "rivers" | "plains"> {
  const shapes = sketch.shapes();
  for (const shape of shapes) {
    const kind = kindOf(shape);
    const { height = 0 } = shape.feature.properties ?? {};
    if (kind === undefined)
      sketch.refuse(shape, `it needs the property "kind": ${KINDS.slice(0, 5).join(", ")}`, "unknown-kind");
    if (!KINDS.some((known) => known === kind))
      sketch.refuse(
        shape,
        `its kind ${JSON.stringify(kind)} is not known. ${suggest(typeof kind === "string" ? kind : "", KINDS)}`.replace(
          /\.$/,
          "",
        ),
        "unknown-kind",
      );
    if (height !== null && typeof height !== "number")
      sketch.refuse(shape, `its height must be a number, not ${JSON.stringify(height)}`, "bad-property");
  }
  const of = (kind: Kind, ...forms: Form[]): Shape[] => {
    const own = shapes.filter((shape) => kindOf(shape) === kind);
    for (const shape of own) sketch.check(shape, kind, forms);
    return own;
  };
  return {
    coasts: of("coast", "polygon"),
    crests: [...of("ridge", "line"), ...of("peak", "point")],
    rivers: of("river", "line"),
    plains: of("plain", "polygon"),
  };
}

const whole = (field: Heightfield | undefined): Heightfield | undefined => field && withoutVoids(field);

/**
 * Grows land to fit a few rough shapes, by uplift and river erosion. Each feature has the property `kind`: a `coast` or `plain`
 * polygon, a `ridge` or `river` line, or a `peak`. A third coordinate, or the property `height`, is a height in metres.
 *
 * @example
 * ```ts
 * const ridge = { type: "LineString", coordinates: [[3000, 9000, 900], [11000, 11000, 1700]] } as const;
 * const land = grow({ size: 513, spacing: 30, shapes: [{ type: "Feature", properties: { kind: "ridge" }, geometry: ridge }] });
 * ```
 */
export const grow = defineGenerator({
  id: "grow",
  title: "Grow",
  description: "Land that fits a sketch of its coast, ridges, peaks, rivers and plains",
  category: "landscapes",
  version: buildId,
  reach: "global",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", optional: true, description: "The sketch" },
      uplift: { kind: "mask", optional: true, description: "Where mountains rise" },
      hardness: { kind: "mask", optional: true, description: "Where rock holds steeper slopes" },
      base: { kind: "heights", optional: true, description: "Land that stays where nothing is drawn" },
    },
    outputs: {
      height: { kind: "heights", description: "The land" },
      rivers: { kind: "shapes", description: "The courses of the drawn rivers, from source to mouth" },
    },
  }),
  parameters: {
    relief: lengthParameter("The height of mountains that are given none; by default a ninth of the map, up to 3 km"),
    hills: shareParameter("How hilly the land between the ranges is", 0.4),
    floors: amountParameter("How much sediment lies in the valleys"),
  },
  run(field, { shapes = [], relief, hills, floors, seed, ...inputs }, context) {
    const base = whole(inputs.base);
    const land = field.with({ georeference: inputs.base?.georeference });
    const sketch = new Sketch("grow", shapes, land, { ...context, map: mapFrameOf(land) });
    const layout = new Layout(land);
    const wishes = {
      ...sorted(sketch),
      uplift: whole(inputs.uplift),
      hardness: whole(inputs.hardness),
      base,
      relief: relief ?? Math.min(sideOf(field) / 9, 3000),
      isReliefGiven: relief !== undefined,
      hills,
      seed,
    };
    const plan = new Plan(layout, wishes);
    plan.check(sketch);
    const rivers = planRivers(plan, sketch);
    growMountains(
      layout.frame,
      { seed, floors: 0.6 * floors, guide: new PlanGuide(plan, rivers) },
      land.data,
      context.progress,
    );
    const lines = finish(land, plan, rivers);
    reportShortfalls(sketch, wishes.crests, land, plan.datum);
    const courses: Feature[] = lines.map(({ shape, line }) =>
      sketch.featureOf(
        shape,
        line.map((place) => ({ ...place, z: NaN })),
        {},
      ),
    );
    for (let post = 0; inputs.base && post < land.data.length; post++)
      if (Number.isNaN(inputs.base.data[post])) land.data[post] = NaN;
    return { height: land, rivers: courses };
  },
});
