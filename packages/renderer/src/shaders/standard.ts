// Lighting is in the space of the eye, where float32 is exact enough however far the scene is from its origin.

export const STANDARD_VERTEX = `
in vec3 position, normal;
in vec4 color, instanceColor;
in vec2 uv;
uniform mat4 modelViewMatrix, projectionMatrix;
uniform mat3 normalMatrix;
uniform bool normalizes;
out vec3 viewPosition;
out vec4 viewNormal;
out vec2 vertexUv;
#if FLAT_COLOR
flat
#endif
out vec4 vertexColor;
#if INSTANCED
in mat4 instanceMatrix;
#endif
#if POINTS
uniform vec3 pointSizes, pointAttenuation;
flat out float pointSize;
#endif

void main() {
  vec4 place = vec4(position, 1);
  vec3 facing = normal;
#if INSTANCED
  place = instanceMatrix * place;
  facing = transpose(inverse(mat3(instanceMatrix))) * facing;
#endif
  viewPosition = (modelViewMatrix * place).xyz;
  facing = normalMatrix * facing;
  float size = length(facing);
  viewNormal = vec4(facing / max(size, 1e-30), normalizes ? 1.0 : size);
  vertexColor = color * instanceColor;
  vertexUv = uv;
  gl_Position = projectionMatrix * vec4(viewPosition, 1);
#if POINTS
  float away = length(viewPosition);
  pointSize = clamp(pointSizes.x * inversesqrt(max(dot(pointAttenuation, vec3(1, away, away * away)), 1e-30)), pointSizes.y, pointSizes.z);
  // A round point has a pixel more, for its soft rim.
  gl_PointSize = ROUND > 0 ? pointSize + 1.0 : max(round(pointSize), 1.0);
#endif
}`;

const LIGHTING = `
uniform vec3 materialAmbient, materialSpecular, ambientLight;
uniform float shininess;
uniform bool twoSided, orthographic;
#if LIGHTS > 0
// A position has w = 0 for the direction towards a light. A spot's w, and the attenuation's, are the cosines of its cones.
uniform vec4 lightPosition[LIGHTS], lightSpot[LIGHTS], lightAttenuation[LIGHTS];
uniform vec3 lightColor[LIGHTS];
#endif

vec3 toLinear(vec3 c) { return mix(c / 12.92, pow(max((c + 0.055) / 1.055, 0.0), vec3(2.4)), step(0.04045, c)); }
vec3 toSrgb(vec3 c) { return mix(c * 12.92, 1.055 * pow(max(c, 0.0), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, c)); }

vec3 lit(vec3 base) {
#if FACE_NORMALS
  vec3 facing = normalize(cross(dFdx(viewPosition), dFdy(viewPosition))) * (gl_FrontFacing || twoSided ? 1.0 : -1.0);
  float strength = 1.0;
#else
  vec3 facing = normalize(viewNormal.xyz) * (gl_FrontFacing || !twoSided ? 1.0 : -1.0);
  float strength = viewNormal.w;
#endif
  vec3 diffuse = ambientLight * materialAmbient, specular = vec3(0);
#if LIGHTS > 0
  vec3 toEye = orthographic ? vec3(0, 0, 1) : -normalize(viewPosition);
  for (int i = 0; i < LIGHTS; i++) {
    vec3 toLight = lightPosition[i].xyz - viewPosition * lightPosition[i].w;
    float away = length(toLight);
    toLight /= max(away, 1e-30);
    float cone = smoothstep(lightSpot[i].w, lightAttenuation[i].w, dot(-toLight, lightSpot[i].xyz));
    vec3 light = lightColor[i] * cone / max(dot(lightAttenuation[i].xyz, vec3(1, away, away * away)), 1e-9);
    float incidence = dot(facing, toLight);
    if (incidence <= 0.0) continue;
    diffuse += light * incidence * strength;
    specular += light * pow(max(dot(facing, normalize(toLight + toEye)), 0.0), shininess);
  }
#endif
  return toSrgb(toLinear(base) * diffuse + materialSpecular * specular + toLinear(materialEmissive));
}`;

export const STANDARD_FRAGMENT = `
in vec3 viewPosition;
in vec4 viewNormal;
in vec2 vertexUv;
#if FLAT_COLOR
flat
#endif
in vec4 vertexColor;
#if ROUND
flat in float pointSize;
#endif
uniform vec4 materialDiffuse;
uniform vec3 materialEmissive, fogColor;
uniform bool vertexColors;
uniform float alphaCutoff;
// The mode (0 is linear, and otherwise the exponent), start, end and density.
uniform vec4 fog;
#if CLIP_PLANES > 0
uniform vec4 clipPlanes[CLIP_PLANES];
#endif
uniform sampler2D texture0, texture1, texture2, texture3;
// The repeat, and how it is applied: modulate, replace, decal or add.
uniform vec3 textureSettings[4];
out vec4 fragmentColor;

vec4 textured(vec4 base, sampler2D picture, vec3 settings) {
  vec4 texel = texture(picture, (SPRITE > 0 ? gl_PointCoord : vertexUv) * settings.xy);
  if (settings.z == 0.0) return base * texel;
  if (settings.z == 1.0) return texel;
  return settings.z == 2.0 ? vec4(mix(base.rgb, texel.rgb, texel.a), base.a) : vec4(base.rgb + texel.rgb, base.a * texel.a);
}

#if LIT
${LIGHTING}
#endif

void main() {
  vec4 color = vertexColors ? materialDiffuse * vertexColor : materialDiffuse;
${[0, 1, 2, 3].map((unit) => `#if TEXTURES > ${unit}\n  color = textured(color, texture${unit}, textureSettings[${unit}]);\n#endif`).join("\n")}
#if LIT
  color.rgb = lit(color.rgb);
#else
  color.rgb += materialEmissive;
#endif
#if FOG
  float away = length(viewPosition);
  float left = fog.x == 0.0 ? (fog.z - away) / max(fog.z - fog.y, 1e-9) : exp(-pow(max(fog.w * away, 1e-30), fog.x));
  color.rgb = mix(fogColor, min(color.rgb, 1.0), clamp(left, 0.0, 1.0));
#endif
#if ROUND
  float cover = clamp((0.5 - length(gl_PointCoord - 0.5)) * (pointSize + 1.0), 0.0, 1.0);
  if (cover == 0.0) discard;
  color.a *= cover;
#endif
#if CLIP_PLANES > 0
  for (int i = 0; i < CLIP_PLANES; i++) if (dot(clipPlanes[i], vec4(viewPosition, 1)) < 0.0) discard;
#endif
#if ALPHA_CUTOFF
  if (color.a < alphaCutoff) discard;
#endif
  fragmentColor = vec4(color.rgb, BLENDED > 0 ? color.a : 1.0);
}`;
