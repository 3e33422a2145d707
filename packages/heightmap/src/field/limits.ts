const MAX_SIDE = 16385;

/** The most posts that one field in memory may have: 16385². */
const MAX_POSTS = MAX_SIDE * MAX_SIDE;

/** Why a grid of this size cannot be held, or `undefined` if it can. Ask before allocating. */
export function sizeProblem(width: number, height: number): string | undefined {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    return `${width}×${height} is not a size: both sides must be whole numbers of at least 1`;
  }
  if (width * height > MAX_POSTS) return `${width}×${height} is past the limit of ${MAX_SIDE}×${MAX_SIDE} posts`;
  return undefined;
}

const MAX_WORLD_SIDE = 1_048_577;

/** The same for land that is only ever held in parts. */
export function worldSizeProblem(width: number, height: number): string | undefined {
  if (Math.max(width, height) <= MAX_WORLD_SIDE || !sizeProblem(width, height)) return undefined;
  return `${width}×${height} is past the limit of ${MAX_WORLD_SIDE} posts along a side, even in tiles`;
}
