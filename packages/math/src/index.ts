export { Color, type ReadonlyColor } from "./color.js";
export type { NumberArray } from "./components.js";
export { Matrix3, type ReadonlyMatrix3 } from "./matrices/matrix3.js";
export { Matrix4, type ReadonlyMatrix4, type ViewVolume } from "./matrices/matrix4.js";
export { type EulerAngles, Quaternion, type ReadonlyQuaternion } from "./rotations/quaternion.js";
export { Plane, type ReadonlyPlane, type Side } from "./shapes/plane.js";
export { Ray3, type ReadonlyRay3 } from "./shapes/ray3.js";
export { type ReadonlyTriangle, Triangle } from "./shapes/triangle.js";
export { TriangleRaycaster } from "./shapes/triangle-raycaster.js";
export { type ReadonlyTransform, Transform } from "./transform.js";
export { type ReadonlyVector2, Vector2 } from "./vectors/vector2.js";
export { type ReadonlyVector3, Vector3 } from "./vectors/vector3.js";
export { type ReadonlyVector4, Vector4 } from "./vectors/vector4.js";
export type {
  Matrix3Like,
  Matrix4Like,
  QuaternionLike,
  Ray3Like,
  TriangleLike,
  Vector2Like,
  Vector3Like,
  Vector4Like,
} from "./likes.js";
