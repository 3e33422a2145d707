/** Spreads rows of samples that are packed highest bit first. Each row starts on a new byte. */
export function unpackBits(data: Uint8Array, bits: number, rowLength: number, rows: number): Uint32Array {
  const samples = new Uint32Array(rowLength * rows);
  for (let row = 0, read = 0, written = 0; row < rows; row++) {
    for (let column = 0, buffer = 0, buffered = 0; column < rowLength; column++) {
      for (; buffered < bits; buffered += 8) buffer = (buffer << 8) | data[read++]!;
      buffered -= bits;
      samples[written++] = (buffer >>> buffered) & ((1 << bits) - 1);
    }
  }
  return samples;
}
