import { deflateSync, inflateSync } from "node:zlib";
import { Random } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { compress } from "./compress.js";

const random = new Random(1);
const of = (length, byteAt) => Uint8Array.from({ length }, (_, at) => byteAt(at));
const noise = of(70_000, () => random.uint32());

it.each([
  ["nothing", of(0)],
  ["one byte", of(1, () => 7)],
  ["a run across blocks", of(200_000, () => 0)],
  ["noise", noise],
  ["a whole number of blocks", of(1 << 17, (at) => at % 251)],
  ["repeats at the edge of the window", of(200_000, (at) => noise[at % 32768])],
  ["repeats just beyond it", of(200_000, (at) => noise[at % 32769])],
  ["matches of every length", of(100_000, (at) => noise[Math.floor((at % Math.ceil(Math.sqrt(at + 1))) * 1.01)])],
  [
    "counts that would need codes of over 15 bits",
    of(60_000, () => 8 * Math.clz32(random.uint32()) + (random.uint32() & 3) * +(random.next() < 0.5)),
  ],
])("zlib inflates %s, and does little better", (_, data) => {
  const packed = compress(data);
  expect(inflateSync(packed).equals(data)).toBe(true);
  expect(packed.length).toBeLessThan(1.3 * deflateSync(data).length + 4000);
});
