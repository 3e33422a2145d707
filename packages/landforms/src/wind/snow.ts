import {
  defineOperator,
  definePorts,
  type Heightfield,
  numberParameter,
  portable,
  seedParameter,
} from "@orogen/heightmap";
import { clamp, Drainage, smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { aroundVoids, blurred, mix, noiseOn, risesOf, scaleOf, steepnessOf } from "../land/fields.js";
import { amountParameter, bearingParameter, lengthParameter, levelParameter } from "../land/parameters.js";
import { shelterOf } from "./drift.js";

/** How much more sun each post gets than level ground, from about −0.7 to 0.3. */
function sunshineOf(land: Heightfield, bearing: number, altitude: number): Float32Array {
  const [east, south] = risesOf(land);
  const up = portable.sinDegrees(altitude);
  const sunEast = portable.cosDegrees(altitude) * portable.sinDegrees(bearing);
  const sunSouth = -portable.cosDegrees(altitude) * portable.cosDegrees(bearing);
  return east.map((x, post) => {
    const y = south[post]!;
    return Math.max((up - x * sunEast - y * sunSouth) / Math.sqrt(1 + x * x + y * y), 0) - up;
  });
}

/** Passes down the fall line whatever a slope cannot hold, in place (after Bernhardt and Schulz 2010). `fall` is the usual depth. */
function slideOff(land: Heightfield, depths: Float32Array, fall: number, spread: number): void {
  const drainage = new Drainage(land);
  drainage.route({ wander: 0.5 });
  const { order, receivers } = drainage;
  const steepness = steepnessOf(land);
  const holds = steepness.map((slope) => smoothstep(1.5, 0.65, slope));
  const moving = depths.map((depth, post) => depth * (1 - holds[post]!));
  const stopping = 1 - portable.exp(-land.spacing.x / (3 * spread));
  const lying = new Float32Array(depths.length);
  for (const post of order) {
    lying[post] = moving[post]! * stopping * smoothstep(0.95, 0.5, steepness[post]!);
    if (receivers[post] !== post) moving[receivers[post]!]! += moving[post]! - lying[post];
  }
  const cones = blurred(land, lying, spread);
  for (let post = 0; post < depths.length; post++)
    depths[post] = (depths[post]! + Math.min(cones[post]!, 4 * fall)) * holds[post]!;
}

/**
 * Lays snow. More falls higher up, the sun takes it from the slopes that face it, and the wind moves it from crests into lees
 * and gullies. What lands on steep ground slides off, and heaps up below.
 *
 * @example
 * ```ts
 * const { height, cover } = snow.all(land, { snowLine: 900, sun: 180 });
 * ```
 */
export const snow = defineOperator({
  id: "snow",
  title: "Snow",
  description: "A depth of snow that follows height, sun, wind and slope",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The top of the snow, or the bare ground" },
      depth: { kind: "measure", unit: "m", description: "How deep the snow lies" },
      cover: { kind: "mask", description: "Where it hides the ground" },
    },
  }),
  parameters: {
    snowLine: levelParameter("Level ground is white above this height; by default halfway up the land"),
    fall: lengthParameter("The depth on high, level ground; by default 3, and less on a map under 15 km"),
    sun: bearingParameter("Where the sun stands at noon", 180),
    sunHeight: numberParameter({
      description: "How high it stands then",
      unit: "degrees",
      min: 0,
      max: 90,
      default: 40,
    }),
    wind: bearingParameter("Where the wind comes from", 290),
    drift: amountParameter("How much the wind moves"),
    seed: seedParameter(),
  },
  run: (field, { sun, sunHeight, wind, drift, seed, ...given }, { notice }) =>
    aroundVoids(field, (land) => {
      const { data } = land;
      const scale = scaleOf(land);
      const { min, max } = land.range();
      const { snowLine = mix(min, max, 0.5), fall = 3 * scale } = given;
      const band = Math.max(0.2 * (max - min), fall);
      const sunshine = sunshineOf(land, sun, sunHeight);
      const shelter = shelterOf(land, wind, 135 * scale);
      const broad = blurred(land, data, 70 * scale);
      const patches = noiseOn(land, seed, "snow", 500 * scale, 4);
      const depth = data.map((height, post) => {
        const hollow = clamp((broad[post]! - height) / (14 * scale), -1, 1);
        const gathered = Math.max(1 + drift * (0.9 * clamp(shelter[post]!, -0.5, 0.5) + 0.6 * hollow), 0);
        const cold = (height - snowLine) / band - 1.3 * sunshine[post]! + 0.12 * patches[post]!;
        // Deep drifts outlast the melt further down.
        return fall * Math.max(gathered * smoothstep(-1.2, 1, cold) - 0.55 * smoothstep(1, -0.2, cold), 0);
      });
      slideOff(land, depth, fall, 20 * scale);
      if (!depth.some((metres) => metres > 0))
        notice("The land lies too far below the snow line for any snow.", { code: "no-effect", option: "snowLine" });
      return {
        height: data.map((level, post) => level + depth[post]!),
        depth,
        cover: depth.map((metres) => smoothstep(0, 0.12 * fall, metres)),
      };
    }),
});
