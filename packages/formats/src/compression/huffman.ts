const MAX_BITS = 15;

/** The depth of each leaf in Huffman's tree. The weights must rise. */
function depthsOf(leaves: readonly number[]): number[] {
  const weights = [...leaves];
  const parents: number[] = [];
  let leaf = 0;
  let branch = leaves.length;
  const takeLightest = (): number => {
    const node = leaf < leaves.length && weights[leaf]! <= (weights[branch] ?? Infinity) ? leaf++ : branch++;
    parents[node] = weights.length;
    return weights[node]!;
  };
  while (weights.length < 2 * leaves.length - 1) weights.push(takeLightest() + takeLightest());
  const depths = weights.map(() => 0);
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]!]! + 1;
  return depths.slice(0, leaves.length);
}

/**
 * Deflate's canonical code for symbols of these counts (RFC 1951, 3.2.2). Each element has the length in its low four
 * bits, and above them the code, reversed so that it can be written lowest bit first.
 */
export function huffmanCodes(counts: Int32Array): Int32Array {
  // A code needs two symbols.
  const used = [...counts.keys()].filter((symbol) => counts[symbol]! > 0 || symbol < 2);
  used.sort((a, b) => counts[a]! - counts[b]!);
  let weights = used.map((symbol) => counts[symbol]!);
  let depths = depthsOf(weights);
  while (Math.max(...depths) > MAX_BITS) depths = depthsOf((weights = weights.map((weight) => (weight >> 1) + 1)));

  const codes = new Int32Array(counts.length);
  used.forEach((symbol, i) => (codes[symbol] = depths[i]!));
  for (let length = 1, next = 0; length <= MAX_BITS; length++, next <<= 1) {
    for (let symbol = 0; symbol < codes.length; symbol++) {
      if ((codes[symbol]! & 15) !== length) continue;
      for (let bit = 0; bit < length; bit++) codes[symbol]! |= ((next >> bit) & 1) << (3 + length - bit);
      next++;
    }
  }
  return codes;
}
