import { type Fields, Mesh, rules, ShaderState, Spatial, type SpatialSettings, ZBufferState } from "@orogen/scenegraph";
import { Atmosphere, ATMOSPHERE_GLSL } from "./atmosphere.js";

const vertexShader = `
in vec3 position;
uniform mat4 viewMatrix, projectionMatrix;
out vec3 towards;
void main() {
  vec2 spread = projectionMatrix[3].w == 0.0 ? 1.0 / vec2(projectionMatrix[0].x, projectionMatrix[1].y) : vec2(0);
  towards = vec3(position.xy * spread, -1) * mat3(viewMatrix);
  gl_Position = vec4(position, 1);
}`;

const fragmentShader = `${ATMOSPHERE_GLSL}
uniform mat4 projectionMatrix;
in vec3 towards;
out vec4 fragmentColor;
void main() {
  vec3 ray = normalize(towards);
  // The clouds lie on a shallow dome.
  vec2 dome = ray.xz * vec2(14, 18) / (abs(ray.y) + 0.07);
  float cover = mottled(dome).x + 0.25 * mottled(4.3 * dome.yx).y + air.z - 0.5;
  vec3 color = mix(clearSky(ray), vec3(1.15, 1.1, 1.05), min(4.0 * air.z, 0.75) * smoothstep(0.0, 0.8, cover) * smoothstep(0.03, 0.18, ray.y));
  float sunward = max(dot(ray, sun), 0.0);
  color += SUNLIGHT * (0.25 * pow(sunward, 60.0) + 4.0 * smoothstep(0.9997, 0.9999, sunward));
  vec3 water = sea(ray, DEEP_WATER, 1e4, 1.0);
  bool isSea = air.w > -1e29 && (ray.y < 0.0 || cameraPosition.y < air.w);
  fragmentColor = exposed(!isSea ? color : cameraPosition.y < air.w ? SHALLOWS * 0.3 : water);
  // The open sea hides what is under it. It lies a hair deeper than the sea that is painted on the land.
  float away = 1.012 * (cameraPosition.y - air.w) / -towards.y;
  bool hides = isSea && cameraPosition.y > air.w && projectionMatrix[3].w == 0.0;
  gl_FragDepth = hides ? min(0.500001 + 0.5 * (projectionMatrix[3].z / away - projectionMatrix[2].z), 1.0) : 1.0;
}`;

/** The sky, and the open sea if there is one, behind everything else. */
export class Sky extends Spatial {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Sky";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Spatial.fields,
    atmosphere: rules.instanceOf("an Atmosphere", Atmosphere),
  };

  /** Share it with the terrain's material, so that sky and land agree. */
  atmosphere = new Atmosphere();
  readonly #shader = new ShaderState({ vertexShader, fragmentShader });
  /** One triangle that covers the screen. */
  readonly #screen = new Mesh({
    meshData: { positions: Float32Array.of(-1, -1, 0, 3, -1, 0, -1, 3, 0) },
    renderStates: [this.#shader, new ZBufferState({ test: "always" })],
  });

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: SpatialSettings & { atmosphere?: Atmosphere } = {}) {
    super();
    this.assign({ cullHint: "never", queueBucket: "immediate", ...settings });
  }

  /** One triangle that covers the screen, on which the sky is painted. */
  override partsToDraw(): readonly Mesh[] {
    this.#shader.uniforms = this.atmosphere.uniforms();
    return [this.#screen];
  }
}
