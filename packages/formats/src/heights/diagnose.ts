import type { Heightfield, MessageDetails, NoticeListener } from "@orogen/heightmap";

const LEVELS = 256;
/** With fewer posts, few levels say nothing. */
const LEAST_POSTS = 4 * LEVELS;
/** No land on Earth or Mars has a cliff this tall between its last two heights. */
const LEAST_GAP = 5000;

type Flaw = readonly [message: string, details: MessageDetails];

function terraces({ data }: Heightfield): Flaw | undefined {
  const distinct = new Set<number>();
  for (let post = 0; post < data.length && distinct.size <= LEVELS; post++)
    if (!Number.isNaN(data[post])) distinct.add(data[post]!);
  // Fewer levels are a mask, or terraces by design.
  if (data.length < LEAST_POSTS || distinct.size > LEVELS || distinct.size < 16) return undefined;
  const levels = Float64Array.from(distinct).sort();
  const step = Math.min(...levels.subarray(1).map((level, i) => level - levels[i]!));
  const message = `It has only ${levels.length} heights, ${+step.toPrecision(3)} m apart, as in an 8-bit image, so slopes are terraced. The deband operator smooths them.`;
  return [message, { code: "terraced" }];
}

/** `sign` is 1 for the highest value, and −1 for the lowest. */
function voids(field: Heightfield, sign: number): Flaw | undefined {
  const { min, max } = field.range();
  const extreme = sign > 0 ? max : min;
  let count = 0;
  let gap = Infinity;
  for (const height of field.data) {
    if (height === extreme) count++;
    else if (Math.abs(height - extreme) < gap) gap = Math.abs(height - extreme);
  }
  if (!(gap >= LEAST_GAP && gap < max - min)) return undefined;
  const message = `${count} posts are at ${extreme}, far ${sign > 0 ? "above" : "below"} all others. They may be voids.`;
  return [message, { code: "likely-no-data", option: "noData", value: extreme }];
}

/** A sentence for each flaw that files often have without saying so: 8-bit terraces, and undeclared voids. `onNotice` gets each with its details. */
export function diagnose(field: Heightfield, options?: { readonly onNotice?: NoticeListener }): string[] {
  const flaws = [terraces(field), voids(field, -1), voids(field, 1)].filter((flaw) => flaw !== undefined);
  for (const [message, details] of flaws) options?.onNotice?.(message, details);
  return flaws.map(([message]) => message);
}
