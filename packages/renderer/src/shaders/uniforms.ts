import {
  Color,
  Matrix3,
  Matrix4,
  type ReadonlyColor,
  type ReadonlyMatrix4,
  type ReadonlyVector3,
  Vector3,
} from "@orogen/math";
import {
  type ClipState,
  DirectionalLight,
  type FogState,
  type Light,
  type LightState,
  type MaterialState,
  type Point,
  PointLight,
  SpotLight,
  Texture,
  type Uniform,
} from "@orogen/scenegraph";
import type { Program } from "./program.js";

/** Where a bucket is seen from. */
export interface View {
  readonly viewMatrix: ReadonlyMatrix4;
  readonly projectionMatrix: ReadonlyMatrix4;
  readonly position: ReadonlyVector3;
}

const modelView = new Matrix4();
const linear = new Matrix3();
const vector = new Vector3();
const scratchColor = new Color();
const FOG_EXPONENTS = { linear: 0, exponential: 1, "exponential-squared": 2 };
const APPLY_MODES = ["modulate", "replace", "decal", "add"];

function linearRgb(color: ReadonlyColor, intensity = 1): number[] {
  const { r, g, b } = color.toLinear(scratchColor);
  return [r * intensity, g * intensity, b * intensity];
}

export function setView(program: Program, { viewMatrix, projectionMatrix, position }: View): void {
  program.set("viewMatrix", viewMatrix.elements);
  program.set("projectionMatrix", projectionMatrix.elements);
  program.set("cameraPosition", position.toJSON());
  program.set("orthographic", [+projectionMatrix.isAffine()]);
}

/** The product is taken in doubles, so that what is far from the origin does not tremble. */
export function setModel(program: Program, model: ReadonlyMatrix4, { viewMatrix }: View): void {
  program.set("modelMatrix", model.elements);
  program.set("modelViewMatrix", viewMatrix.multiply(model, modelView).elements);
  if (program.componentsOf("normalMatrix") === 0) return;
  // With a scale of zero there is no inverse, but a flat mesh still faces across its other two axes.
  if (!modelView.toMatrix3(linear).invertLocal()?.transposeLocal()) {
    const [x, y, z] = [linear.getColumn(0), linear.getColumn(1), linear.getColumn(2)];
    linear.fromAxes(y.cross(z), z.cross(x), x.cross(y));
  }
  program.set("normalMatrix", linear.elements);
}

export function setMaterial(
  program: Program,
  { diffuse, ambient, specular, emissive, shininess, vertexColors }: MaterialState,
): void {
  program.set("materialDiffuse", diffuse.toJSON());
  program.set("materialEmissive", emissive.toJSON());
  program.set("vertexColors", [+vertexColors]);
  program.set("materialAmbient", linearRgb(ambient));
  program.set("materialSpecular", linearRgb(specular));
  program.set("shininess", [shininess]);
}

export function setLights(
  program: Program,
  { globalAmbient, twoSided }: LightState,
  lights: readonly Light[],
  { viewMatrix }: View,
): void {
  const directionOf = ({ direction }: SpotLight | DirectionalLight): Vector3 =>
    viewMatrix.applyVector(direction, vector).normalizeLocal();
  const positionOf = (light: Light): number[] =>
    light instanceof DirectionalLight
      ? [...directionOf(light).negateLocal().toJSON(), 0]
      : [...viewMatrix.applyPoint(light instanceof PointLight ? light.location : Vector3.ZERO, vector).toJSON(), 1];
  // With no cone, both cosines are below that of any angle.
  const spotOf = (light: Light): number[] =>
    light instanceof SpotLight ? [...directionOf(light).toJSON(), Math.cos(light.angle)] : [0, 0, 0, -2];
  const attenuationOf = (light: Light): number[] => [
    ...(light instanceof PointLight ? [light.constant, light.linear, light.quadratic] : [1, 0, 0]),
    light instanceof SpotLight ? Math.cos(light.angle * (1 - light.softness)) + 1e-6 : -1,
  ];
  program.set("ambientLight", linearRgb(globalAmbient));
  program.set("twoSided", [+twoSided]);
  program.set(
    "lightColor",
    lights.flatMap(({ color, intensity }) => linearRgb(color, intensity)),
  );
  program.set("lightPosition", lights.flatMap(positionOf));
  program.set("lightSpot", lights.flatMap(spotOf));
  program.set("lightAttenuation", lights.flatMap(attenuationOf));
}

export function setFog(program: Program, { mode, color, start, end, density }: FogState): void {
  program.set("fog", [FOG_EXPONENTS[mode], start, end, density]);
  program.set("fogColor", color.toJSON());
}

export function setClipPlanes(program: Program, { planes }: ClipState, { viewMatrix, position }: View): void {
  program.set(
    "clipPlanes",
    planes.flatMap((plane) => [
      ...viewMatrix.applyVector(plane.normal, vector).toJSON(),
      plane.pseudoDistance(position),
    ]),
  );
}

export function setTextureSettings(program: Program, textures: readonly Texture[]): void {
  program.set(
    "textureSettings",
    textures.flatMap(({ repeat, apply }) => [repeat.x, repeat.y, APPLY_MODES.indexOf(apply)]),
  );
}

export function setPoint(
  program: Program,
  { pointSize, distanceAttenuation, attenuationCoefficients, minPointSize, maxPointSize }: Point,
): void {
  program.set(
    "pointSizes",
    distanceAttenuation ? [pointSize, minPointSize, maxPointSize] : [pointSize, pointSize, pointSize],
  );
  program.set("pointAttenuation", distanceAttenuation ? attenuationCoefficients : [1, 0, 0]);
}

/** One that the shaders do not read is no error, since the compiler removes what is unused. */
export function setOwnUniforms(program: Program, uniforms: Readonly<Record<string, Uniform>>): void {
  for (const [name, value] of Object.entries(uniforms)) {
    const components = program.componentsOf(name);
    if (components === 0) continue;
    const numbers =
      value instanceof Texture
        ? []
        : typeof value !== "object"
          ? [Number(value)]
          : "length" in value && typeof value.length === "number"
            ? (value as ArrayLike<number>)
            : (value as Color).toArray();
    if ((numbers.length === 0 || numbers.length % components !== 0) && !(value instanceof Color && components === 3)) {
      throw new TypeError(`the uniform ${name} takes ${components} numbers, but was given ${numbers.length}`);
    }
    program.set(name, numbers);
    program.own.add(name);
  }
}
