import type { BoundingVolume } from "@orogen/bounding";
import { Color, Vector3 } from "@orogen/math";
import { MAX_LIGHTS } from "../states/light-state.js";
import { type Light, PointLight, SpotLight } from "../states/lights.js";

const linear = new Color();
const towards = new Vector3();

/** Whether the cone meets the sphere around a bound. */
function reaches({ location, direction, angle }: SpotLight, { center, radius }: BoundingVolume): boolean {
  const distance = center.subtract(location, towards).length();
  if (distance <= radius) return true;
  const cosine = towards.dot(direction) / (distance * direction.length());
  return Math.acos(Math.min(Math.max(cosine, -1), 1)) - Math.asin(radius / distance) <= angle;
}

/** What arrives at the nearest point of a bound. The strongest channel counts, so that no hue outranks another. */
function strengthAt(light: Light, bound: BoundingVolume): number {
  const { r, g, b } = light.color.toLinear(linear);
  const strength = light.intensity * Math.max(r, g, b);
  if (!(light instanceof PointLight)) return strength;
  if (light instanceof SpotLight && !reaches(light, bound)) return 0;
  const away = Math.max(bound.distanceToEdge(light.location), 0);
  return strength / Math.max(light.constant + away * (light.linear + away * light.quadratic), 1e-9);
}

/** The strongest at a bound that is not empty, in the order that they came in. Of equals, such as lights that do not fade, the nearer wins. */
export function chooseLights(lights: readonly Light[], bound: BoundingVolume): Light[] {
  return lights
    .map((light, index) => ({
      index,
      strength: strengthAt(light, bound),
      distance: light instanceof PointLight ? bound.distanceSquaredTo(light.location) : 0,
    }))
    .sort((a, b) => b.strength - a.strength || a.distance - b.distance)
    .slice(0, MAX_LIGHTS)
    .sort((a, b) => a.index - b.index)
    .map(({ index }) => lights[index]!);
}
