import { smoothstep } from "../../numeric/interpolation.js";
import type { Point3 } from "../../rays/raycaster.js";
import { type Light, light, mix } from "./light.js";
import type { Mottle } from "../../materials/mottle.js";

const HAZE = light(0.42, 0.58, 0.86);
const SUNLIT_HAZE = light(1.1, 0.92, 0.72);
const ZENITH = light(0.03, 0.14, 0.52);
const CLOUD = light(1.15, 1.1, 1.05);

export class Sky {
  /** The direction to the sun. */
  readonly sun: Point3;
  readonly #mottle: Mottle;

  constructor(sun: Point3, mottle: Mottle) {
    this.sun = sun;
    this.#mottle = mottle;
  }

  /** The colour that distant things fade into, which is warmer towards the sun. */
  haze({ x, y, z }: Point3): Light {
    const sunward = 0.5 + 0.5 * (x * this.sun.x + y * this.sun.y + z * this.sun.z);
    return mix(HAZE, SUNLIT_HAZE, sunward * sunward * sunward);
  }

  seen(direction: Point3): Light {
    const { x, y, z } = direction;
    if (y <= 0) return this.haze(direction);
    const clear = mix(this.haze(direction), ZENITH, y / (y + 0.13));
    // The clouds lie on a shallow dome.
    const [u, v] = [(14 * x) / (y + 0.07), (18 * z) / (y + 0.07)];
    const cover = this.#mottle.at(u, v) + 0.2 * this.#mottle.at(4.3 * v, 4.3 * u);
    return mix(clear, CLOUD, 0.7 * smoothstep(0, 0.8, cover) * smoothstep(0.01, 0.12, y));
  }
}
