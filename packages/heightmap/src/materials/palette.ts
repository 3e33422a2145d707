import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import { clamp } from "../numeric/interpolation.js";
import { scramble } from "../numeric/random.js";
import type { Rgb } from "../views/color-ramp.js";
import type { Finish, MaterialMap } from "./model.js";
import { Mottle } from "./mottle.js";

const rgbOf = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)) as unknown as Rgb;

function meanOf({ data }: Picture): Rgb {
  const sums = [0, 0, 0];
  for (let at = 0; at < data.length; at++) if (at % 4 < 3) sums[at % 4]! += data[at]!;
  return sums.map((sum) => (4 * sum) / data.length) as unknown as Rgb;
}

/** One layer, ready to paint with. */
interface Paint extends Required<Pick<Finish, "gradient" | "textureSize" | "roughness">> {
  readonly stops: readonly Rgb[];
  readonly texture: Picture | undefined;
  /** The texture's colour from afar. */
  readonly tone: Rgb;
}

/** The colours of materials at any place. Places are in metres east and south of the map's first post. */
export class Palette {
  readonly paints: readonly Paint[];
  readonly mottle = new Mottle();
  readonly #shading: MaterialMap["shading"];
  readonly #shift: number;

  constructor({ layers, textures, shading }: MaterialMap) {
    this.#shading = shading;
    this.#shift = scramble(shading.seed) & 255;
    this.paints = layers.map(({ color, gradient = "patches", texture: name, textureSize = 10, roughness = 0.4 }) => {
      const texture = name === undefined ? undefined : textures?.get(name);
      const stops = [color ?? (texture ? "#ffffff" : "#8c8c8c")].flat().map(rgbOf);
      return { stops, gradient, texture, textureSize, roughness, tone: texture ? meanOf(texture) : [255, 255, 255] };
    });
  }

  /** Adds a share of a layer's colour to `color`. A pixel covers `blur` metres, and `isWall` lays a texture upright. */
  add(
    color: number[],
    layer: number,
    share: number,
    x: number,
    y: number,
    z: number,
    blur: number,
    isWall = false,
  ): void {
    const { stops, gradient, texture, textureSize, tone } = this.paints[layer]!;
    const { origin } = this.#shading;
    const east = x + origin[0];
    const south = z + origin[1];
    const place = stops.length > 1 ? clamp(this.#placeIn(gradient, east, y, south), 0, 0.9999) * (stops.length - 1) : 0;
    const from = stops[Math.floor(place)]!;
    const to = stops[Math.ceil(place)]!;
    const sharpness = texture ? clamp(1.5 - (8 * blur) / textureSize, 0, 1) : 0;
    const texel =
      texture && sharpness > 0
        ? texelOf(texture, (isWall ? east + south : east) / textureSize, (isWall ? -y : south) / textureSize)
        : 0;
    for (let channel = 0; channel < 3; channel++) {
      const own = from[channel]! + (to[channel]! - from[channel]!) * (place - Math.floor(place));
      const near = sharpness > 0 ? sharpness * (texture!.data[texel + channel]! - tone[channel]!) : 0;
      color[channel]! += (share * own * (tone[channel]! + near)) / 255;
    }
  }

  #placeIn(gradient: Paint["gradient"], east: number, y: number, south: number): number {
    const { lowest, relief, patchSize } = this.#shading;
    if (gradient === "height") return (y - lowest) / relief;
    const cloud = this.mottle.at((70 * east) / patchSize + this.#shift, (70 * south) / patchSize);
    return (
      0.5 + (gradient === "beds" ? 0.9 * this.mottle.at((260 * y) / relief + 7 * cloud, 17) + 0.3 * cloud : 1.1 * cloud)
    );
  }
}

function texelOf({ width, height }: Picture, u: number, v: number): number {
  return 4 * (Math.floor((v - Math.floor(v)) * height) * width + Math.floor((u - Math.floor(u)) * width));
}

/** Throws unless the map has one weight for each post of the land. */
export function checkOnLand(id: string, map: MaterialMap, { width, height }: Heightfield): void {
  if (!Array.isArray(map.weights)) throw new TypeError(`${id}: materials must be what applyMaterials gives`);
  if (map.width !== width || map.height !== height)
    throw new RangeError(
      `${id}: the materials are for ${map.width}×${map.height} posts, and the land has ${width}×${height}`,
    );
}
