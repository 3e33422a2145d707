// Math.pow, Math.sin and their like differ in the last bits between JavaScript engines, and erosion amplifies a last
// bit into another valley. These use only operations that IEEE 754 defines exactly, and are good to about 1e-14.

const bits = new DataView(new ArrayBuffer(8));
const SMALLEST_NORMAL = 2.2250738585072014e-308;

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function exp(x: number): number {
  if (x > 709) return Infinity;
  if (x < -708) return 0;
  const twos = Math.round(x / Math.LN2);
  const rest = x - twos * Math.LN2;
  let sum = 1;
  for (let n = 14; n > 0; n--) sum = 1 + (sum * rest) / n;
  return sum * powerOfTwo(twos);
}

function log(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;
  if (x < SMALLEST_NORMAL) return log(x * powerOfTwo(64)) - 64 * Math.LN2;
  bits.setFloat64(0, x);
  let twos = (bits.getUint32(0) >>> 20) - 1023;
  let mantissa = x / powerOfTwo(twos);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    twos++;
  }
  // log m = 2 atanh((m − 1) / (m + 1))
  const ratio = (mantissa - 1) / (mantissa + 1);
  let sum = 0;
  for (let n = 21; n > 0; n -= 2) sum = sum * ratio * ratio + 1 / n;
  return 2 * ratio * sum + twos * Math.LN2;
}

function pow(base: number, exponent: number): number {
  return exponent === 0 ? 1 : exp(exponent * log(base));
}

function sinDegrees(degrees: number): number {
  let angle = degrees - 360 * Math.round(degrees / 360);
  if (Math.abs(angle) > 90) angle = Math.sign(angle) * 180 - angle;
  const x = (angle * Math.PI) / 180;
  let sum = 1;
  for (let n = 22; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

function cosDegrees(degrees: number): number {
  return sinDegrees(degrees + 90);
}

function tanDegrees(degrees: number): number {
  return sinDegrees(degrees) / cosDegrees(degrees);
}

/** The angle of (x, y) from the x axis towards y, from −180 to 180. */
function atan2Degrees(y: number, x: number): number {
  const length = Math.sqrt(x * x + y * y);
  if (length === 0) return 0;
  // The angle is halved four times, after which the series needs few terms.
  let tan = Math.abs(y) / (length + Math.abs(x));
  for (let halving = 0; halving < 3; halving++) tan /= 1 + Math.sqrt(1 + tan * tan);
  let sum = 0;
  for (let n = 15; n > 0; n -= 2) sum = 1 / n - sum * tan * tan;
  const acute = (16 * tan * sum * 180) / Math.PI;
  return (y < 0 ? -1 : 1) * (x < 0 ? 180 - acute : acute);
}

/** Elementary functions that give the same bits in every engine. The base of `pow` must not be negative. */
export const portable = { exp, log, pow, sinDegrees, cosDegrees, tanDegrees, atan2Degrees } as const;
