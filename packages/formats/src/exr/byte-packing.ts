/** Before RLE and ZIP, the even bytes are put before the odd ones, and each is replaced by its step from the last. */
export function shuffle(bytes: Uint8Array): Uint8Array {
  const steps = new Uint8Array(bytes.length);
  for (let parity = 0, at = 0, previous = 128; parity < 2; parity++) {
    for (let i = parity; i < bytes.length; i += 2) {
      steps[at++] = bytes[i]! - previous + 128;
      previous = bytes[i]!;
    }
  }
  return steps;
}

export function unshuffle(steps: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(steps.length);
  for (let parity = 0, at = 0, previous = 128; parity < 2; parity++) {
    for (let i = parity; i < bytes.length; i += 2) bytes[i] = previous = (previous + steps[at++]! - 128) & 255;
  }
  return bytes;
}

export function decodeRuns(data: Uint8Array, length: number): Uint8Array {
  const result = new Uint8Array(length);
  let written = 0;
  for (let at = 0; at + 1 < data.length;) {
    const count = (data[at++]! << 24) >> 24;
    if (count < 0) result.set(data.subarray(at, (at -= count)), written);
    else result.fill(data[at++]!, written, written + count + 1);
    written += count < 0 ? -count : count + 1;
  }
  return result.subarray(0, written);
}
