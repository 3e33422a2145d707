import { checkRoom, type NumberArray } from "../components.js";
import type { Quaternion } from "./quaternion.js";
import type { QuaternionLike } from "../likes.js";

// q = qY(heading) · qZ(attitude) · qX(bank)

export function eulerToQuaternion(heading: number, attitude: number, bank: number, out: Quaternion): void {
  const cosHeading = Math.cos(heading / 2);
  const sinHeading = Math.sin(heading / 2);
  const cosAttitude = Math.cos(attitude / 2);
  const sinAttitude = Math.sin(attitude / 2);
  const cosBank = Math.cos(bank / 2);
  const sinBank = Math.sin(bank / 2);
  out.x = sinHeading * sinAttitude * cosBank + cosHeading * cosAttitude * sinBank;
  out.y = sinHeading * cosAttitude * cosBank + cosHeading * sinAttitude * sinBank;
  out.z = cosHeading * sinAttitude * cosBank - sinHeading * cosAttitude * sinBank;
  out.w = cosHeading * cosAttitude * cosBank - sinHeading * sinAttitude * sinBank;
}

const wrapped = (angle: number): number =>
  angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle;

/**
 * (w + z, x + y) points at half of heading + bank, and (w − z, y − x) at half of heading − bank. Each fades out only at
 * the pole where its angle stops mattering, so the result is precise right up to the poles.
 */
export function quaternionToEuler({ x, y, z, w }: QuaternionLike, out: NumberArray): void {
  checkRoom(out, 0, 3);
  const sumLength = Math.sqrt((w + z) * (w + z) + (x + y) * (x + y));
  const differenceLength = Math.sqrt((w - z) * (w - z) + (y - x) * (y - x));
  let halfSum = Math.atan2(x + y, w + z);
  let halfDifference = Math.atan2(y - x, w - z);
  if (differenceLength < 1e-15 * sumLength) halfDifference = halfSum;
  if (sumLength < 1e-15 * differenceLength) halfSum = halfDifference;
  out[0] = wrapped(halfSum + halfDifference);
  out[1] = Math.atan2(2 * (w * z + x * y), sumLength * differenceLength);
  out[2] = wrapped(halfSum - halfDifference);
}
