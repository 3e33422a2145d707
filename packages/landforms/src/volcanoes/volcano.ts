import {
  choiceParameter,
  defineOperator,
  definePorts,
  numberParameter,
  Random,
  seedParameter,
} from "@orogen/heightmap";
import { buildId } from "../build-id.js";
import { aroundVoids, blurred, noiseOn, sideOf, softMax } from "../land/fields.js";
import { amountParameter, lengthParameter, shareParameter } from "../land/parameters.js";
import { buildCone, FORMS } from "./cone.js";
import { openCrater } from "./crater.js";
import { LavaFlows } from "./lava.js";
import { ravineCuts } from "./ravines.js";

/** How many flows can still be made out in its flanks. */
const OLD_FLOWS = 110;

/**
 * Builds a volcano on the land, and buries what was there. Its flanks ease into an apron, streams cut their ravines, and
 * then a crater opens and lava runs down.
 *
 * @example
 * ```ts
 * const { height, lava } = volcano.all(land, { x: 0.4, y: 0.55, radius: 5000, crater: 0.2 });
 * ```
 */
export const volcano = defineOperator({
  id: "volcano",
  title: "Volcano",
  description: "A cone or shield with a crater, ravines, lava flows and an apron",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The land with the volcano" },
      cone: { kind: "mask", description: "All that it has buried" },
      lava: { kind: "mask", description: "The fresh flows" },
      crater: { kind: "mask", description: "The inside of the crater" },
    },
  }),
  parameters: {
    x: shareParameter("The summit, from 0 in the west to 1 in the east", 0.5),
    y: shareParameter("The summit, from 0 in the north to 1 in the south", 0.5),
    form: choiceParameter({
      description: "A steep cone of ash and lava, or a broad shield",
      choices: ["cone", "shield"],
      default: "cone",
    }),
    radius: lengthParameter("To the foot of its apron; by default 40% of the map, up to 12 km"),
    height: lengthParameter("Above the land, before the crater opens; by default what suits its form and radius"),
    crater: numberParameter({
      description: "Its radius, as a share of the volcano's; from about 0.15 it is a caldera",
      min: 0,
      max: 0.6,
      default: 0.07,
    }),
    ravines: amountParameter("How deep streams have cut"),
    flows: numberParameter({
      description: "How many lava flows there are",
      integer: true,
      min: 0,
      max: 100,
      default: 5,
    }),
    seed: seedParameter(),
  },
  run: (field, { x, y, form, crater: size, ravines, flows, seed, ...given }) =>
    aroundVoids(field, (land) => {
      const { data, spacing } = land;
      const { radius = Math.min(0.4 * sideOf(land), 12_000), height: rise = FORMS[form].height * radius } = given;
      const { profile } = FORMS[form];
      const summit = { x: x * (land.width - 1) * spacing.x, y: y * (land.height - 1) * spacing.y };
      const { heights: built, cone, base } = buildCone(land, { summit, radius, rise, profile, seed });
      const vents = { summit, radius, crater: size * radius, seed };
      const old = new LavaFlows(land.with({ data: built }), vents, "old lava");
      const piled = new Float32Array(data.length);
      const ages = new Random(seed, "lava ages");
      for (let flow = 0; flow < OLD_FLOWS; flow++) old.pour(piled, 0.8 * ages.next());
      const mean = blurred(land, piled, 0.08 * radius);
      // Ash has buried the flows of some sectors.
      const ash = noiseOn(land, seed, "volcano ash", 0.6 * radius, 2);
      const flanks = built.map((level, post) => {
        const flows = softMax(piled[post]! - 0.7 * mean[post]!, 1.6 * ash[post]! * mean[post]!, 0.003 * radius);
        return level + cone[post]! * flows;
      });

      const cuts = ravineCuts(land.with({ data: flanks }), { ...vents, amount: ravines, cone });
      const height = flanks.map((level, post) => level - cuts[post]!);

      const lava = new Float32Array(data.length);
      const fresh = new LavaFlows(land.with({ data: height }), vents, "lava");
      for (let flow = 0; flow < flows; flow++) fresh.pour(height, 1, lava);

      const rim = base + rise * profile(size);
      const floor = rim - Math.min(0.5 * size * radius, 0.3 * rise, 0.7 * rise * profile(size));
      const crater =
        size > 0
          ? openCrater(land, height, { centre: summit, radius: size * radius, rim, floor, seed })
          : new Float32Array(data.length);
      for (let post = 0; post < data.length; post++) lava[post]! *= 1 - crater[post]!;
      return { height, cone, lava, crater };
    }),
});
