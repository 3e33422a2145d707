import { closest, distance } from "fastest-levenshtein";

/** What to tell someone whose `word` is none of `known`: the nearest match, or else the whole list. */
export function suggest(word: string, known: readonly string[]): string {
  if (known.length === 0) return "There are none to choose from.";
  const typed = word.toLowerCase();
  const nearest = closest(typed, known);
  const isNear = distance(typed, nearest.toLowerCase()) <= Math.max(2, nearest.length / 2);
  return isNear ? `Did you mean "${nearest}"?` : `Choose from ${known.join(", ")}.`;
}
