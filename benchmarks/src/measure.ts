/** What to run, or a time in milliseconds that was measured elsewhere. */
type Work = (() => unknown) | number;

/** One workload, ready to run. */
export interface Contest {
  readonly ours: () => unknown;
  /** By name. The fastest of them counts. */
  readonly peers: Readonly<Record<string, Work>>;
  /** Runs before each turn, and is not timed. */
  readonly tidy?: () => void;
  /** Throws unless the two gave the same answer. It runs after both have. */
  readonly check?: () => void | Promise<void>;
}

export interface Row {
  readonly id: string;
  readonly workload: string;
  /** The least acceptable ratio of the peer's time to ours. */
  readonly target: number;
  /** For work that takes seconds: fewer than the usual 15. */
  readonly rounds?: number;
  /** A program that the peer needs, and the Debian package that has it. */
  readonly needs?: readonly [program: string, debianPackage: string];
  /** `folder` is empty, and is removed afterwards. */
  prepare(folder: string): Contest | Promise<Contest>;
}

const WARM_UPS = 2;

async function time(work: Work): Promise<number> {
  if (typeof work === "number") return work;
  globalThis.gc?.();
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function median(times: number[]): number {
  return times.slice(WARM_UPS).sort((a, b) => a - b)[(times.length - WARM_UPS) >> 1]!;
}

/** Median milliseconds. All take turns, so that a busy spell on the machine slows each. */
export async function measure(
  { ours, peers, tidy, check }: Contest,
  rounds = 15,
): Promise<{ ours: number; peer: number; peerName: string }> {
  const runners = [ours, ...Object.values(peers)];
  const times = runners.map((): number[] => []);
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    for (const [index, work] of runners.entries()) {
      tidy?.();
      times[index]!.push(await time(work));
    }
  }
  await check?.();
  const [ourTime, ...peerTimes] = times.map(median);
  const peer = Math.min(...peerTimes);
  return { ours: ourTime!, peer, peerName: Object.keys(peers)[peerTimes.indexOf(peer)]! };
}
