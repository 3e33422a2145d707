import { gradientsOf } from "../../analysis/gradient-kernel.js";
import type { Cover, Scenery, SceneryHit } from "../../definition/scenery.js";
import type { Heightfield } from "../../field/heightfield.js";
import { smooth } from "../../filters/smooth.js";
import type { MaterialMap } from "../../materials/model.js";
import { clamp, smoothstep } from "../../numeric/interpolation.js";
import { portable } from "../../numeric/portable-math.js";
import { HeightfieldRaycaster, type Point3 } from "../../rays/raycaster.js";
import { dot, unit } from "./directions.js";
import { Ground } from "./ground.js";
import { type Light, light, lit, mix, reflectance, scaled } from "./light.js";
import { Mottle } from "../../materials/mottle.js";
import { Sky } from "./sky.js";

const DEEP_WATER = light(0.004, 0.035, 0.075);
const SHALLOWS = light(0.04, 0.27, 0.27);
/** Posts over which the land is averaged, to tell hollows from ridges. */
const HOLLOW_RADIUS = 8;

const along = ({ x, y, z }: Point3, direction: Point3, distance: number): Point3 => ({
  x: x + direction.x * distance,
  y: y + direction.y * distance,
  z: z + direction.z * distance,
});

export interface SceneSettings {
  readonly materials: MaterialMap;
  readonly lowest: number;
  readonly relief: number;
  /** Metres for one step of the mottle. */
  readonly grain: number;
  readonly seaLevel: number;
  readonly sun: Point3;
  /** Metres along the longer side. */
  readonly extent: number;
  readonly haze: number;
  /** The width of a pixel, a metre away. */
  readonly pixel: number;
  readonly scenery: Scenery | undefined;
  /** The surface of lakes and rivers. */
  readonly water: Heightfield | undefined;
}

/** Land, sea and sky, and the light that comes from them along a ray. */
export class Scene {
  readonly #settings: SceneSettings;
  readonly #field: Heightfield;
  readonly #caster: HeightfieldRaycaster;
  readonly #waterCaster: HeightfieldRaycaster | undefined;
  readonly #gradients: ReturnType<typeof gradientsOf>;
  readonly #surroundings: Float32Array;
  readonly #mottle = new Mottle();
  readonly #sky: Sky;
  readonly #ground: Ground;

  constructor(field: Heightfield, settings: SceneSettings) {
    this.#settings = settings;
    this.#field = field;
    this.#caster = new HeightfieldRaycaster(field);
    this.#waterCaster = settings.water && new HeightfieldRaycaster(settings.water);
    this.#gradients = gradientsOf(field);
    this.#surroundings = smooth(field, { radius: HOLLOW_RADIUS }).data;
    this.#ground = new Ground(field, settings.materials, settings.grain);
    this.#sky = new Sky(settings.sun, this.#mottle);
  }

