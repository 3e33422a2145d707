import { smoothstep } from "../../numeric/interpolation.js";
import type { Point3 } from "../../rays/raycaster.js";
import { type Light, light, mix, scaled } from "./light.js";
import type { Mottle } from "./mottle.js";

/** Reflectances. `patches` lie on the low ground, and `strata` is how strongly the rock is banded. */
const CLIMATES = {
  temperate: {
    low: light(0.11, 0.16, 0.04),
    patches: light(0.022, 0.055, 0.022),
    high: light(0.17, 0.16, 0.06),
    rock: light(0.15, 0.135, 0.12),
    strata: 0.25,
  },
  desert: {
    low: light(0.38, 0.24, 0.12),
    patches: light(0.2, 0.17, 0.08),
    high: light(0.4, 0.26, 0.14),
    rock: light(0.33, 0.13, 0.06),
    strata: 0.75,
  },
  barren: {
    low: light(0.17, 0.16, 0.15),
    patches: light(0.13, 0.125, 0.12),
    high: light(0.21, 0.2, 0.18),
    rock: light(0.25, 0.23, 0.21),
    strata: 0.1,
  },
};
const SNOW = light(0.72, 0.75, 0.8);
const SAND = light(0.48, 0.41, 0.27);

export interface CoverSettings {
  readonly climate: keyof typeof CLIMATES;
  readonly lowest: number;
  readonly relief: number;
  /** Metres for one step of the mottle. */
  readonly grain: number;
  readonly snowLine: number;
  readonly seaLevel: number;
  /** How strongly the patches of woodland show. */
  readonly woods: number;
}

/** The colour of the ground at a point, where it rises by `steepness` metres in one. */
export function groundCover(settings: CoverSettings, mottle: Mottle, { x, y, z }: Point3, steepness: number): Light {
  const { lowest, relief, grain, snowLine, seaLevel, woods } = settings;
  const { low, patches, high, rock, strata } = CLIMATES[settings.climate];
  const broad = mottle.at(x / (3.7 * grain), z / (3.7 * grain));
  const fine = mottle.at((z + y) / (0.2 * grain), x / (0.2 * grain));
  const ragged = y + relief * (0.1 * broad + 0.08 * fine);
  // From 0 on the lowest ground to 1 at the snow. Low hills stay green to their tops.
  const upland = (ragged - lowest) / Math.max(Math.min(snowLine - lowest, 1.2 * relief), 900);

  const wooded =
    woods * smoothstep(0.05, 0.25, broad + 0.4 * fine + Math.min(steepness, 0.4)) * smoothstep(0.6, 0.4, upland);
  const soil = mix(mix(low, high, smoothstep(0.3, 0.75, upland)), patches, wooded);
  const bands = 1 + strata * mottle.at((260 * y) / relief + 3 * broad, 17);
  const bare = smoothstep(0.7, 1, steepness + 0.25 * fine + 0.55 * smoothstep(0.5, 1, upland) + 0.3 * strata * strata);
  const land = scaled(mix(soil, scaled(rock, bands), bare), 1 + (0.15 + 0.35 * Math.max(bare, wooded)) * fine);
  const beach = 1 - smoothstep(0.002 * relief, 0.01 * relief, y - seaLevel);
  const snow = smoothstep(0, 0.04 * relief, ragged - snowLine - 0.45 * relief * Math.max(steepness - 0.65, -0.15));
  return mix(mix(land, SAND, beach * (1 - bare)), SNOW, snow);
}
