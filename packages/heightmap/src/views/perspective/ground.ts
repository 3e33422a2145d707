import type { Heightfield } from "../../field/heightfield.js";
import type { MaterialMap } from "../../materials/model.js";
import { Palette } from "../../materials/palette.js";
import { clamp, smoothstep } from "../../numeric/interpolation.js";
import type { Point3 } from "../../rays/raycaster.js";
import { type Light, reflectance, scaled } from "./light.js";

/** Each scale of detail is this many times finer than the last. */
const FINER = 7.3;
/** In metres: detail stops at about this step of the mottle. */
const FINEST = 0.0008;

/** The ground at one place. */
export interface Surface {
  readonly color: Light;
  /** How far its bumps lean its normal. */
  readonly leanEast: number;
  readonly leanSouth: number;
}

/** Materials from close by. Between the posts their rims are frayed, and each is mottled and bumpy down to the size of a pixel. */
export class Ground {
  readonly #palette: Palette;
  readonly #shares: Float64Array;

  /** `grain` is the metres for one step of the coarsest mottle. */
  constructor(
    readonly field: Heightfield,
    readonly materials: MaterialMap,
    readonly grain: number,
  ) {
    this.#palette = new Palette(materials);
    this.#shares = new Float64Array(materials.layers.length);
  }

  /** The ground there rises by `east` and `south` metres in one, and a pixel covers `blur` metres of it. */
  at(point: Point3, east: number, south: number, blur: number): Surface {
    const { x, y, z } = point;
    const { mottle, paints } = this.#palette;
    const steepness = Math.sqrt(east * east + south * south);
    // A pattern from above would be stretched down a wall, which gets one from the side.
    const wall = smoothstep(0.5, 1.1, steepness);
    const facingEast = smoothstep(0.35, 0.65, (east * east) / (steepness * steepness + 1e-9));
    const patternAt = (step: number, shift: number): number =>
      (wall < 1 ? (1 - wall) * mottle.at(x / step + shift, z / step) : 0) +
      (wall > 0 && facingEast > 0 ? wall * facingEast * mottle.at(z / step + shift, y / step) : 0) +
      (wall > 0 && facingEast < 1 ? wall * (1 - facingEast) * mottle.at(x / step, y / step + shift) : 0);
    let shade = 0;
    let leanEast = 0;
    let leanSouth = 0;
    let fray = 0;
    for (
      let step = 0.2 * this.grain, first = true;
      step > FINEST && (first || step > 0.1 * blur);
      step /= FINER, first = false
    ) {
      const strength = first ? 0.8 : 1.25 * smoothstep(0.1, 0.6, step / blur);
      const a = patternAt(step, 0);
      const b = patternAt(step, 99);
      // Creases, where a pattern passes through 0, look like cracks and gaps.
      shade += strength * (0.6 * a + 0.9 * (Math.min(Math.abs(b), 0.25) - 0.16));
      leanEast += strength * a;
      leanSouth += strength * b;
      if (step < 0.2 * this.field.spacing.x) fray += strength * (a - b);
    }

    const shares = this.#sharesAt(x, z, fray, blur);
    const color = [0, 0, 0];
    let roughness = 0;
    for (let layer = 0; layer < shares.length; layer++) {
      if (shares[layer] === 0) continue;
      this.#palette.add(color, layer, shares[layer]!, x, y, z, blur, steepness > 1.2);
      roughness += shares[layer]! * paints[layer]!.roughness;
    }
    const bumps = roughness * (0.45 + 0.5 * Math.min(steepness, 1));
    return {
      color: scaled(reflectance([color[0]!, color[1]!, color[2]!]), Math.max(1 + (0.2 + 0.5 * roughness) * shade, 0.2)),
      leanEast: bumps * leanEast,
      leanSouth: bumps * leanSouth,
    };
  }

  /** Close by, one material or the other shows, where from afar they mix. */
  #sharesAt(x: number, z: number, fray: number, blur: number): Float64Array {
    const { width, height, spacing } = this.field;
    const { weights } = this.materials;
    const shares = this.#shares;
    const column = clamp(x / spacing.x, 0, Math.max(width - 1.001, 0));
    const row = clamp(z / spacing.y, 0, Math.max(height - 1.001, 0));
    const u = column - Math.floor(column);
    const v = row - Math.floor(row);
    const post = Math.floor(row) * width + Math.floor(column);
    const right = width > 1 ? 1 : 0;
    const down = height > 1 ? width : 0;
    const nearness = smoothstep(0.7, 0.1, blur / spacing.x);
    let sum = 0;
    for (let layer = 0; layer < weights.length; layer++) {
      const plane = weights[layer]!;
      const upper = plane[post]! * (1 - u) + plane[post + right]! * u;
      const share = (upper + (plane[post + down]! * (1 - u) + plane[post + down + right]! * u - upper) * v) / 255;
      const frayed = share * clamp(1 + ((layer % 3) - 1) * fray, 0.1, 2);
      sum += shares[layer] = share + nearness * (4 * frayed * frayed * frayed - share);
    }
    for (let layer = 0; layer < shares.length; layer++) shares[layer]! /= sum;
    return shares;
  }
}
