/** Which tile: how many east and south of the one at the origin. */
export interface TileAddress {
  readonly column: number;
  readonly row: number;
}

export const keyOf = ({ column, row, level }: TileAddress & { readonly level?: number }): string =>
  level === undefined ? `${column},${row}` : `${column},${row} of level ${level}`;

export interface PagerOptions<Content, Address> {
  readonly load: (address: Address, signal: AbortSignal) => Promise<Content>;
  /** If it throws, the tile has failed. */
  readonly show: (address: Address, content: Content) => void;
  readonly hide: (address: Address) => void;
  readonly fail: (error: unknown, address: Address) => void;
  readonly concurrency: number;
  readonly cacheSize: number;
  readonly retrySeconds: number;
}

interface Slot<Content, Address> {
  readonly address: Address;
  state: "waiting" | "loading" | "resting" | "shown";
  failures: number;
  content?: Content;
  stop?: () => void;
}

/** The wait doubles with each failure, this many times. */
const DOUBLINGS = 5;

/** Loads the tiles that are wanted, a few at a time, and keeps some of those that no longer are. */
export class Pager<Content, Address extends TileAddress = TileAddress> {
  /** In the order in which they are wanted. */
  #slots = new Map<string, Slot<Content, Address>>();
  /** The one that was used longest ago is first. */
  readonly #cache = new Map<string, Content>();
  readonly #waiters: (() => void)[] = [];
  /** What is to be done, in order. A callback that calls back in adds to it, and so finds nothing half done. */
  readonly #jobs: (() => void)[] = [];
  #isWorking = false;

  constructor(readonly options: PagerOptions<Content, Address>) {}

  has(address: Address): boolean {
    return this.#slots.has(keyOf(address));
  }

  /** The most urgent first. All others are hidden or cancelled. */
  want(addresses: readonly Address[]): void {
    this.#run(() => {
      const old = this.#slots;
      const slotFor = (address: Address): Slot<Content, Address> =>
        old.get(keyOf(address)) ?? { address, state: "waiting", failures: 0 };
      this.#slots = new Map(addresses.map((address) => [keyOf(address), slotFor(address)]));
      const unwanted = [...old].filter(([key]) => !this.#slots.has(key));
      this.#jobs.unshift(
        ...unwanted.map(
          ([key, slot]) =>
            () =>
              this.#drop(key, slot),
        ),
      );
    });
  }

  /** Resolves once every wanted tile is shown, or has failed and waits for another try. */
  settled(): Promise<void> {
    return new Promise((resolve) => this.#run(() => this.#waiters.push(resolve)));
  }

  /** Does the job and all that follows from it. What a callback throws is thrown once that is done. */
  #run(job: () => void): void {
    this.#jobs.push(job);
    if (this.#isWorking) return;
    this.#isWorking = true;
    const errors: unknown[] = [];
    for (let next; (next = this.#jobs.shift() ?? this.#nextStart());) {
      try {
        next();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#isWorking = false;
    for (const key of [...this.#cache.keys()].slice(0, Math.max(this.#cache.size - this.options.cacheSize, 0)))
      this.#cache.delete(key);
    if (this.#loading === 0) for (const resolve of this.#waiters.splice(0)) resolve();
    if (errors.length > 0) throw errors[0];
  }

  get #loading(): number {
    return [...this.#slots.values()].filter(({ state }) => state === "loading").length;
  }

  #drop(key: string, slot: Slot<Content, Address>): void {
    slot.stop?.();
    if (slot.state !== "shown") return;
    this.#cache.set(key, slot.content as Content);
    this.options.hide(slot.address);
  }

  #nextStart(): (() => void) | undefined {
    const hasRoom = this.#loading < this.options.concurrency;
    for (const [key, slot] of this.#slots) {
      if (slot.state !== "waiting") continue;
      if (this.#cache.has(key)) {
        const content = this.#cache.get(key) as Content;
        this.#cache.delete(key);
        return () => this.#show(slot, content);
      }
      if (hasRoom) return () => void this.#load(slot);
    }
    return undefined;
  }

  async #load(slot: Slot<Content, Address>): Promise<void> {
    const controller = new AbortController();
    slot.state = "loading";
    slot.stop = () => controller.abort();
    const [result] = await Promise.allSettled([this.options.load(slot.address, controller.signal)]);
    if (controller.signal.aborted) return;
    this.#run(() => (result.status === "fulfilled" ? this.#show(slot, result.value) : this.#fail(slot, result.reason)));
  }

  #show(slot: Slot<Content, Address>, content: Content): void {
    Object.assign(slot, { state: "shown", content, stop: undefined });
    try {
      this.options.show(slot.address, content);
    } catch (error) {
      this.#fail(slot, error);
    }
  }

  #fail(slot: Slot<Content, Address>, error: unknown): void {
    const retry = (): void => this.#run(() => (slot.state = "waiting"));
    const timer = setTimeout(retry, 1000 * this.options.retrySeconds * (1 << Math.min(slot.failures++, DOUBLINGS)));
    Object.assign(slot, { state: "resting", content: undefined, stop: () => clearTimeout(timer) });
    this.options.fail(error, slot.address);
  }
}
