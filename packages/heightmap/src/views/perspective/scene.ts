import { gradientsOf } from "../../analysis/gradient-kernel.js";
import type { Heightfield } from "../../field/heightfield.js";
import { smooth } from "../../filters/smooth.js";
import { clamp, smoothstep } from "../../numeric/interpolation.js";
import { HeightfieldRaycaster, type Point3 } from "../../rays/raycaster.js";
import { dot, unit } from "./directions.js";
import { type CoverSettings, groundCover } from "./ground-cover.js";
import { type Light, light, mix, scaled } from "./light.js";
import { Mottle } from "./mottle.js";
import { Sky } from "./sky.js";

const SUNLIGHT = light(2.3, 1.95, 1.5);
const SKYLIGHT = light(0.2, 0.29, 0.48);
const DEEP_WATER = light(0.004, 0.035, 0.075);
const SHALLOWS = light(0.04, 0.27, 0.27);
/** Posts over which the land is averaged, to tell hollows from ridges. */
const HOLLOW_RADIUS = 8;

export interface SceneSettings extends CoverSettings {
  readonly sun: Point3;
  /** Metres along the longer side. */
  readonly extent: number;
  readonly haze: number;
}

/** Land, sea and sky, and the light that comes from them along a ray. */
export class Scene {
  readonly #settings: SceneSettings;
  readonly #field: Heightfield;
  readonly #caster: HeightfieldRaycaster;
  readonly #gradients: ReturnType<typeof gradientsOf>;
  readonly #surroundings: Float32Array;
  readonly #mottle = new Mottle();
  readonly #sky: Sky;

  constructor(field: Heightfield, settings: SceneSettings) {
    this.#settings = settings;
    this.#field = field;
    this.#caster = new HeightfieldRaycaster(field);
    this.#gradients = gradientsOf(field);
    this.#surroundings = smooth(field, { radius: HOLLOW_RADIUS }).data;
    this.#sky = new Sky(settings.sun, this.#mottle);
  }

  /** `direction` has length 1. */
  seen(origin: Point3, direction: Point3): Light {
    const { seaLevel, lowest, relief } = this.#settings;
    const toSea = direction.y < 0 && origin.y > seaLevel ? (seaLevel - origin.y) / direction.y : Infinity;
    const first = this.#caster.raycastFirst({ origin, direction });
    // A ray that comes in under the border meets the land from below.
    const hit = first && dot(first.normal, direction) < 0 ? first : undefined;
    if (hit && hit.distance <= toSea) {
      const land = this.#hazed(this.#land(hit.point), direction, hit.distance, hit.point.y);
      const lowness = 1 - smoothstep(0, 0.2 * relief, hit.point.y - lowest);
      return mix(land, this.#sky.haze(direction), lowness * (1 - this.#inland(hit.point)));
    }
    if (toSea === Infinity) return this.#sky.seen(direction);
    const point = { x: origin.x + direction.x * toSea, y: seaLevel, z: origin.z + direction.z * toSea };
    const depth = hit ? (seaLevel - hit.point.y) / this.#inland(hit.point) || 0 : Infinity;
    return this.#hazed(this.#water(point, direction, toSea, depth), direction, toSea, seaLevel);
  }

  /** Falls to 0 at the border, so that plains dissolve in mist and the sea bed in deep water, with no cut. */
  #inland({ x, z }: Point3): number {
    const { width, height, spacing } = this.#field;
    const [u, v] = [x / ((width - 1) * spacing.x), z / ((height - 1) * spacing.y)];
    return smoothstep(0, 0.03, Math.min(u, v, 1 - u, 1 - v));
  }

