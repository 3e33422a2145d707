import type { ByteSource } from "../format.js";
import type { AsyncByteSource } from "./http.js";

// Readers are synchronous. So one that lacks some bytes is stopped, and run again once they have come.

const PAGE = 1 << 16;
/** A buffer drops its oldest pages beyond so many, but never those of the work at hand. */
const KEPT_PAGES = 512;
const MOST_PAGES_IN_REQUEST = 128;
const REQUESTS_AT_ONCE = 6;

/** Counts the works that have started. */
let clock = 0;

class MissingBytes extends Error {
  constructor(readonly fetch: (since: number) => Promise<void>) {
    super("a buffered file can only be read within whileFetching");
  }
}

/** Runs work that reads `buffered` files, as often as it takes to fetch all that it reads. */
export async function whileFetching<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const since = ++clock;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof MissingBytes)) throw error;
      await error.fetch(since);
    }
  }
}

/** Pages that follow each other, as the first and the count. */
function runsOf(pages: readonly number[]): [first: number, count: number][] {
  const runs: [number, number][] = [];
  for (const page of pages.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === page && last[1] < MOST_PAGES_IN_REQUEST) last[1]++;
    else runs.push([page, 1]);
  }
  return runs;
}

/** A file that must be waited for, as one that `openWindows` can read within `whileFetching`. */
export function buffered(remote: AsyncByteSource): ByteSource {
  const { size } = remote;
  const pages = new Map<number, { readonly bytes: Uint8Array; used: number }>();

  async function fetchPages(missing: readonly number[], since: number): Promise<void> {
    for (const [page, { used }] of pages) if (pages.size > KEPT_PAGES && used < since) pages.delete(page);
    const runs = runsOf(missing);
    async function fetchRuns(): Promise<void> {
      for (let run; (run = runs.shift());) {
        const [first, count] = run;
        const length = Math.min(count * PAGE, size - first * PAGE);
        const bytes = await remote.read(first * PAGE, length);
        if (bytes.length !== length)
          throw new RangeError(`the source gave ${bytes.length} bytes in place of ${length}`);
        for (let page = 0; page < count; page++)
          pages.set(first + page, { bytes: bytes.slice(page * PAGE, (page + 1) * PAGE), used: clock });
      }
    }
    await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, fetchRuns)).finally(() => runs.splice(0));
  }

  function expect(pieces: readonly (readonly [position: number, length: number])[]): void {
    const missing = new Set<number>();
    for (const [position, length] of pieces)
      for (let page = Math.floor(position / PAGE); length > 0 && page * PAGE < position + length; page++) {
        const kept = pages.get(page);
        if (kept) kept.used = clock;
        else missing.add(page);
      }
    if (missing.size > 0) throw new MissingBytes((since) => fetchPages([...missing], since));
  }

  function read(bytes: Uint8Array, position: number): void {
    expect([[position, bytes.length]]);
    for (let at = 0; at < bytes.length;) {
      const offset = (position + at) % PAGE;
      const part = pages.get(Math.floor((position + at) / PAGE))!.bytes.subarray(offset, offset + bytes.length - at);
      bytes.set(part, at);
      at += part.length;
    }
  }
  return { size, read, expect };
}
