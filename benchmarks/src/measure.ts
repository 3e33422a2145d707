/** What to run, or a time in milliseconds that was measured elsewhere. */
type Work = (() => unknown) | number;

/** One workload, ready to run. */
export interface Contest {
  readonly ours: () => unknown;
  /** By name. The fastest of them counts. */
  readonly peers: Readonly<Record<string, Work>>;
  /** Throws unless the two gave the same answer. It runs after both have. */
  readonly check?: () => void | Promise<void>;
}

export interface Row {
  readonly id: string;
  readonly workload: string;
  /** The least acceptable ratio of the peer's time to ours. */
  readonly target: number;
  /** A program that the peer needs, and the Debian package that has it. */
  readonly needs?: readonly [program: string, debianPackage: string];
  /** `folder` is empty, and is removed afterwards. */
  prepare(folder: string): Contest | Promise<Contest>;
}

const WARM_UPS = 2;
const ROUNDS = 15;

async function time(work: Work): Promise<number> {
  if (typeof work === "number") return work;
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(times: number[]): number {
  return times.slice(WARM_UPS).sort((a, b) => a - b)[ROUNDS >> 1]!;
}

/** Median milliseconds. All take turns, so that a busy spell on the machine slows each. */
export async function measure({
  ours,
  peers,
  check,
}: Contest): Promise<{ ours: number; peer: number; peerName: string }> {
  const runners = [ours, ...Object.values(peers)];
  const times = runners.map((): number[] => []);
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    for (const [index, work] of runners.entries()) times[index]!.push(await time(work));
  }
  await check?.();
  const [ourTime, ...peerTimes] = times.map(median);
  const peer = Math.min(...peerTimes);
  return { ours: ourTime!, peer, peerName: Object.keys(peers)[peerTimes.indexOf(peer)]! };
}
