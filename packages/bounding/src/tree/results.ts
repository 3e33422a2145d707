/** Shortens a list of results. Setting its length would free its memory, which the next query must then allocate. */
export function truncate(results: unknown[], length: number): void {
  while (results.length > length) results.pop();
}