  /** `direction` has length 1. */
  seen(origin: Point3, direction: Point3): Light {
    const { seaLevel, lowest, relief, scenery } = this.#settings;
    const toSea = direction.y < 0 && origin.y > seaLevel ? (seaLevel - origin.y) / direction.y : Infinity;
    const first = this.#caster.raycastFirst({ origin, direction });
    // A ray that comes in under the border meets the land from below.
    const hit = first && dot(first.normal, direction) < 0 ? first : undefined;
    const thing = scenery?.raycastFirst({ origin, direction }, Math.min(hit?.distance ?? Infinity, toSea));
    const { distance } = thing ?? hit ?? { distance: NaN };
    const surface = this.#waterCaster?.raycastFirst({ origin, direction });
    if (surface && surface.distance < Math.min(distance || Infinity, toSea))
      return this.#hazed(
        this.#inlandWater(surface.point, direction, surface.distance),
        direction,
        surface.distance,
        surface.point.y,
      );
    if (distance <= toSea) {
      const point = thing ? along(origin, direction, distance) : hit!.point;
      const own = thing ? this.#thing(thing, point) : this.#land(point, direction, distance, true);
      const lowness = 1 - smoothstep(0, 0.2 * relief, point.y - lowest);
      const mist = lowness * (1 - this.#inland(point));
      return mix(this.#hazed(own, direction, distance, point.y), this.#sky.haze(direction), mist);
    }
    if (toSea === Infinity) return this.#sky.seen(direction);
    const point = { ...along(origin, direction, toSea), y: seaLevel };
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
    const depth = haze * far * Math.min(far + 0.2, 1) * (0.4 - 0.22 * Math.min((height - lowest) / relief, 1));
    const air = this.#sky.haze(direction);
    const veiled = (own: number, veil: number, thickness: number): number =>
      veil + (own - veil) / (1 + thickness * (1 + 0.5 * thickness));
    return light(
      veiled(colour.r, air.r, 0.75 * depth),
      veiled(colour.g, air.g, 0.9 * depth),
      veiled(colour.b, air.b, 1.15 * depth),
    );
  }

  #land(point: Point3, direction: Point3, distance: number, mirrors = false): Light {
    const { sun, pixel, relief, scenery } = this.#settings;
    const east = this.#between(this.#gradients.east, point) || 0;
    const south = this.#between(this.#gradients.south, point) || 0;
    const steepness = Math.sqrt(east * east + south * south);
    const cover = scenery?.coverAt(point.x, point.z, steepness, pixel * distance);
    const natural = this.#ground.at(point, east, south, pixel * distance);
    const ground = cover ? mix(natural.color, reflectance(cover.color), cover.share) : natural.color;
    const bumps = cover ? 1 + (2 * cover.roughness - 1) * cover.share : 1;
    const normal = unit(-east + bumps * natural.leanEast, 1, -south + bumps * natural.leanSouth);
    const facing = dot(normal, sun);
    const direct = facing > 0 && this.#isSunlit(point) ? facing : 0;
    const sunken = (this.#between(this.#surroundings, point) - point.y) / (HOLLOW_RADIUS * this.#field.spacing.x) || 0;
    const ambient = (0.5 + 0.5 * normal.y) * clamp(1 - 1.3 * sunken, 0.45, 1.25);
    // Slopes that face away from the sun get some of it back from those opposite.
    const sunlight = direct + 0.06 * (1 - facing) * Math.min(steepness, 1);
    if (!cover) return lit(ground, sunlight, ambient);
    const glint = direct > 0 ? this.#glint(cover, normal, direction) : 0;
    const land = mix(lit(ground, sunlight, ambient + 5 * cover.emission * cover.share), light(4, 3.6, 3), glint);
    if (cover.water === 0) return land;
    const surface = { ...point, y: point.y + 0.05 };
    return mix(land, mirrors ? this.#water(surface, direction, distance, 0.05 * relief) : DEEP_WATER, cover.water);
  }

  /** It is darker than the sea, and its bed shows where it is shallow. */
  #inlandWater(point: Point3, direction: Point3, distance: number): Light {
    const { relief } = this.#settings;
    const bed = { ...point, y: this.#between(this.#field.data, point) };
    const depth = Math.max(point.y - bed.y, 0) || 0;
    const water = this.#water({ ...point, y: point.y + 0.02 }, direction, distance, relief * (0.025 + depth / 150));
    const clearness = 1 - smoothstep(0, 0.6, depth);
    return clearness > 0 ? mix(water, scaled(this.#land(bed, direction, distance), 0.6), 0.6 * clearness) : water;
  }

  /** Blinn's highlight. */
  #glint({ specularity, shininess, share }: Cover, normal: Point3, direction: Point3): number {
    if (specularity === 0) return 0;
    const { sun } = this.#settings;
    const facing = dot(normal, unit(sun.x - direction.x, sun.y - direction.y, sun.z - direction.z));
    return facing > 0 ? 0.25 * specularity * share * portable.pow(facing, shininess) : 0;
  }

  #thing({ color, normal, isFoliage }: SceneryHit, point: Point3): Light {
    const { x, y, z } = point;
    // Leaves break up the light, and let some of it through.
    const leaves = isFoliage ? 0.7 * (this.#mottle.at(37 * x, 37 * y) + this.#mottle.at(37 * y + 50, 37 * z)) : 0;
    const facing = dot(normal, this.#settings.sun) + (isFoliage ? 0.15 + 0.9 * leaves : 0);
    const direct = facing > 0 && this.#isSunlit(along(point, normal, isFoliage ? 0.5 : 0.02)) ? facing : 0;
    // The ground throws some of the sun back up.
    return lit(scaled(reflectance(color), 1 + 0.5 * leaves), direct + 0.07, 0.75 + 0.25 * normal.y);
  }

  #water(point: Point3, direction: Point3, distance: number, depth: number): Light {
    const { relief, grain, extent, scenery } = this.#settings;
    const u = (3 * point.x) / grain;
    const v = (6 * point.z) / grain;
    const ripple = 0.05 / (1 + (2 * distance) / extent);
    const mirrored = unit(
      direction.x + ripple * this.#mottle.at(u, v),
      Math.abs(ripple * this.#mottle.at(u + 99, v) - direction.y),
      direction.z,
    );
    const shore = this.#caster.raycastFirst({ origin: point, direction: mirrored });
    const thing = scenery?.raycastFirst({ origin: point, direction: mirrored }, shore?.distance ?? Infinity);
    const reflection = thing
      ? this.#thing(thing, along(point, mirrored, thing.distance))
      : shore
        ? this.#land(shore.point, mirrored, distance + shore.distance)
        : this.#sky.seen(mirrored);
    const body = scaled(
      mix(SHALLOWS, DEEP_WATER, 1 - 1 / (1 + depth / (0.015 * relief))),
      this.#isSunlit(point) ? 1 : 0.6,
    );
    // Schlick's approximation, held back because waves tilt towards the eye.
    const grazing = 1 - Math.abs(direction.y);
    return mix(body, reflection, 0.02 + 0.6 * grazing * grazing * grazing * grazing * grazing);
  }

  /** The ray starts a little way up, so that flat triangles do not shadow ground that is shaded as if curved. */
  #isSunlit({ x, y, z }: Point3): boolean {
    const { sun, scenery } = this.#settings;
    const origin = { x, y: y + 0.25 * this.#field.spacing.x, z };
    return (
      !this.#caster.raycastFirst({ origin, direction: sun }) &&
      !scenery?.raycastAny({ origin: { x, y, z }, direction: sun })
    );
  }

  #between(values: Float32Array, { x, z }: Point3): number {
    const { width, height, spacing } = this.#field;
    const column = clamp(Math.floor(x / spacing.x), 0, width - 2);
    const row = clamp(Math.floor(z / spacing.y), 0, height - 2);
    const u = x / spacing.x - column;
    const v = z / spacing.y - row;
    const post = row * width + column;
    const upper = values[post]! * (1 - u) + values[post + 1]! * u;
    return upper + (values[post + width]! * (1 - u) + values[post + width + 1]! * u - upper) * v;
  }
}
