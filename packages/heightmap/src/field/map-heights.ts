import type { Heightfield, HeightRange } from "./heightfield.js";

/** A field with each height replaced. No-data stays, and is not passed on. With `mayOverwrite`, it works in place. */
export function mapHeights(
  field: Heightfield,
  { mayOverwrite }: { readonly mayOverwrite: boolean },
  change: (height: number, x: number, y: number) => number,
): Heightfield {
  const result = mayOverwrite ? field : field.clone();
  const { width, height, data } = result;
  for (let y = 0, post = 0; y < height; y++) {
    for (let x = 0; x < width; x++, post++) if (!Number.isNaN(data[post])) data[post] = change(data[post]!, x, y);
  }
  return result;
}

/** The same through a curve from 0 … 1 to 0 … 1 over the land's range. A flat field stays as it is. */
export function mapShares(
  field: Heightfield,
  context: { readonly mayOverwrite: boolean; readonly range: () => HeightRange },
  change: (share: number) => number,
): Heightfield {
  const { min, max } = context.range();
  return mapHeights(field, context, (height) => min + (max - min) * change((height - min) / (max - min) || 0));
}
