import type { Point3, Ray } from "../rays/raycaster.js";
import type { Rgb } from "../views/color-ramp.js";

/** What lies over the ground at a place. */
export interface Cover {
  /** sRGB, from 0 to 255. */
  readonly color: Rgb;
  /** How much of the ground it hides, from 0 to 1. */
  readonly share: number;
  /** How much of the place is under water, from 0 to 1. */
  readonly water: number;
  /** From 0 to 1: how bumpy it is, how much of the sun it mirrors, and how much it glows. */
  readonly roughness: number;
  readonly specularity: number;
  readonly emission: number;
  /** The exponent of its highlight. */
  readonly shininess: number;
}

/** Where a ray meets something that stands on the land. The distance is in metres. */
export interface SceneryHit {
  readonly distance: number;
  /** It faces the ray, and has length 1. */
  readonly normal: Point3;
  /** sRGB, from 0 to 255. */
  readonly color: Rgb;
  readonly isFoliage: boolean;
}

/** What lies and stands on the land, for a view to draw. Places are in metres from post (0, 0), and directions have length 1. */
export interface Scenery {
  /** It brings its own, so a view should not paint any. */
  readonly hasWoods: boolean;
  /** If it is false, nothing stands on the land, and no ray need be cast. */
  readonly hasSolids?: boolean;
  /** The ground there rises by `steepness` metres in one, and a pixel covers `blur` metres of it. */
  coverAt(x: number, z: number, steepness: number, blur: number): Cover | undefined;
  /** If it says so, nothing lies or stands near this place, and a view from above asks no more. */
  isBareAt?(x: number, z: number): boolean;
  raycastFirst(ray: Ray, maxDistance: number): SceneryHit | undefined;
  raycastAny(ray: Ray): boolean;
}
