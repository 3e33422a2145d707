import type { Heightfield } from "@orogen/heightmap";

const LEVELS = 256;
/** With fewer posts, few levels say nothing. */
const LEAST_POSTS = 4 * LEVELS;
/** No land on Earth or Mars has a cliff this tall between its last two heights. */
const LEAST_GAP = 5000;

function terraces({ data }: Heightfield): string | undefined {
  const distinct = new Set<number>();
  for (let post = 0; post < data.length && distinct.size <= LEVELS; post++)
    if (!Number.isNaN(data[post])) distinct.add(data[post]!);
  // Fewer levels are a mask, or terraces by design.
  if (data.length < LEAST_POSTS || distinct.size > LEVELS || distinct.size < 16) return undefined;
  const levels = Float64Array.from(distinct).sort();
  const step = Math.min(...levels.subarray(1).map((level, i) => level - levels[i]!));
  return `It has only ${levels.length} heights, ${+step.toPrecision(3)} m apart, as in an 8-bit image, so slopes are terraced. The deband operator smooths them.`;
}

/** `sign` is 1 for the highest value, and −1 for the lowest. */
function voids(field: Heightfield, sign: number): string | undefined {
  const { min, max } = field.range();
  const extreme = sign > 0 ? max : min;
  let count = 0;
  let gap = Infinity;
  for (const height of field.data) {
    if (height === extreme) count++;
    else if (Math.abs(height - extreme) < gap) gap = Math.abs(height - extreme);
  }
  if (!(gap >= LEAST_GAP && gap < max - min)) return undefined;
  return `${count} posts are at ${extreme}, far ${sign > 0 ? "above" : "below"} all others. If they are voids, read it with --nodata ${extreme}.`;
}

/** A sentence for each flaw that files often have without saying so: 8-bit terraces, and undeclared voids. */
export function diagnose(field: Heightfield): string[] {
  return [terraces(field), voids(field, -1), voids(field, 1)].filter((warning) => warning !== undefined);
}
