import { Matrix3, type Matrix4, type ReadonlyQuaternion, type ReadonlyVector3 } from "@orogen/math";

// A spatial keeps its local and its world transform in one array, since an update is bound by cache misses. Each is
// twelve numbers: three axes, and then the translation.

const WORLD = 12;
const turn = new Matrix3();

/** Two identities. The fraction makes V8 store them as doubles from the start. */
export function identities(): number[] {
  const numbers = [0.5, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
  numbers[0] = 1;
  return numbers;
}

export function setLocalAxes(affine: number[], rotation: ReadonlyQuaternion, scale: ReadonlyVector3): void {
  const { elements } = turn.fromQuaternion(rotation);
  for (let row = 0; row < 3; row++) {
    affine[row] = elements[row]! * scale.x;
    affine[row + 3] = elements[row + 3]! * scale.y;
    affine[row + 6] = elements[row + 6]! * scale.z;
  }
}

/** Sets a child's world transform to its parent's times its own local one. */
// prettier-ignore
export function placeInWorld(parent: readonly number[], child: number[]): void {
  const xx = parent[WORLD]!, xy = parent[WORLD + 1]!, xz = parent[WORLD + 2]!;
  const yx = parent[WORLD + 3]!, yy = parent[WORLD + 4]!, yz = parent[WORLD + 5]!;
  const zx = parent[WORLD + 6]!, zy = parent[WORLD + 7]!, zz = parent[WORLD + 8]!;
  for (let at = 0; at < WORLD; at += 3) {
    const x = child[at]!, y = child[at + 1]!, z = child[at + 2]!;
    child[WORLD + at] = xx * x + yx * y + zx * z;
    child[WORLD + at + 1] = xy * x + yy * y + zy * z;
    child[WORLD + at + 2] = xz * x + yz * y + zz * z;
  }
  for (let at = WORLD + 9; at < 2 * WORLD; at++) child[at]! += parent[at]!;
}

export function copyWorld(numbers: readonly number[], { elements }: Matrix4): void {
  for (let column = 0; column < 4; column++) {
    for (let row = 0; row < 3; row++) elements[4 * column + row] = numbers[WORLD + 3 * column + row]!;
  }
}
