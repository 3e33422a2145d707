import { unzlibSync } from "fflate";
import type { Codec } from "./codec.js";

export const deflate: Codec = {
  name: "deflated",
  maxRatio: 1032,
  decode: (data, length) => unzlibSync(data, { out: new Uint8Array(length) }),
};
