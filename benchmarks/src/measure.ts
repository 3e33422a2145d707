/** One workload, ready to run. */
export interface Contest {
  readonly ours: () => unknown;
  /** What to run beside ours, or a time in milliseconds that was measured elsewhere. */
  readonly peer: (() => unknown) | number;
  /** Throws unless the two gave the same answer. It runs after both have. */
  readonly check?: () => void | Promise<void>;
}

export interface Row {
  readonly id: string;
  readonly workload: string;
  readonly peer: string;
  /** The least acceptable ratio of the peer's time to ours. */
  readonly target: number;
  /** A program that the peer needs, and the Debian package that has it. */
  readonly needs?: readonly [program: string, debianPackage: string];
  /** `folder` is empty, and is removed afterwards. */
  prepare(folder: string): Contest | Promise<Contest>;
}

const WARM_UPS = 2;
const ROUNDS = 9;

async function time(work: Contest["peer"]): Promise<number> {
  if (typeof work === "number") return work;
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(times: number[]): number {
  return times.slice(WARM_UPS).sort((a, b) => a - b)[ROUNDS >> 1]!;
}

/** Median milliseconds. The two take turns, so that a busy spell on the machine slows both. */
export async function measure({ ours, peer, check }: Contest): Promise<{ ours: number; peer: number }> {
  const [ourTimes, peerTimes]: [number[], number[]] = [[], []];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    ourTimes.push(await time(ours));
    peerTimes.push(await time(peer));
  }
  await check?.();
  return { ours: median(ourTimes), peer: median(peerTimes) };
}
