import { Random } from "@orogen/heightmap";
import {
  Color,
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  MeshStandardMaterial,
  RepeatWrapping,
  type WebGLProgramParametersWithUniforms,
} from "three";

/** In metres: the fine detail repeats after this, so that its coordinates stay small far from the origin. */
export const DETAIL_PERIOD = 4096;

const GRAIN_SIZE = 128;

function grainTexture(): DataTexture {
  const random = new Random(1, "ground");
  const texture = new DataTexture(
    new Uint8Array(4 * GRAIN_SIZE * GRAIN_SIZE).map(() => random.uint32()),
    GRAIN_SIZE,
    GRAIN_SIZE,
  );
  const settings = {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
  };
  return Object.assign(texture, settings, { generateMipmaps: true, anisotropy: 4, needsUpdate: true });
}

const SHARED = `
uniform float seaLevel;
varying vec4 vGround;
varying vec3 vPlace, vFacing, vEast, vUp;`;

// The sea is painted on its bed, which is lifted to the surface. A separate plane would flicker along distant shores.
const VERTEX = `
vGround = vec4(0.6 * pow(ground.rgb, vec3(2.2)), ground.a);
vPlace = position + vec3(detailOrigin.x, 0.0, detailOrigin.y);
vFacing = normal;
vEast = normalize(normalMatrix[0]);
vUp = normalize(normalMatrix[1]);
transformed.y = max(transformed.y, seaLevel);`;

const GRAIN = `
uniform sampler2D grain;
uniform vec3 shallows, deepWater;

// From above and from two sides, so that nothing is stretched on a cliff. Far away, the mipmaps fade it to 0.
vec4 grainAt(float period, vec3 sides) {
  vec3 place = vPlace / period;
  return 2.0 * (texture2D(grain, place.zy) * sides.x + texture2D(grain, place.xz) * sides.y + texture2D(grain, place.xy) * sides.z) - 1.0;
}`;

const COLOR = `
vec3 sides = pow(abs(vFacing), vec3(6.0));
sides /= sides.x + sides.y + sides.z;
vec4 mottle = 0.55 * grainAt(2048.0, sides) + 0.6 * grainAt(512.0, sides) + 0.6 * grainAt(128.0, sides) + 0.7 * grainAt(32.0, sides) + 0.8 * grainAt(4.0, sides);
float depth = seaLevel - vPlace.y;
float wet = clamp(depth / max(fwidth(vPlace.y), 0.05), 0.0, 1.0);
vec3 land = vGround.rgb * max(1.0 + (0.1 + 0.3 * vGround.a) * mottle.x, 0.3);
vec3 water = mix(land, mix(shallows, deepWater, depth / (abs(depth) + 25.0)), smoothstep(-1.0, 2.5, depth));
diffuseColor.rgb *= mix(land, water, wet);`;

const NORMAL = `
vec3 lean = mottle.y * vEast + mottle.z * cross(vEast, vUp);
normal = normalize(mix(normal + (0.06 + 0.2 * vGround.a) * lean, vUp + 0.03 * lean, wet));
roughnessFactor = mix(roughnessFactor, 0.25, wet);`;

/** A standard material that takes the colours of a chunk's materials, mottles them close by, and paints the sea. */
export class GroundMaterial extends MeshStandardMaterial {
  /** Change their values to move or tint the sea. */
  readonly sea = {
    seaLevel: { value: -1e9 },
    shallows: { value: new Color(0.03, 0.2, 0.22) },
    deepWater: { value: new Color(0.01, 0.06, 0.14) },
  };
  readonly #grain = grainTexture();

  /** With no level, there is no sea. */
  constructor(seaLevel = -1e9) {
    super({ roughness: 1 });
    this.sea.seaLevel.value = seaLevel;
  }

  /** Adds its lines to three's shaders. */
  override onBeforeCompile(shader: WebGLProgramParametersWithUniforms): void {
    Object.assign(shader.uniforms, this.sea, { grain: { value: this.#grain } });
    shader.vertexShader = shader.vertexShader
      .replace("#include <common>", `$&\nattribute vec4 ground;\nattribute vec2 detailOrigin;${SHARED}`)
      .replace("#include <begin_vertex>", `$&${VERTEX}`);
    shader.fragmentShader = shader.fragmentShader
      .replace("#include <common>", `$&${SHARED}${GRAIN}`)
      .replace("#include <color_fragment>", `$&${COLOR}`)
      .replace("#include <normal_fragment_maps>", `$&${NORMAL}`);
  }

  /** Frees its texture too. */
  override dispose(): void {
    this.#grain.dispose();
    super.dispose();
  }
}
