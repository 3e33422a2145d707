/** The value of the bits of a 16-bit float. */
export function halfToFloat(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  const finite = exponent === 0 ? fraction / 0x1000000 : ((1024 + fraction) * (1 << exponent)) / 0x2000000;
  return (half & 0x8000 ? -1 : 1) * (exponent < 31 ? finite : fraction ? NaN : Infinity);
}
