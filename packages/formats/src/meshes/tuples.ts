import type { TextWriter } from "../text/text-writer.js";

/** A line for every `size` numbers. */
export function writeTuples(
  text: TextWriter,
  values: ArrayLike<number>,
  size: number,
  spell: (tuple: number[], isLast: boolean) => string,
): void {
  const tuple = new Array<number>(size);
  for (let at = 0; at < values.length; at += size) {
    for (let i = 0; i < size; i++) tuple[i] = values[at + i]!;
    text.line(spell(tuple, at + size === values.length));
  }
}

/** For normals and colours. */
export const fourPlaces = (value: number): number => Math.round(value * 1e4) / 1e4;
