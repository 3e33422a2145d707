const SPACE = 32;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
/** Digits are read four at a time, so the bytes must go on this far past the last number. */
const OVERREAD = 4;

/** Those that a double holds exactly. */
export const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Where the last blank before the overread ends. */
export function plainEnd(bytes: Uint8Array, end = bytes.length - OVERREAD): number {
  while (end > 0 && bytes[end - 1]! > SPACE) end--;
  return end;
}

/**
 * The hot loop of every text grid. It reads numbers such as -12.5 between blanks into `values`, from `count` on, until
 * it meets anything else. It moves the cursor, and returns the new count.
 */
export function scanPlain(
  view: DataView,
  cursor: { at: number },
  end: number,
  values: Float32Array | Float64Array,
  count: number,
): number {
  let start = cursor.at | 0;
  while (start < end && count < values.length) {
    let byte = view.getUint8(start);
    if (byte <= SPACE) {
      start++;
      continue;
    }
    const isNegative = byte === MINUS;
    const first = isNegative ? start + 1 : start;
    let at = first;
    let whole = 0;
    for (; ((byte = view.getUint8(at)) - ZERO) >>> 0 < 10; at++) whole = (whole * 10 + byte - ZERO) | 0;
    if (at === first || at - first > 9) break;
    let value = whole;
    if (byte === DOT) {
      const fraction = ++at;
      for (
        let four;
        (((four = view.getInt32(at, true) - 0x30303030) | (four + 0x76767676)) & 0x80808080) === 0;
        at += 4
      ) {
        const pairs = (Math.imul(four, 2561) >> 8) & 0x00ff00ff;
        value = value * 1e4 + (Math.imul(pairs, 6553601) >>> 16);
      }
      for (; ((byte = view.getUint8(at)) - ZERO) >>> 0 < 10; at++) value = value * 10 + (byte - ZERO);
      if (at - fraction >= POWERS.length) break;
      value /= POWERS[at - fraction]!;
    }
    if (byte > SPACE) break;
    values[count++] = isNegative ? -value : value;
    start = at;
  }
  cursor.at = start;
  return count;
}
