import { unzlibSync, zlibSync } from "fflate";
import type { Codec } from "./codec.js";

export const deflate: Codec = {
  name: "deflated",
  maxRatio: 1032,
  decode: (data, length) => unzlibSync(data, { out: new Uint8Array(length) }),
};

/** A zlib stream. The platforms' own compressors are faster, but their bytes differ between versions and processors. */
export function compress(data: Uint8Array): Uint8Array {
  return zlibSync(data, { level: 4 });
}
