import { slope } from "../analysis/slope.js";
import { sidesOf, type Size } from "../definition/parameters.js";
import { checkField } from "../definition/validation.js";
import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import { resample } from "../geometry/resample.js";

/** None of a layer shows at `low` or `high`, all of it at `optimal`, and between them in proportion. */
interface Band {
  readonly low: number;
  readonly optimal: number;
  readonly high: number;
}

/** Where an image shows, by height in metres. `low` and `high` may be infinite. */
export interface TextureLayer extends Band {
  /** Limits it by slope as well, in degrees. */
  readonly slope?: Band;
}

function weightIn({ low, optimal, high }: Band, value: number): number {
  if (value === optimal) return 1;
  return Math.max(
    1 - (value < optimal ? (optimal - value) / (optimal - low) : (value - optimal) / (high - optimal)),
    0,
  );
}

function checkBand({ low, optimal, high }: Band): void {
  if (low <= optimal && optimal <= high && Number.isFinite(optimal)) return;
  throw new RangeError(`a layer needs low ≤ optimal ≤ high, not ${low}, ${optimal} and ${high}`);
}

/** One texture for a whole terrain, mixed from tiling images by height and slope. */
export class ProceduralTexture {
  readonly #layers: (TextureLayer & { readonly image: Picture })[] = [];

  constructor(public field: Heightfield) {}

  /** The image repeats, one of its pixels to one of the texture's. */
  addTexture(image: Picture, layer: TextureLayer): this {
    if (image.data.length !== 4 * image.width * image.height || image.data.length === 0) {
      throw new RangeError(`a ${image.width}×${image.height} image cannot have ${image.data.length} bytes`);
    }
    checkBand(layer);
    if (layer.slope) checkBand(layer.slope);
    this.#layers.push({ ...layer, image });
    return this;
  }

  /** Each pixel is the sum of the layers times their weights, scaled down if those add up to more than 1. No-data is transparent. */
  createTexture(size: Size = [this.field.width, this.field.height]): Picture {
    checkField("ProceduralTexture", "the field", this.field);
    const stretch = (field: Heightfield): Float32Array => resample(field, { size, method: "bilinear" }).data;
    const heights = stretch(this.field);
    const degrees = this.#layers.some((layer) => layer.slope) ? stretch(slope(this.field)) : undefined;
    const [width, height] = sidesOf(size);
    const data = new Uint8ClampedArray(4 * heights.length);
    const color = new Float64Array(3);
    for (let pixel = 0; pixel < heights.length; pixel++) {
      if (Number.isNaN(heights[pixel])) continue;
      color.fill(0);
      let total = 0;
      for (const layer of this.#layers) {
        const { image } = layer;
        const weight = weightIn(layer, heights[pixel]!) * (layer.slope ? weightIn(layer.slope, degrees![pixel]!) : 1);
        const from = 4 * ((Math.floor(pixel / width) % image.height) * image.width + ((pixel % width) % image.width));
        for (let channel = 0; channel < 3; channel++) color[channel]! += weight * image.data[from + channel]!;
        total += weight;
      }
      for (let channel = 0; channel < 3; channel++) data[4 * pixel + channel] = color[channel]! / Math.max(total, 1);
      data[4 * pixel + 3] = 255;
    }
    return { width, height, data };
  }
}
