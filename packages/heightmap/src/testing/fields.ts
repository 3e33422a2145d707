import { Heightfield, Random } from "@orogen/heightmap";

export function fieldOf(width, height, heightAt, options = {}) {
  const data = Float32Array.from({ length: width * height }, (_, i) => heightAt(i % width, Math.floor(i / width)));
  return new Heightfield({ width, height, spacing: 10, data, ...options });
}

/** White noise from 0 to 100, with a share of no-data. */
export function roughField(width, height, seed, { holes = 0, ...options } = {}) {
  const random = new Random(seed, "test");
  return fieldOf(width, height, () => (random.next() < holes ? NaN : random.between(0, 100)), options);
}

export const sum = (values) => values.reduce((total, value) => total + (value || 0), 0);

/** Infinite if only one of two values is no-data. */
export function largestDifference(a, b) {
  if (a.length !== b.length) return Infinity;
  const difference = (x, y) =>
    Number.isNaN(x) && Number.isNaN(y) ? 0 : Number.isNaN(x - y) ? Infinity : Math.abs(x - y);
  return a.reduce((largest, value, i) => Math.max(largest, difference(value, b[i])), 0);
}

export function correlation(a, b) {
  const meanA = sum(a) / a.length;
  const meanB = sum(b) / b.length;
  let ab = 0;
  let aa = 0;
  let bb = 0;
  for (let i = 0; i < a.length; i++) {
    ab += (a[i] - meanA) * (b[i] - meanB);
    aa += (a[i] - meanA) ** 2;
    bb += (b[i] - meanB) ** 2;
  }
  return ab / Math.sqrt(aa * bb);
}

const STEPS = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy])).filter(([dx, dy]) => dx || dy);

/** The eight neighbours of a post, with the index -1 and no height beyond a clamped edge. */
export function neighboursOf({ width, height, spacing, edge, data }, post) {
  return STEPS.map(([dx, dy]) => {
    const [x, y] = [(post % width) + dx, Math.floor(post / width) + dy];
    const outside = edge === "clamp" && (x < 0 || y < 0 || x >= width || y >= height);
    const index = outside ? -1 : ((y + height) % height) * width + ((x + width) % width);
    return { index, height: data[index] ?? NaN, distance: Math.hypot(dx * spacing.x, dy * spacing.y) };
  });
}

/** The level to which water rises over each post before it reaches an outlet, by relaxation. */
export function floodLevels(field, isOutlet) {
  const levels = field.data.map((height, post) => (isOutlet(post) ? height : Infinity));
  const open = [...levels.keys()].filter((post) => Number.isFinite(levels[post]));
  for (const post of open) {
    for (const { index, height } of neighboursOf(field, post)) {
      const level = Math.max(height, levels[post]);
      if (!(level < levels[index])) continue;
      levels[index] = level;
      open.push(index);
    }
  }
  return levels;
}

export function pondedShare(field) {
  const levels = floodLevels(field, (post) => neighboursOf(field, post).some(({ height }) => Number.isNaN(height)));
  return levels.filter((level, post) => level > field.data[post]).length / levels.length;
}
