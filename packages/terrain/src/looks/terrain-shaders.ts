import { ATMOSPHERE_GLSL } from "./atmosphere.js";

export const TERRAIN_VERTEX = `
in vec3 position;
in vec4 morphTarget;
uniform float morph[5];
uniform mat4 modelViewMatrix, viewMatrix, projectionMatrix;
uniform vec3 cameraPosition;
uniform vec4 air;
// The spacing, and the last column and row.
uniform vec4 tile;
out vec3 fromEye;
out vec2 post;

void main() {
  float amount = morph[int(morphTarget.w)];
  vec3 place = amount < 1.0 ? morphTarget.xyz + (position - morphTarget.xyz) * amount : position;
  post = place.xz / tile.xy;
  vec4 seen = modelViewMatrix * vec4(place, 1);
  // Each tile is rounded by its own matrix, so they overlap by a hair.
  vec2 outwards = step(tile.zw - 0.01, post) - step(post, vec2(0.01));
  seen += normalize(modelViewMatrix[0]) * outwards.x * 4e-6 * length(seen.xyz) + normalize(modelViewMatrix[2]) * outwards.y * 4e-6 * length(seen.xyz);
  fromEye = seen.xyz * mat3(viewMatrix);
  gl_Position = projectionMatrix * seen;
  // The sea is painted on its bed. That gets nearly the depth of the surface, so that it hides what is under water,
  // and the rest keeps the bed in order.
  float above = cameraPosition.y - air.w;
  if (projectionMatrix[3].w == 0.0 && above > 0.0 && -fromEye.y > above) gl_Position.z += 0.99 * projectionMatrix[3].z * (-fromEye.y / above - 1.0);
}`;

export interface FragmentOptions {
  /** For each layer, whether it has a texture. */
  readonly textured: readonly boolean[];
  readonly hasColorMap: boolean;
  /** The layers lie by their weights, and not by their rules. */
  readonly isWeighted: boolean;
  readonly hasOverlay: boolean;
  readonly hasHoles: boolean;
}

const HOLES = `
  vec2 cell = min(floor(post), tile.zw - 1.0), within = post - cell;
  if ((int(255.5 * texelFetch(holes, ivec2(max(cell, 0.0)), 0).r) & (within.x + within.y > 1.0 ? 2 : 1)) != 0) discard;`;

const OVERLAY = `
  vec4 over = texture(overlay, post / tile.zw);
  ground = mix(ground, vec4(pow(over.rgb, vec3(2.2)) * 0.6, 0.1), over.a);`;

function layerLines(isTextured: boolean, index: number): string {
  const color = `layerColors[${index}].rgb`;
  const textured = `${color} * pow(triplanar(layer${index}, point / layerColors[${index}].w, weights).rgb, vec3(2.2))`;
  return `  paint(ground, ${isTextured ? textured : color}, layerRanges[${index}], layerStyles[${index}], vec2(ragged, slope), ${index % 2 ? "patches" : "-patches"});`;
}

/** The colour map has the layers' true colours at the posts. Between those, the weights are frayed, and the colour follows them. */
function weightedLines(textured: readonly boolean[], hasColorMap: boolean): string {
  const layers = textured.map((isTextured, index) => {
    const detail = `triplanar(layer${index}, point / layerColors[${index}].w, weights).rgb / max(textureLod(layer${index}, vec2(0.5), 20.0).rgb, 0.02)`;
    return `  share = texture(weights${index >> 2}, onMap).${"rgba"[index & 3]!};
  tone = pow(layerColors[${index}].rgb, vec3(0.4545));
  mean += share * tone;
  frayed = share * clamp(1.0 + ${(index % 3) - 1}.0 * fray, 0.1, 2.0);
  share = mix(share, 4.0 * frayed * frayed * frayed, nearness);
  sharp += share * vec4(tone${isTextured ? ` * ${detail}` : ""}, layerStyles[${index}].w);
  total += share;`;
  });
  return `  vec2 onMap = (post + 0.5) / (tile.zw + 1.0);
  float nearness = 1.0 - smoothstep(0.1, 0.7, length(fwidth(post))), fray = 1.5 * (finest.y + grit.w), share, frayed, total = 1e-9;
  vec3 tone, mean = vec3(1e-4);
  vec4 sharp = vec4(0);
${layers.join("\n")}
  sharp /= total;
  ground = vec4(0.65 * pow(sharp.rgb${hasColorMap ? " * texture(colorMap, onMap).rgb / mean" : ""}, vec3(2.2)), sharp.w);`;
}

