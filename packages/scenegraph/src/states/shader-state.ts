import {
  Color,
  Matrix3,
  Matrix4,
  type ReadonlyColor,
  type ReadonlyMatrix3,
  type ReadonlyMatrix4,
  type ReadonlyVector2,
  type ReadonlyVector3,
  type ReadonlyVector4,
  Vector2,
  Vector3,
  Vector4,
} from "@orogen/math";
import { instanceOf, recordOf, type Rule, text } from "../fields/rules.js";
import { Texture } from "./texture.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** A value that a shader can be given. */
export type Uniform =
  | number
  | boolean
  | readonly number[]
  | Float32Array
  | ReadonlyVector2
  | ReadonlyVector3
  | ReadonlyVector4
  | ReadonlyColor
  | ReadonlyMatrix3
  | ReadonlyMatrix4
  | Texture;

const objects = instanceOf("", Float32Array, Vector2, Vector3, Vector4, Color, Matrix3, Matrix4, Texture);
export const uniform: Rule = {
  wanted: "a number, a boolean, a list of numbers, a vector, a Color, a matrix or a Texture",
  test: (value) =>
    typeof value === "boolean" || objects.test(value) || [value].flat().every((item) => typeof item === "number"),
};

/** Draws with GLSL ES 3.00 of your own. The README of `@orogen/renderer` lists what the shaders are given. */
export class ShaderState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "ShaderState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    vertexShader: text,
    fragmentShader: text,
    uniforms: recordOf(uniform),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "shader";
  /** Left empty, it is the standard one. */
  vertexShader = "";
  /** Left empty, it is the standard one. */
  fragmentShader = "";
  /** Values by their names in GLSL. One that the shaders do not read is ignored. */
  uniforms: Record<string, Uniform> = {};

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<ShaderState> = {}) {
    super();
    this.assign(settings);
  }
}
