import { ROUNDING } from "./rounding.js";

/** A triangle in a space where a ray starts at the origin and runs along the z axis. */
export class ShearedTriangle {
  readonly x = new Float64Array(3);
  readonly y = new Float64Array(3);
  readonly z = new Float64Array(3);
  /** The size of the ray's origin before the shear, on which the rounding of the coordinates depends. */
  originSize = 0;

  /** Of the three corners, at the point where the axis meets it. */
  readonly weights = new Float64Array(3);
  /** The z of that point. It is exactly 0 if the origin lies on the triangle. */
  depth = 0;

  private slack = 0;

  /** Whether the z axis passes through the triangle, or within rounding of it. It does not if it lies in its plane. */
  meetsAxis(): boolean {
    const { x, y, z, weights } = this;
    const spread =
      Math.abs(x[0]!) + Math.abs(x[1]!) + Math.abs(x[2]!) + Math.abs(y[0]!) + Math.abs(y[1]!) + Math.abs(y[2]!);
    const slack = (this.slack =
      ROUNDING * (this.originSize + spread + Math.abs(z[0]!) + Math.abs(z[1]!) + Math.abs(z[2]!)));
    // Twice the areas between the axis and each edge. Two triangles get the same number for the edge that they share.
    const ofA = x[1]! * y[2]! - y[1]! * x[2]!;
    const ofB = x[2]! * y[0]! - y[2]! * x[0]!;
    const ofC = x[0]! * y[1]! - y[0]! * x[1]!;
    const area = ofA + ofB + ofC;
    if (!(Math.abs(area) > (slack * spread) / 4)) return false;
    const a = (weights[0] = ofA / area);
    const b = (weights[1] = ofB / area);
    const c = (weights[2] = ofC / area);
    if ((a < 0 || b < 0 || c < 0) && !this.passesEdge()) return false;

    const depth = Math.abs((this.depth = weights[0] * z[0]! + weights[1] * z[1]! + weights[2] * z[2]!));
    // A grazing ray's depth is uncertain, so near 0 it is the origin's own place that decides.
    const doubt = ((Math.abs(z[1]! - z[0]!) + Math.abs(z[2]! - z[0]!)) * slack * spread) / Math.abs(area);
    if (depth <= slack || (depth <= slack + doubt && this.surroundsOrigin())) this.depth = 0;
    return true;
  }

  /** Whether the axis passes within rounding of an edge. If so, the weights become those of that place. */
  private passesEdge(): boolean {
    const { x, y, weights } = this;
    let least = this.slack * this.slack;
    let found = false;
    for (let from = 0; from < 3; from++) {
      const to = (from + 1) % 3;
      const alongX = x[to]! - x[from]!;
      const alongY = y[to]! - y[from]!;
      const share = Math.min(
        Math.max(-(x[from]! * alongX + y[from]! * alongY) / (alongX * alongX + alongY * alongY), 0),
        1,
      );
      const gapX = x[from]! + share * alongX;
      const gapY = y[from]! + share * alongY;
      if (!(gapX * gapX + gapY * gapY <= least)) continue;
      least = gapX * gapX + gapY * gapY;
      weights[from] = 1 - share;
      weights[to] = share;
      weights[3 - from - to] = 0;
      found = true;
    }
    return found;
  }

  /** Whether the origin, seen square on to the triangle, is inside it or within rounding of it. */
  private surroundsOrigin(): boolean {
    const { x, y, z } = this;
    const normalX = (y[1]! - y[0]!) * (z[2]! - z[0]!) - (z[1]! - z[0]!) * (y[2]! - y[0]!);
    const normalY = (z[1]! - z[0]!) * (x[2]! - x[0]!) - (x[1]! - x[0]!) * (z[2]! - z[0]!);
    const normalZ = (x[1]! - x[0]!) * (y[2]! - y[0]!) - (y[1]! - y[0]!) * (x[2]! - x[0]!);
    for (let from = 0; from < 3; from++) {
      const to = (from + 1) % 3;
      const outwardX = (y[to]! - y[from]!) * normalZ - (z[to]! - z[from]!) * normalY;
      const outwardY = (z[to]! - z[from]!) * normalX - (x[to]! - x[from]!) * normalZ;
      const outwardZ = (x[to]! - x[from]!) * normalY - (y[to]! - y[from]!) * normalX;
      const beyond = -(x[from]! * outwardX + y[from]! * outwardY + z[from]! * outwardZ);
      if (beyond > this.slack * (Math.abs(outwardX) + Math.abs(outwardY) + Math.abs(outwardZ))) return false;
    }
    return true;
  }
}
