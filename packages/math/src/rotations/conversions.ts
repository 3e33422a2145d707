import { Vector3 } from "../vectors/vector3.js";
import type { Quaternion } from "./quaternion.js";
import type { Vector3Like } from "../likes.js";

/** Shepperd's method: it solves for the largest component first, so no division is by a small number. */
// prettier-ignore
export function matrixToQuaternion(m: readonly number[], size: number, out: Quaternion): void {
  const m00 = m[0]!, m01 = m[size]!, m02 = m[2 * size]!;
  const m10 = m[1]!, m11 = m[size + 1]!, m12 = m[2 * size + 1]!;
  const m20 = m[2]!, m21 = m[size + 2]!, m22 = m[2 * size + 2]!;
  if (m00 + m11 + m22 > 0) out.set(m21 - m12, m02 - m20, m10 - m01, 1 + m00 + m11 + m22);
  else if (m00 >= m11 && m00 >= m22) out.set(1 + m00 - m11 - m22, m01 + m10, m02 + m20, m21 - m12);
  else if (m11 >= m22) out.set(m01 + m10, 1 - m00 + m11 - m22, m12 + m21, m02 - m20);
  else out.set(m02 + m20, m12 + m21, 1 - m00 - m11 + m22, m10 - m01);
  out.normalizeLocal();
}

const start = new Vector3();
const end = new Vector3();
const sum = new Vector3();
const axis = new Vector3();

/** The shortest turn between two directions. It works from their sum, which stays precise when they nearly oppose. */
export function arcToQuaternion(from: Vector3Like, to: Vector3Like, out: Quaternion): void {
  if (start.copy(from).isZero() || end.copy(to).isZero()) {
    out.setIdentity();
    return;
  }
  start.normalizeLocal().add(end.normalizeLocal(), sum);
  start.cross(sum, axis);
  if (axis.lengthSquared() < 1e-30 && sum.lengthSquared() < 1) start.perpendicular(axis);
  // 1 + cos θ is half of |start + end|².
  out.set(axis.x, axis.y, axis.z, sum.lengthSquared() / 2).normalizeLocal();
}
