import { Matrix3, Vector3 } from "@orogen/math";
import type { Positions } from "../geometry.js";
import { meanOf } from "./points.js";
import { diagonalize } from "./symmetric-eigen.js";

const covariance = new Matrix3();
const vectors = new Matrix3();
const mean = new Vector3();
const first = new Vector3();
const second = new Vector3();

/** Writes the directions in which the points spread most, less and least, as the columns of a rotation. */
export function principalAxes(positions: Positions, out: Matrix3): Matrix3 {
  meanOf(positions, mean);
  const sums = covariance.elements;
  for (let i = 0; i < 9; i++) sums[i] = 0;
  for (let i = 0; i < positions.length; i += 3) {
    const x = positions[i]! - mean.x;
    const y = positions[i + 1]! - mean.y;
    const z = positions[i + 2]! - mean.z;
    sums[0]! += x * x;
    sums[4]! += y * y;
    sums[8]! += z * z;
    sums[1] = sums[3]! += x * y;
    sums[2] = sums[6]! += x * z;
    sums[5] = sums[7]! += y * z;
  }
  diagonalize(covariance, vectors);
  let most = 0;
  for (let column = 1; column < 3; column++) if (sums[4 * column]! > sums[4 * most]!) most = column;
  const next = (most + 1) % 3;
  const last = (most + 2) % 3;
  vectors.getColumn(most, first);
  vectors.getColumn(sums[4 * last]! > sums[4 * next]! ? last : next, second);
  return out.fromAxes(first, second, Vector3.ZERO).orthonormalizeLocal();
}
