import { Heightfield } from "@orogen/heightmap";

/** Square land from a function of metres east and south. */
export function landOf(size, spacing, heightAt, options = {}) {
  const data = new Float32Array(size * size).map((_, post) =>
    heightAt((post % size) * spacing, Math.floor(post / size) * spacing),
  );
  return new Heightfield({ width: size, height: size, spacing, data, ...options });
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const changeOf = (before, after) => before.with({ data: after.data.map((z, post) => z - before.data[post]) });

/** The values at the posts that pass a test of metres east and south. */
export const valuesWhere = ({ data, width, spacing }, test) =>
  data.filter((_, post) => test((post % width) * spacing.x, Math.floor(post / width) * spacing.y, post));

export function correlation(a, b) {
  const meanA = mean(a);
  const meanB = mean(b);
  const product = (u, meanU, v, meanV) => u.reduce((sum, value, at) => sum + (value - meanU) * (v[at] - meanV), 0);
  return product(a, meanA, b, meanB) / Math.sqrt(product(a, meanA, a, meanA) * product(b, meanB, b, meanB));
}
