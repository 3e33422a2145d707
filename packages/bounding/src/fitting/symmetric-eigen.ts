import type { Matrix3 } from "@orogen/math";

const MAX_SWEEPS = 12;

const turn = { cos: 1, sin: 0 };

/** Turns columns `p` and `q` of a 3×3 matrix, or with a stride of 3, its rows. */
function rotate(m: number[], p: number, q: number, stride: number): void {
  const { cos, sin } = turn;
  for (let i = 0; i < 3 * stride; i += stride) {
    const first = m[p + i]!;
    m[p + i] = cos * first - sin * m[q + i]!;
    m[q + i] = sin * first + cos * m[q + i]!;
  }
}

/** Jacobi's method. It leaves the eigenvalues on the diagonal of `symmetric`, and their vectors as columns of `vectors`. */
export function diagonalize(symmetric: Matrix3, vectors: Matrix3): void {
  const a = symmetric.elements;
  const v = vectors.setIdentity().elements;
  for (let step = 0, settled = 0; step < 3 * MAX_SWEEPS && settled < 3; step++) {
    const p = step % 3;
    const q = (p + 1) % 3;
    const coupling = a[3 * q + p]!;
    if (Math.abs(coupling) <= Number.EPSILON * (Math.abs(a[4 * p]!) + Math.abs(a[4 * q]!))) {
      settled++;
      continue;
    }
    settled = 0;
    const theta = (a[4 * q]! - a[4 * p]!) / (2 * coupling);
    const tan = (theta < 0 ? -1 : 1) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    turn.cos = 1 / Math.sqrt(tan * tan + 1);
    turn.sin = tan * turn.cos;
    rotate(a, 3 * p, 3 * q, 1);
    rotate(a, p, q, 3);
    rotate(v, 3 * p, 3 * q, 1);
  }
}