export function terrainFragment({ textured, isWeighted, hasColorMap, hasOverlay, hasHoles }: FragmentOptions): string {
  const count = Math.max(textured.length, 1);
  return `${ATMOSPHERE_GLSL}
uniform sampler2D surface, holes, overlay, colorMap, weights0, weights1, weights2, weights3${textured.map((_, index) => `, layer${index}`).join("")};
uniform vec4 tile;
uniform mat3 toWorld;
uniform vec3 viewDirection;
// The size of the finest patches, and how ragged the heights of the layers are.
uniform vec2 grain;
// The colour and the size of the texture; the heights and slopes; their fades, the cover and the roughness.
uniform vec4 layerColors[${count}], layerRanges[${count}], layerStyles[${count}];
in vec3 fromEye;
in vec2 post;
out vec4 fragmentColor;

// From above and from two sides, so that nothing is stretched on a cliff.
vec4 triplanar(sampler2D picture, vec3 place, vec3 weights) {
  return texture(picture, vec2(place.z, -place.y)) * weights.x + texture(picture, place.xz) * weights.y + texture(picture, vec2(place.x, -place.y)) * weights.z;
}

// The ground's w is its roughness.
void paint(inout vec4 ground, vec3 color, vec4 ranges, vec4 style, vec2 place, float patches) {
  vec2 inside = clamp(min(place - ranges.xz, ranges.yw - place) / style.xy + 0.5, 0.0, 1.0);
  inside *= inside * (3.0 - 2.0 * inside);
  float share = inside.x * inside.y;
  if (style.z < 1.0) share = smoothstep(-0.06, 0.06, patches + 1.3 * style.z * share - 0.65) * min(4.0 * share, 1.0);
  ground = mix(ground, vec4(color, style.w), share);
}

void main() {
  vec3 point = cameraPosition + fromEye;
  vec3 ray = viewDirection == vec3(0) ? normalize(fromEye) : viewDirection;
  vec4 facts = texture(surface, (post + 0.5) / (tile.zw + 1.0));
  vec2 lean = (255.0 * facts.xy - 128.0) / 127.0;
  vec3 normal = normalize(toWorld * vec3(lean.x, sqrt(max(1.0 - dot(lean, lean), 1e-4)), lean.y));
  vec3 weights = pow(abs(normal), vec3(6));
  weights /= weights.x + weights.y + weights.z;

  vec4 broad = mottled(point.xz / (3.7 * grain.x));
  vec4 fine = 2.0 * triplanar(mottle, point / (256.0 * 0.17 * grain.x), weights) - 1.0;
  vec4 finest = 2.0 * triplanar(mottle, point / (256.0 * 0.021 * grain.x), weights) - 1.0;
  vec4 grit = 2.0 * triplanar(mottle, point / (256.0 * 0.0011 * grain.x), weights) - 1.0;
  float ragged = point.y + grain.y * (broad.x + 0.8 * fine.x + 0.1 * finest.x) * smoothstep(0.0, 2.0 * grain.y + 1e-3, point.y - air.w);
  float steepness = degrees(acos(min(normal.y, 1.0)));
  float slope = steepness + (6.0 * fine.y + 5.0 * finest.y + 2.0 * grit.w) * min(grain.y, 1.0);
  float patches = 0.8 * broad.z + 0.45 * fine.z + 0.25 * finest.z + 0.06 * grit.w;
  vec4 ground = vec4(${hasColorMap ? "pow(texture(colorMap, (post + 0.5) / (tile.zw + 1.0)).rgb, vec3(2.2)) * 0.45" : "vec3(0.2)"}, 0);
${isWeighted ? weightedLines(textured, hasColorMap) : textured.map(layerLines).join("\n")}
${hasOverlay ? OVERLAY : ""}
  vec3 cover = ground.rgb * (1.0 + ground.w * (0.35 * fine.w + 0.55 * finest.w) + min(3.0 * ground.w, 1.0) * 0.6 * grit.x);

  vec3 bumps = 0.7 * vec3(fine.x, 0, fine.w) + vec3(finest.z, 0, finest.x) + 0.8 * vec3(grit.y, 0, grit.z);
  normal = normalize(normal + ground.w * (0.15 + steepness / 60.0) * bumps);
  float sunlit = smoothstep(0.3, 0.52, facts.w), facing = dot(normal, sun);
  // Slopes that face away from the sun get some of it back from those opposite.
  float sunlight = max(facing, 0.0) * sunlit + 0.06 * (1.0 - facing) * min(steepness / 45.0, 1.0);
  vec3 color = cover * (SUNLIGHT * sunlight + SKYLIGHT * (0.5 + 0.5 * normal.y) * clamp(0.35 + 1.3 * facts.z, 0.45, 1.25));

  float away = length(fromEye), depth = air.w - point.y;
  vec3 water = sea(ray, color, max(depth, 0.0), sunlit);
  color = mix(hazed(color, ray, away, point.y), clearSky(ray), smoothstep(0.6, 1.0, length(fromEye.xz) * air.y));
  color = mix(color, water, clamp(depth / max(fwidth(point.y), 0.3), 0.0, 1.0) * step(air.w, cameraPosition.y));
  if (cameraPosition.y < air.w) color = mix(SHALLOWS * 0.3, color, exp(-away / 30.0));
${hasHoles ? HOLES : ""}
  fragmentColor = exposed(color);
}`;
}