  /** Haze is thickest low down, and veils blue before red. */
  #hazed(colour: Light, direction: Point3, distance: number, height: number): Light {
    const { extent, lowest, relief, haze } = this.#settings;
    const far = distance / extent;
    const depth = haze * far * Math.min(far + 0.2, 1) * (0.4 - (0.22 * (height - lowest)) / relief);
    const air = this.#sky.haze(direction);
    const veiled = (own: number, veil: number, thickness: number): number =>
      veil + (own - veil) / (1 + thickness * (1 + 0.5 * thickness));
    return light(
      veiled(colour.r, air.r, 0.75 * depth),
      veiled(colour.g, air.g, 0.9 * depth),
      veiled(colour.b, air.b, 1.15 * depth),
    );
  }

  #land(point: Point3): Light {
    const { sun, grain } = this.#settings;
    const east = this.#between(this.#gradients.east, point) || 0;
    const south = this.#between(this.#gradients.south, point) || 0;
    const steepness = Math.sqrt(east * east + south * south);
    const cover = groundCover(this.#settings, this.#mottle, point, steepness);

    const [u, v, bumps] = [(9 * point.x) / grain, (9 * point.z) / grain, 0.07 + 0.6 * Math.min(steepness, 1)];
    const normal = unit(-east + bumps * this.#mottle.at(u, v), 1, -south + bumps * this.#mottle.at(v + 99, u));
    const facing = dot(normal, sun);
    const direct = facing > 0 && this.#isSunlit(point) ? facing : 0;
    const sunken = (this.#between(this.#surroundings, point) - point.y) / (HOLLOW_RADIUS * this.#field.spacing.x) || 0;
    const ambient = (0.5 + 0.5 * normal.y) * clamp(1 - 1.3 * sunken, 0.45, 1.25);
    // Slopes that face away from the sun get some of it back from those opposite.
    const sunlight = direct + 0.06 * (1 - facing) * Math.min(steepness, 1);
    return light(
      cover.r * (SUNLIGHT.r * sunlight + SKYLIGHT.r * ambient),
      cover.g * (SUNLIGHT.g * sunlight + SKYLIGHT.g * ambient),
      cover.b * (SUNLIGHT.b * sunlight + SKYLIGHT.b * ambient),
    );
  }

  #water(point: Point3, direction: Point3, distance: number, depth: number): Light {
    const { relief, grain, extent } = this.#settings;
    const [u, v, ripple] = [(3 * point.x) / grain, (6 * point.z) / grain, 0.05 / (1 + (2 * distance) / extent)];
    const mirrored = unit(
      direction.x + ripple * this.#mottle.at(u, v),
      Math.abs(ripple * this.#mottle.at(u + 99, v) - direction.y),
      direction.z,
    );
    const shore = this.#caster.raycastFirst({ origin: point, direction: mirrored });
    const reflection = shore ? this.#land(shore.point) : this.#sky.seen(mirrored);
    const body = scaled(
      mix(SHALLOWS, DEEP_WATER, 1 - 1 / (1 + depth / (0.015 * relief))),
      this.#isSunlit(point) ? 1 : 0.6,
    );
    // Schlick's approximation, held back because waves tilt towards the eye.
    const grazing = 1 + direction.y;
    return mix(body, reflection, 0.02 + 0.6 * grazing * grazing * grazing * grazing * grazing);
  }

  /** The ray starts a little way up, so that flat triangles do not shadow ground that is shaded as if curved. */
  #isSunlit({ x, y, z }: Point3): boolean {
    return !this.#caster.raycastFirst({
      origin: { x, y: y + 0.25 * this.#field.spacing.x, z },
      direction: this.#settings.sun,
    });
  }

  #between(values: Float32Array, { x, z }: Point3): number {
    const { width, height, spacing } = this.#field;
    const column = clamp(Math.floor(x / spacing.x), 0, width - 2);
    const row = clamp(Math.floor(z / spacing.y), 0, height - 2);
    const [u, v, post] = [x / spacing.x - column, z / spacing.y - row, row * width + column];
    const upper = values[post]! * (1 - u) + values[post + 1]! * u;
    return upper + (values[post + width]! * (1 - u) + values[post + width + 1]! * u - upper) * v;
  }
}
