import { reliefParameter, shareParameter } from "../definition/common-parameters.js";
import { defineGenerator } from "../definition/generator.js";
import { choiceParameter } from "../definition/parameters.js";
import { normalize } from "../heights/normalize.js";
import { Random } from "../numeric/random.js";

interface Lattice {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
}

type Method = "diamond-square" | "midpoint" | "plasma";

/** Doubles a lattice, and cuts it to `width` by `height`. `jitter` gives each new post's displacement. */
function subdivide(coarse: Lattice, width: number, height: number, method: Method, jitter: () => number): Lattice {
  const old = (x: number, y: number): number =>
    coarse.data[Math.min(y, coarse.height - 1) * coarse.width + Math.min(x, coarse.width - 1)]!;
  const data = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = y & 1; x < width; x += 2) {
      const left = x >> 1;
      const top = y >> 1;
      const isCenter = (y & 1) === 1;
      const mean = (old(left, top) + old(left + 1, top) + old(left, top + 1) + old(left + 1, top + 1)) / 4;
      data[y * width + x] = isCenter ? mean + jitter() : old(left, top);
    }
  }
  for (let y = 0; y < height; y++) {
    for (let x = 1 - (y & 1); x < width; x += 2) {
      const post = y * width + x;
      const ends = (old(x >> 1, y >> 1) + old((x + 1) >> 1, (y + 1) >> 1)) / 2;
      const isInside = y & 1 ? x > 0 && x < width - 1 : y > 0 && y < height - 1;
      const aside = y & 1 ? 1 : width;
      const mean =
        method === "diamond-square" && isInside ? (2 * ends + data[post - aside]! + data[post + aside]!) / 4 : ends;
      data[post] = method === "plasma" ? mean : mean + jitter() * Math.SQRT1_2;
    }
  }
  return { width, height, data };
}

/** Random midpoint displacement (Fournier, Fussell and Carpenter 1982), on any rectangle. */
export const subdivision = defineGenerator({
  id: "subdivision",
  title: "Subdivision",
  description: "Fractal land from halving a grid and displacing the new posts",
  category: "classic",
  reach: "global",
  parameters: {
    method: choiceParameter({
      description:
        "An edge's midpoint follows its ends and the two centres, or its ends alone; in plasma it is not displaced",
      choices: ["diamond-square", "midpoint", "plasma"],
      default: "diamond-square",
    }),
    roughness: shareParameter("Each round's displacement as a share of the last", 0.53),
    relief: reliefParameter(2400),
  },
  run(field, { method, roughness, relief, seed }) {
    const random = new Random(seed, "subdivision");
    const sizes: [number, number][] = [[field.width, field.height]];
    while (Math.max(...sizes[0]!) > 4) sizes.unshift([(sizes[0]![0] >> 1) + 1, (sizes[0]![1] >> 1) + 1]);
    const [width, height] = sizes.shift()!;
    let lattice: Lattice = { width, height, data: new Float32Array(width * height).map(() => random.between(-1, 1)) };
    let amplitude = 1;
    for (const size of sizes) {
      amplitude *= roughness;
      lattice = subdivide(lattice, ...size, method, () => random.between(-amplitude, amplitude));
    }
    return normalize(field.with({ data: lattice.data }), { max: relief, consume: true });
  },
});
