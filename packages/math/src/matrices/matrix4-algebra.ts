// The arithmetic of 4×4 matrices, on their elements column by column. `m` may be either input.

/** As a loop over the columns, it is a tenth slower. */
// prettier-ignore
export function multiply(a: readonly number[], b: readonly number[], m: number[]): void {
  const a33 = a[15]!, a23 = a[14]!, a13 = a[13]!, a03 = a[12]!;
  const a32 = a[11]!, a22 = a[10]!, a12 = a[9]!, a02 = a[8]!;
  const a31 = a[7]!, a21 = a[6]!, a11 = a[5]!, a01 = a[4]!;
  const a30 = a[3]!, a20 = a[2]!, a10 = a[1]!, a00 = a[0]!;
  let x = b[0]!, y = b[1]!, z = b[2]!, w = b[3]!;
  m[0] = a00 * x + a01 * y + a02 * z + a03 * w;
  m[1] = a10 * x + a11 * y + a12 * z + a13 * w;
  m[2] = a20 * x + a21 * y + a22 * z + a23 * w;
  m[3] = a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[4]!; y = b[5]!; z = b[6]!; w = b[7]!;
  m[4] = a00 * x + a01 * y + a02 * z + a03 * w;
  m[5] = a10 * x + a11 * y + a12 * z + a13 * w;
  m[6] = a20 * x + a21 * y + a22 * z + a23 * w;
  m[7] = a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[8]!; y = b[9]!; z = b[10]!; w = b[11]!;
  m[8] = a00 * x + a01 * y + a02 * z + a03 * w;
  m[9] = a10 * x + a11 * y + a12 * z + a13 * w;
  m[10] = a20 * x + a21 * y + a22 * z + a23 * w;
  m[11] = a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[12]!; y = b[13]!; z = b[14]!; w = b[15]!;
  m[12] = a00 * x + a01 * y + a02 * z + a03 * w;
  m[13] = a10 * x + a11 * y + a12 * z + a13 * w;
  m[14] = a20 * x + a21 * y + a22 * z + a23 * w;
  m[15] = a30 * x + a31 * y + a32 * z + a33 * w;
}

/** Laplace's expansion by the 2×2 minors of the upper rows (`u`) and the lower rows (`l`). */
// prettier-ignore
export function determinant(a: readonly number[]): number {
  const u = (i: number, j: number): number => a[4 * i]! * a[4 * j + 1]! - a[4 * j]! * a[4 * i + 1]!;
  const l = (i: number, j: number): number => a[4 * i + 2]! * a[4 * j + 3]! - a[4 * j + 2]! * a[4 * i + 3]!;
  return u(0, 1) * l(2, 3) - u(0, 2) * l(1, 3) + u(0, 3) * l(1, 2)
       + u(1, 2) * l(0, 3) - u(1, 3) * l(0, 2) + u(2, 3) * l(0, 1);
}

/** The adjugate over the determinant, from the same minors. Returns false, with `m` untouched, if `a` is singular. */
// prettier-ignore
export function invert(a: readonly number[], m: number[]): boolean {
  const a33 = a[15]!, a23 = a[14]!, a13 = a[13]!, a03 = a[12]!;
  const a32 = a[11]!, a22 = a[10]!, a12 = a[9]!, a02 = a[8]!;
  const a31 = a[7]!, a21 = a[6]!, a11 = a[5]!, a01 = a[4]!;
  const a30 = a[3]!, a20 = a[2]!, a10 = a[1]!, a00 = a[0]!;
  const u01 = a00 * a11 - a01 * a10, u02 = a00 * a12 - a02 * a10, u03 = a00 * a13 - a03 * a10;
  const u12 = a01 * a12 - a02 * a11, u13 = a01 * a13 - a03 * a11, u23 = a02 * a13 - a03 * a12;
  const l01 = a20 * a31 - a21 * a30, l02 = a20 * a32 - a22 * a30, l03 = a20 * a33 - a23 * a30;
  const l12 = a21 * a32 - a22 * a31, l13 = a21 * a33 - a23 * a31, l23 = a22 * a33 - a23 * a32;
  const s = 1 / (u01 * l23 - u02 * l13 + u03 * l12 + (u12 * l03 - u13 * l02 + u23 * l01));
  if (!Number.isFinite(s)) return false;
  m[15] = (a20 * u12 - a21 * u02 + a22 * u01) * s;
  m[14] = (a21 * u03 - a20 * u13 - a23 * u01) * s;
  m[13] = (a20 * u23 - a22 * u03 + a23 * u02) * s;
  m[12] = (a22 * u13 - a21 * u23 - a23 * u12) * s;
  m[11] = (a31 * u02 - a30 * u12 - a32 * u01) * s;
  m[10] = (a30 * u13 - a31 * u03 + a33 * u01) * s;
  m[9] = (a32 * u03 - a30 * u23 - a33 * u02) * s;
  m[8] = (a31 * u23 - a32 * u13 + a33 * u12) * s;
  m[7] = (a00 * l12 - a01 * l02 + a02 * l01) * s;
  m[6] = (a01 * l03 - a00 * l13 - a03 * l01) * s;
  m[5] = (a00 * l23 - a02 * l03 + a03 * l02) * s;
  m[4] = (a02 * l13 - a01 * l23 - a03 * l12) * s;
  m[3] = (a11 * l02 - a10 * l12 - a12 * l01) * s;
  m[2] = (a10 * l13 - a11 * l03 + a13 * l01) * s;
  m[1] = (a12 * l03 - a10 * l23 - a13 * l02) * s;
  m[0] = (a11 * l23 - a12 * l13 + a13 * l12) * s;
  return true;
}
