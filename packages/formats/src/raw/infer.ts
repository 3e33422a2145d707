import { accessTo, type SampleType } from "../binary/raster.js";
import { FormatError, viewOf } from "../format.js";

export interface RawLayout {
  readonly width: number;
  readonly height: number;
  readonly depth: 8 | 16 | 32;
  readonly endian: "little" | "big";
}

export const SAMPLE_TYPES: Record<RawLayout["depth"], SampleType> = { 8: "uint8", 16: "uint16", 32: "float32" };

interface Candidate extends RawLayout {
  /** The mean step to a neighbour, as a share of that to any other post: near 0 for land, and 1 for noise. */
  readonly roughness: number;
  /** The roughness, with a handicap for what is unusual. */
  readonly score: number;
  readonly isPlausible: boolean;
}

const PROBES = 4000;
const LONGEST_ASPECT = 32;
const MOST_ROUGHNESS = 0.6;
/** A wrong width sets rows side by side that do not belong together. */
const MOST_STRIPING = 3;
const MOST_SHEAR = 8;
const CLEAR_LEAD = 1.15;
const HANDICAPS = { oblong: 1.25, bigEndian: 1.25, likeBytes: 1.5 };

/** Whether rows of a slightly different length would line up much better, as they do in a file that was cut short. */
function isSheared(valueAt: (post: number) => number, { width, height }: RawLayout): boolean {
  const margin = width + MOST_SHEAR;
  const bend = (row: number): number => {
    let sum = 0;
    for (let probe = 0; probe < PROBES / 4; probe++) {
      const post = margin + Math.floor(((probe * Math.SQRT2) % 1) * (width * height - 2 * margin));
      sum += Math.abs(valueAt(post - row) - 2 * valueAt(post) + valueAt(post + row)) || 0;
    }
    return sum;
  };
  if (Math.min(width, height) <= 2 * MOST_SHEAR) return false;
  return 1.5 * Math.min(...Array.from({ length: 2 * MOST_SHEAR + 1 }, (_, i) => bend(margin - i))) < bend(width);
}

function assess(bytes: Uint8Array, layout: RawLayout): Candidate {
  const { width, height, depth, endian } = layout;
  const view = viewOf(bytes);
  const access = accessTo(SAMPLE_TYPES[depth]);
  const count = width * height;
  const valueAt = (post: number): number => access.get(view, post * access.bytes, endian === "little");
  let across = 0;
  let down = 0;
  let anywhere = 0;
  let absurd = 0;
  let doubled = 0;
  let apart = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    // Steps of irrational shares spread the probes evenly, and never fall in with the rows.
    const x = Math.floor(((probe * 0.7548776662) % 1) * (width - 1));
    const post = Math.floor(((probe * 0.569840291) % 1) * (height - 1)) * width + x;
    const value = valueAt(post);
    const stepTo = (other: number): number => Math.abs(valueAt(Math.min(other, count - 1)) - value);
    const steps = [
      stepTo(post + 1),
      stepTo(post + width),
      stepTo(Math.floor(((probe * Math.SQRT2) % 1) * count)),
    ] as const;
    absurd += +(value !== 0 && (Math.abs(value) < 1e-12 || (Math.abs(value) > 1e6 && Math.abs(value) < 1e38)));
    doubled += +(bytes[post & ~1] === bytes[post | 1]);
    apart += Math.abs(bytes[post * access.bytes]! - (bytes[post * access.bytes + 1] ?? 0));
    // No-data, and the huge values that stand for it, say nothing.
    if (!(steps[0] + steps[1] + steps[2] < 1e30)) continue;
    across = across + steps[0];
    down = down + steps[1];
    anywhere = anywhere + steps[2];
  }
  const roughness = anywhere > 0 ? (across + down) / (2 * anywhere) : 0;
  // The two bytes of a true 16-bit sample have little to do with each other.
  const likeness = depth === 16 && apart > 0 && apart < 8 * PROBES ? HANDICAPS.likeBytes : 1;
  const score =
    likeness *
    (roughness + 1e-6) *
    (width === height ? 1 : HANDICAPS.oblong) *
    (endian === "big" ? HANDICAPS.bigEndian : 1);
  // 8-bit levels stretched to 16 bits have each byte twice, and would pass for an 8-bit image of twice the width.
  const isMisread = absurd > PROBES / 50 || (depth === 8 && doubled === PROBES && anywhere > 0);
  const isStriped = width !== height && (down > MOST_STRIPING * across || isSheared(valueAt, layout));
  return { ...layout, roughness, score: isMisread ? Infinity : score, isPlausible: !isMisread && !isStriped };
}

function sizesFor(count: number): [number, number][] {
  const sizes: [number, number][] = [];
  for (
    let side = Math.floor(Math.sqrt(count));
    Number.isInteger(count) && side > 0 && side * side * LONGEST_ASPECT >= count;
    side--
  ) {
    if (count % side !== 0) continue;
    sizes.push([count / side, side]);
    if (side * side !== count) sizes.push([side, count / side]);
  }
  return sizes;
}

export function layoutInWords({ width, height, depth, endian }: RawLayout): string {
  return `${width}×${height} posts of ${depth} bits${depth === 8 ? "" : `, ${endian}-endian`}`;
}

function rankedLayouts(bytes: Uint8Array, known: Partial<RawLayout>): ReturnType<typeof assess>[] {
  return ([16, 32, 8] as const)
    .filter((depth) => (known.depth ?? depth) === depth)
    .flatMap((depth) => {
      const count = bytes.length / (depth / 8);
      const sizes = known.width
        ? [[known.width, known.height!] as const].filter(([x, y]) => x * y === count)
        : sizesFor(count);
      const endians =
        depth === 8 ? (["little"] as const) : known.endian ? [known.endian] : (["little", "big"] as const);
      return sizes.flatMap(([width, height]) =>
        endians.map((endian) => assess(bytes, { width, height, depth, endian })),
      );
    })
    .sort((a, b) => +b.isPlausible - +a.isPlausible || a.score - b.score || 0);
}

/** The likeliest layout of a RAW file, as options for reading it, however doubtful it is. If none fits, it is `undefined`. */
export function guessRawLayout(
  bytes: Uint8Array,
): (Pick<RawLayout, "depth" | "endian"> & { size: [number, number] }) | undefined {
  const [best] = rankedLayouts(bytes, {});
  return best && { size: [best.width, best.height], depth: best.depth, endian: best.endian };
}

/** The layout that fits the file's length and makes the smoothest land, among those that agree with what is known. */
export function inferLayout(bytes: Uint8Array, known: Partial<RawLayout>): RawLayout {
  const candidates = rankedLayouts(bytes, known);
  const [best, next] = candidates;
  if (!best) {
    const grid = `${known.width ? `${known.width}×${known.height!} ` : ""}grid${known.depth ? ` of ${known.depth} bits` : ""}`;
    throw new FormatError(
      `its ${bytes.length} bytes make no ${grid}: the file is truncated, has a header, or has another size or depth`,
      { code: "raw-layout-unknown", option: "size" },
    );
  }
  if (known.width) return best;
  const isLand = best.isPlausible && best.roughness < MOST_ROUGHNESS;
  if (isLand && !(next?.isPlausible && next.score < CLEAR_LEAD * best.score)) return best;
  const cause = isLand ? "its layout is ambiguous" : "no layout makes it look like land, so it may be truncated";
  throw new FormatError(`${cause}. The likeliest are ${candidates.slice(0, 3).map(layoutInWords).join("; or ")}.`, {
    code: "raw-layout-unknown",
    option: "size",
  });
}
