import { type Finish, type Limits, materialLayers } from "@orogen/heightmap";
import { Color } from "@orogen/math";
import { rules, Texture } from "@orogen/scenegraph";

/** One kind of ground, painted over those before it where the height in the world and the slope suit it. */
export interface GroundLayer {
  /** How much light it reflects, as sRGB. It multiplies the texture. Default white. */
  readonly color?: Color;
  /** Set its `wrap` to `repeat`. It is projected from three sides. */
  readonly texture?: Texture;
  /** Metres that the texture covers. Default 10. */
  readonly textureSize?: number;
  /** In metres, as is `maxHeight`. */
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** In degrees, as is `maxSlope`. */
  readonly minSlope?: number;
  readonly maxSlope?: number;
  /** Metres and degrees over which it fades at those limits. Defaults 20 and 5. */
  readonly heightFade?: number;
  readonly slopeFade?: number;
  /** Below 1, it lies in patches. */
  readonly cover?: number;
  /** How mottled and bumpy it is, from 0 to 1. Default 0. */
  readonly roughness?: number;
}

const number = rules.between(-Infinity);
const LAYER_RULES: Record<string, rules.Rule | undefined> = {
  color: rules.color,
  texture: rules.instanceOf("", Texture),
  ...{ minHeight: number, maxHeight: number, minSlope: number, maxSlope: number },
  ...{ textureSize: rules.positive, heightFade: rules.positive, slopeFade: rules.positive },
  ...{ cover: rules.between(0, 1), roughness: rules.between(0, 1) },
};

export const groundLayer: rules.Rule = {
  wanted: `an object with any of ${Object.keys(LAYER_RULES).join(", ")}`,
  test: (layer) =>
    rules.isPlainObject(layer) &&
    Object.entries(layer).every(([name, value]) => value === undefined || LAYER_RULES[name]?.test(value)),
};

/** The heights, in metres, at which `temperateLayers` changes from one cover to the next. */
export interface Climate {
  /** Default 0. */
  readonly lowest?: number;
  /** Default 1200 m above the lowest ground. */
  readonly snowLine?: number;
  /** With one, there is a beach. */
  readonly seaLevel?: number;
}

/** The share of its colour that ground reflects, as in the perspective view. */
const REFLECTANCE = 0.82;

/** The mean of a finish's colours. */
export function meanColorOf({ color = "#8c8c8c" }: Finish, gain = 1): Color {
  const stops = [color].flat().map((hex) => new Color().fromHex(hex));
  const mean = (channel: "r" | "g" | "b"): number =>
    (gain * stops.reduce((sum, stop) => sum + stop[channel], 0)) / stops.length;
  return new Color(mean("r"), mean("g"), mean("b"));
}

/** The preset of materials `temperate`, as rules that the shader follows. They need no weights, so they suit land that is being edited. */
export function temperateLayers(climate: Climate = {}): GroundLayer[] {
  const { seaLevel, lowest = seaLevel ?? 0, snowLine = lowest + 1200 } = climate;
  const range = { min: lowest, max: lowest + Math.max(snowLine - lowest, 1) / 0.6 };
  return materialLayers({ preset: "temperate", seaLevel, snowLine }, range).flatMap((layer) =>
    [layer, ...(layer.also ?? [])].map(({ height, slope }): GroundLayer => {
      const { min, max, fade } = (height ?? {}) as Limits;
      const limits = { minHeight: min, maxHeight: max, heightFade: fade, minSlope: slope?.min, maxSlope: slope?.max };
      const style = { slopeFade: slope?.fade, cover: layer.cover, roughness: layer.roughness };
      const given = Object.entries({ ...limits, ...style }).filter(([, value]) => value !== undefined);
      return { color: meanColorOf(layer, REFLECTANCE), ...Object.fromEntries(given) };
    }),
  );
}
