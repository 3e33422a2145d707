import { reliefParameter, shareParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { numberParameter } from "../definition/parameters.js";
import { erode } from "../erosion/erode.js";
import { StreamPower } from "../erosion/stream-power.js";
import { longerSide } from "../field/discs.js";
import { mapHeights } from "../field/map-heights.js";
import { miniatureScale } from "../field/miniature.js";
import { heightQuantile } from "../field/quantile.js";
import { smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";
import { noise } from "./noise.js";

const IN_PLACE = { mayOverwrite: true };

/** The deepest sea, as a share of the island's height. */
const DEPTH = 0.25;

const RELIEF = 1200;
const STEPS = 40;

/** One mountainous island with its shore at height 0, in a sea that reaches all along the border. */
export const island = defineGenerator({
  id: "island",
  title: "Island",
  description: "A mountainous island with bays and valleys, in a sea below height 0",
  category: "landscapes",
  reach: "global",
  parameters: {
    land: numberParameter({ description: "Share of the map above the sea", min: 0.02, max: 0.6, default: 0.38 }),
    raggedness: shareParameter("From a round coast to deep bays and islets", 0.6),
    relief: reliefParameter(RELIEF, "Height of the highest post above the sea"),
  },
  run(field, { land, raggedness, relief, seed, size, spacing }, { progress }) {
    const { width, height } = field;
    const random = new Random(seed, "island");
    const side = longerSide(field);
    const layer = { size, spacing, basis: "simplex", amplitude: 1 } as const;
    const coast = noise({
      ...layer,
      seed: random.uint32(),
      wavelength: Math.min(0.45 * side, 1e8),
      octaves: 9,
      warp: 0.15,
    });
    const ridges = noise({
      ...layer,
      seed: random.uint32(),
      wavelength: Math.min(0.4 * side, 1e8),
      fractal: "ridged",
    }).data;
    const shape = mapHeights(coast, IN_PLACE, (bay, x, y) => {
      const [east, south] = [(2 * x + 1) / width - 1, (2 * y + 1) / height - 1];
      const toBorder = smoothstep(
        0.6,
        1,
        Math.sqrt(Math.sqrt(east * east * east * east + south * south * south * south)),
      );
      const dome = 1 - Math.sqrt(east * east + south * south) + 0.6 * raggedness * bay;
      return dome + (-0.6 - dome) * toBorder * toBorder;
    });

    const shore = heightQuantile(shape, 1 - land);
    const rough = mapHeights(shape, IN_PLACE, (dome, x, y) => {
      const above = dome - shore;
      return above > 0 ? above * (0.25 + (0.2 + above) * ridges[y * width + x]!) : above;
    });
    // In miniature, its rivers cut as far for its size as they do at the usual size.
    const scale = miniatureScale(field);
    const boost = relief === RELIEF * scale ? portable.pow(scale, -0.9) : 1;
    const law = erode.parse({ strength: Math.min((boost * side) / 500, 1e4) });
    const rivers = new StreamPower(rough, { ...law, seaLevel: 0 });
    const routeSeed = new Random(seed, "erode").uint32();
    for (let step = 0; step < STEPS; step++) {
      progress(step / STEPS);
      rivers.step(routeSeed);
    }
    const { max } = rough.range();
    return mapHeights(rough, IN_PLACE, (z) => relief * (z > 0 ? z / max : (DEPTH * z) / (0.25 - z)));
  },
});
