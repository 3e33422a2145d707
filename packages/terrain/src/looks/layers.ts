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

/** Meadow, forest, upland grass, rock and snow. */
export function temperateLayers(climate: Climate = {}): GroundLayer[] {
  const { seaLevel, lowest = seaLevel ?? 0, snowLine = lowest + 1200 } = climate;
  const span = Math.max(snowLine - lowest, 1);
  const color = (hex: string): Color => new Color().fromHex(hex);
  const at = (share: number): number => lowest + share * span;
  const rock = { color: color("#6c6761"), roughness: 1, slopeFade: 9 };
  return [
    { color: color("#5f6e3b"), roughness: 0.35 },
    {
      color: color("#30492b"),
      maxHeight: at(0.5),
      heightFade: 0.4 * span,
      minSlope: 5,
      slopeFade: 22,
      cover: 0.68,
      roughness: 0.95,
    },
    { color: color("#736f45"), minHeight: at(0.62), heightFade: 0.35 * span, roughness: 0.5 },
    ...(seaLevel === undefined
      ? []
      : [{ color: color("#b8ab8e"), maxHeight: seaLevel + 4, heightFade: 5, roughness: 0.2 }]),
    { ...rock, minSlope: 41 },
    { ...rock, minSlope: 28, minHeight: at(0.68), heightFade: 0.3 * span },
    {
      color: color("#dce0e7"),
      minHeight: snowLine,
      heightFade: 0.04 * span,
      maxSlope: 36,
      slopeFade: 3,
      roughness: 0.1,
    },
    { color: color("#dce0e7"), minHeight: at(1.3), heightFade: 0.1 * span, maxSlope: 47, slopeFade: 3, roughness: 0.1 },
  ];
}
