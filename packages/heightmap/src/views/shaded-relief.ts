import { hillshade } from "../analysis/hillshade.js";
import { slope } from "../analysis/slope.js";
import { numberParameter } from "../definition/parameters.js";
import { defineView } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import type { NoticeListener } from "../messages/messages.js";
import { smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import { ColorRamp, type ColorStop, type Rgb } from "./color-ramp.js";
import { sceneryFromAbove } from "./from-above.js";
import { towards } from "./perspective/directions.js";
import { inlandDepths, SEA, seaLevelParameter } from "./sea.js";

const LAND: readonly ColorStop[] = [
  [0, [158, 172, 128]],
  [0.07, [136, 154, 112]],
  [0.2, [110, 132, 98]],
  [0.36, [140, 146, 110]],
  [0.5, [168, 158, 132]],
  [0.63, [176, 170, 162]],
  [0.74, [234, 237, 242]],
  [1, [250, 251, 253]],
];
const ROCK: Rgb = [158, 152, 146];

// Warm sun and cool sky, as on Swiss relief maps. Together they leave level ground at its own colour.
const SUNLIGHT: Rgb = [0.67, 0.64, 0.56];
const SKYLIGHT: Rgb = [0.33, 0.36, 0.44];

function meanGradient({ width, data, spacing }: Heightfield): number {
  let sum = 0;
  let count = 0;
  for (let post = 0; post < data.length - width; post += 3) {
    const rise = Math.abs(data[post + width]! - data[post]!);
    if (Number.isNaN(rise)) continue;
    sum += rise;
    count++;
  }
  return sum / count / spacing.y;
}

/** Heights in other units than the spacing, as in a plain image, would shade to all black and white, or all grey. */
function fittingExaggeration(field: Heightfield, notice: NoticeListener): number {
  const gradient = meanGradient(field);
  if (!(gradient > 1 || (gradient > 0 && gradient < 0.005))) return 1;
  const exaggeration = +(0.25 / gradient).toPrecision(2);
  notice(
    `The land is too ${gradient > 1 ? "steep" : "flat"} to shade as it is, so its exaggeration is ${exaggeration}.`,
    { code: "exaggeration-chosen" },
  );
  return exaggeration;
}

/** A map with one pixel a post: coloured by height, bare where steep, and lit by sun and sky. No-data is transparent. */
export const shadedRelief = defineView({
  id: "shaded",
  title: "Shaded relief",
  description: "A map coloured by height and lit by the sun",
  reach: 1,
  needsRange: true,
  showsScenery: true,
  parameters: {
    azimuth: hillshade.parameters.azimuth,
    altitude: hillshade.parameters.altitude,
    exaggeration: numberParameter({
      description: "Multiplies the heights; by default 1, unless the land is too steep or flat to read",
      min: 1e-6,
      max: 1e6,
    }),
    seaLevel: seaLevelParameter,
  },
  run(
    field,
    { azimuth, altitude, seaLevel = -Infinity, ...parameters },
    { notice, progress, scenery, water, part, range },
  ) {
    // Parts that each chose their own would not match.
    const { exaggeration = part ? 1 : fittingExaggeration(field, notice) } = parameters;
    const stretched = field.with({ spacing: { x: field.spacing.x / exaggeration, y: field.spacing.y / exaggeration } });
    const sunlight = hillshade(stretched, { azimuth, altitude }).data;
    const degrees = slope(stretched).data;
    const levelSunlight = Math.max(portable.sinDegrees(altitude), 0.4);
    const { min, max } = range();
    const shore = Math.max(min, seaLevel);
    const land = new ColorRamp(LAND);
    const sea = new ColorRamp(SEA);
    const paintScenery = scenery && sceneryFromAbove(field, scenery, towards(azimuth, altitude));
    const inlandAt = inlandDepths("shaded", field, water);
    const color = [0, 0, 0];

    const data = new Uint8ClampedArray(field.data.length * 4);
    for (let post = 0; post < field.data.length; post++) {
      if (post % 65536 === 0) progress(post / field.data.length);
      const height = field.data[post]!;
      if (Number.isNaN(height)) continue;
      const inland = inlandAt(post);
      const isSea = height < seaLevel || inland !== undefined;
      const ramp = isSea ? sea : land;
      const tint = ramp.indexAt(
        inland ?? (isSea ? (shore - height) / (shore - min) : (height - shore) / (max - shore)),
      );
      const bare = isSea ? 0 : 0.7 * smoothstep(30, 50, degrees[post]!);
      const direct = sunlight[post]! / levelSunlight;
      // More contrast around level ground lets low hills show.
      const onLand = direct + 0.9 * direct * (direct - 1) * Math.max(1.4 - direct, 0);
      const sun = isSea ? 0.85 + 0.15 * onLand : onLand;
      for (let channel = 0; channel < 3; channel++) {
        const soil = ramp.channels[tint + channel]!;
        color[channel] = soil + (ROCK[channel]! - soil) * bare;
      }
      if (!isSea) paintScenery?.(post, color);
      for (let channel = 0; channel < 3; channel++) {
        const lit = color[channel]! * (SKYLIGHT[channel]! + SUNLIGHT[channel]! * sun);
        // Highlights roll off, so that sunlit snow keeps its shape.
        data[post * 4 + channel] = lit < 205 ? lit : 255 - 2500 / (lit - 155);
      }
      data[post * 4 + 3] = 255;
    }
    return { width: field.width, height: field.height, data };
  },
});
