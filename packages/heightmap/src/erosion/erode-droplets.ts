import { countParameter, distanceParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { Random } from "../numeric/random.js";
import { definePorts } from "../ports/define-ports.js";
import { Droplets } from "./droplet.js";
import { ledgerPorts } from "./ground-ledger.js";
import { acrossScales, cellFor, type Scale } from "./scales.js";

/** Drops fall on one patch at a time, which keeps their ground in the cache. */
const PATCH = 64;

const LONGEST_LIFETIME = 1000;

/** On the finer grids, a light rain makes the rills crisp. */
const SETTLING_RAIN = 0.25;
const SETTLING_LIFETIME = 20;

function rainOn({ land, ledger, progress }: Scale, droplets: Droplets, rain: number, random: Random): void {
  const { width, height } = land;
  // Light showers, so that no patch runs ahead of its neighbours.
  const showers = Math.ceil(rain * 8);
  for (let shower = 0; shower < showers; shower++) {
    for (let top = 0; top < height; top += PATCH) {
      progress((shower + top / height) / showers);
      for (let left = 0; left < width; left += PATCH) {
        const columns = Math.min(PATCH, width - left);
        const rows = Math.min(PATCH, height - top);
        for (let drops = (columns * rows * rain) / showers - random.next(); drops > 0; drops--) {
          droplets.roll(left + random.between(0, columns), top + random.between(0, rows));
        }
      }
    }
    ledger?.note(land);
  }
}

/** Hydraulic erosion by single drops. It adds rills and sediment fans; `erode` makes the valleys. */
export const erodeDroplets = defineOperator({
  id: "erode-droplets",
  title: "Droplet erosion",
  description: "Rain that cuts fine rills, and lays their soil at the foot of slopes",
  category: "erosion",
  reach: "global",
  coarse: "change",
  ports: definePorts({ outputs: { height: { kind: "heights", description: "The eroded land" }, ...ledgerPorts } }),
  parameters: {
    featureSize: distanceParameter("Width of the smallest rills; by default two posts"),
    rain: numberParameter({ description: "Drops for each post", min: 0, max: 100, default: 1 }),
    lifetime: countParameter("Posts that a drop travels", 30, LONGEST_LIFETIME, 1),
    distance: distanceParameter("How far a drop travels, in place of lifetime"),
    inertia: shareParameter("How much a drop keeps to its course", 0.2),
    capacity: numberParameter({
      description: "Soil that a drop can carry, as a multiple of its fall in one step",
      min: 0,
      max: 20,
      default: 1,
    }),
    pickup: shareParameter("Share of its spare capacity that it fills in one step", 0.1),
    settling: shareParameter("Share of its excess that it puts down in one step", 0.2),
    seed: seedParameter(),
  },
  run(field, { featureSize, distance, rain, seed, ...law }, context) {
    const cell = cellFor(featureSize, field, context.notice);
    const random = new Random(seed, "erode-droplets");
    return acrossScales(field, { ...context, cell, winds: true, inputs: {} }, (scale) => {
      const { spacing } = scale.land;
      const posts = distance === undefined ? law.lifetime : Math.ceil(distance / Math.sqrt(spacing.x * spacing.y));
      const isSettling = scale.level > 0;
      const lifetime = Math.min(posts, isSettling ? SETTLING_LIFETIME : LONGEST_LIFETIME);
      rainOn(
        scale,
        new Droplets(scale.land, { ...law, lifetime }),
        isSettling ? SETTLING_RAIN * Math.min(rain, 1) : rain,
        random,
      );
    });
  },
});
