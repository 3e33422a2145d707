import { Color, Vector3 } from "@orogen/math";
import {
  DirectionalLight,
  type Fields,
  FogState,
  LightState,
  rules,
  Savable,
  type Settings,
  type Uniform,
} from "@orogen/scenegraph";
import { mottleTexture } from "./mottle.js";

/** The sun, the haze and the sea. Give one to the sky and to the land's material, so that they agree. */
export class Atmosphere extends Savable {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Atmosphere";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    sun: rules.direction,
    hazeDistance: rules.between(1e-3),
    horizon: rules.between(1e-3),
    clouds: rules.between(0, 1),
    seaLevel: rules.optional(rules.finite),
  };

  /** The direction towards it. After a change, the shadows of all land are worked out again. */
  sun = new Vector3(-0.85, 0.42, 0.3);
  /** At this distance, haze hides half of the land at height 0. It thins out higher up. */
  hazeDistance = 30_000;
  /** By this distance the land has faded out entirely, which hides where paged land ends. */
  horizon = Infinity;
  /** How cloudy the sky is, from 0 for clear to 1. */
  clouds = 0.5;
  /** The height of the sea in the world, if there is one. */
  seaLevel: number | undefined;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<Atmosphere> = {}) {
    super();
    this.assign(settings);
  }

  /** Light and fog for ordinary meshes, to suit the land as it is now. */
  renderStates(): [LightState, FogState] {
    const lights = [
      new DirectionalLight({ direction: this.sun.negate(), color: new Color(1, 0.94, 0.84), intensity: 1.3 }),
    ];
    return [
      new LightState({ lights, globalAmbient: new Color(0.42, 0.48, 0.58) }),
      new FogState({
        color: new Color(0.71, 0.76, 0.83),
        start: 0,
        end: Math.min(2 * this.hazeDistance, this.horizon, 1e30),
      }),
    ];
  }

  /** @internal */
  uniforms(): Record<string, Uniform> {
    this.validate();
    const air = [1 / this.hazeDistance, 1 / this.horizon, this.clouds, this.seaLevel ?? -1e30];
    return { sun: this.sun.normalize(), air, mottle: mottleTexture() };
  }
}

/** What the sky's and the land's shaders have in common. Colours are linear light until they are exposed. */
export const ATMOSPHERE_GLSL = `
uniform vec3 sun, cameraPosition;
// One over the haze distance and the horizon, the clouds, and the sea level.
uniform vec4 air;
uniform sampler2D mottle;

const vec3 SUNLIGHT = vec3(2.3, 1.95, 1.5), SKYLIGHT = vec3(0.2, 0.29, 0.48);
const vec3 DEEP_WATER = vec3(0.004, 0.035, 0.075), SHALLOWS = vec3(0.04, 0.27, 0.27);

// From −1 to 1. The pattern repeats after 256 steps.
vec4 mottled(vec2 place) { return 2.0 * texture(mottle, place / 256.0) - 1.0; }

vec3 hazeColor(vec3 ray) {
  float sunward = 0.5 + 0.5 * dot(ray, sun);
  return mix(vec3(0.42, 0.58, 0.86), vec3(1.1, 0.92, 0.72), sunward * sunward * sunward);
}

vec3 clearSky(vec3 ray) {
  float up = max(ray.y, 0.0);
  return mix(hazeColor(ray), vec3(0.03, 0.14, 0.52), up * up / (up * up + 0.1 * up + 0.006));
}

// Haze is thickest low down, and veils blue before red.
vec3 hazed(vec3 color, vec3 ray, float away, float height) {
  float far = away * air.x;
  vec3 depth = vec3(0.6, 0.72, 0.92) * far * min(2.0 * far + 0.3, 1.0) * (0.3 + 0.7 * exp(-max(height, 0.0) / 1500.0));
  return mix(hazeColor(ray), color, 1.0 / (1.0 + depth * (1.0 + 0.5 * depth)));
}

// The sea where a ray meets it. The bed is the lit ground, so many metres down.
vec3 sea(vec3 ray, vec3 bed, float depth, float sunlit) {
  float away = (cameraPosition.y - air.w) / max(-ray.y, 1e-5);
  vec2 place = cameraPosition.xz + ray.xz * away;
  vec2 waves = mottled(place * vec2(0.08, 0.2)).xy + mottled(place * vec2(1.1, 2.3)).zw;
  vec3 mirrored = reflect(ray, normalize(vec3(0.045 * waves.x, 1, 0.045 * waves.y)));
  mirrored.y = abs(mirrored.y);
  vec3 body = mix(SHALLOWS, DEEP_WATER, depth / (depth + 14.0)) * (0.6 + 0.4 * sunlit);
  vec3 color = mix(body, bed, exp(-depth * vec3(0.9, 0.4, 0.35)));
  color = mix(color, clearSky(mirrored), 0.02 + 0.6 * pow(1.0 - abs(ray.y), 5.0));
  color += sunlit * SUNLIGHT * pow(max(dot(mirrored, sun), 0.0), 400.0);
  return mix(hazed(color, ray, away, air.w), hazeColor(ray), smoothstep(0.6, 1.0, away * air.y));
}

// Highlights roll off as on film, and the root stands in for the curve of sRGB.
vec4 exposed(vec3 light) { return vec4(sqrt(light * (1.6 * light + 0.22) / (light * (1.55 * light + 0.6) + 0.3)), 1); }
`;
