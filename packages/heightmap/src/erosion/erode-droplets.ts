import { countParameter, shareParameter } from "../definition/common-parameters.js";
import { defineOperator } from "../definition/operator.js";
import { numberParameter, seedParameter } from "../definition/parameters.js";
import { Random } from "../numeric/random.js";
import { Droplets } from "./droplet.js";

/** Drops fall on one patch at a time, which keeps their ground in the cache. */
const PATCH = 64;

/** Hydraulic erosion by single drops. It adds rills and sediment fans; `erode` makes the valleys. */
export const erodeDroplets = defineOperator({
  id: "erode-droplets",
  title: "Droplet erosion",
  description: "Rain that cuts fine rills, and lays their soil at the foot of slopes",
  category: "erosion",
  reach: "global",
  coarse: "change",
  parameters: {
    rain: numberParameter({ description: "Drops for each post", min: 0, max: 100, default: 1 }),
    lifetime: countParameter("Posts that a drop travels", 30, 1000, 1),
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
  run(field, { rain, seed, ...law }, { mayOverwrite, progress }) {
    const eroded = mayOverwrite ? field : field.clone();
    const { width, height } = eroded;
    const droplets = new Droplets(eroded, law);
    const random = new Random(seed, "erode-droplets");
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
    }
    return eroded;
  },
});
