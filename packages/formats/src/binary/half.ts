/** The value of the bits of a 16-bit float. */
export function halfToFloat(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  const finite = exponent === 0 ? fraction / 0x1000000 : ((1024 + fraction) * (1 << exponent)) / 0x2000000;
  return (half & 0x8000 ? -1 : 1) * (exponent < 31 ? finite : fraction ? NaN : Infinity);
}

/** The bits of the nearest 16-bit float. A tie goes to the even one. */
export function floatToHalf(value: number): number {
  const size = Math.abs(value);
  const sign = value < 0 ? 0x8000 : 0;
  if (!(size < 65520)) return Number.isNaN(value) ? 0x7e00 : sign | 0x7c00;
  // In units of the smallest normal number, 2⁻¹⁴.
  const scaled = size * 0x4000;
  const exponent = 31 - Math.clz32(Math.max(1, scaled));
  const steps = (scaled * 1024) / (1 << exponent);
  const rounded = Math.round(steps);
  return sign | ((exponent << 10) + rounded - (rounded - steps === 0.5 ? rounded % 2 : 0));
}
