/** Which tile: how many east and south of the one at the origin. */
export interface TileAddress {
  readonly column: number;
  readonly row: number;
}

export const keyOf = ({ column, row }: TileAddress): string => `${column},${row}`;

export interface PagerOptions<Content> {
  readonly load: (address: TileAddress, signal: AbortSignal) => Promise<Content>;
  /** If it throws, the tile has failed. */
  readonly show: (address: TileAddress, content: Content) => void;
  readonly hide: (address: TileAddress) => void;
  readonly fail: (error: unknown, address: TileAddress) => void;
  readonly concurrency: number;
  readonly cacheSize: number;
  readonly retrySeconds: number;
}

interface Slot<Content> {
  readonly address: TileAddress;
  state: "waiting" | "loading" | "resting" | "shown";
  failures: number;
  content?: Content;
  stop?: () => void;
}

/** The wait doubles with each failure, this many times. */
const DOUBLINGS = 5;

/** Loads the tiles that are wanted, a few at a time, and keeps some of those that no longer are. */
export class Pager<Content> {
  /** In the order in which they are wanted. */
  #slots = new Map<string, Slot<Content>>();
  /** The one that was used longest ago is first. */
  readonly #cache = new Map<string, Content>();
  readonly #waiters: (() => void)[] = [];

  constructor(readonly options: PagerOptions<Content>) {}

  has(address: TileAddress): boolean {
    return this.#slots.has(keyOf(address));
  }

  /** The most urgent first. All others are hidden or cancelled. */
  want(addresses: readonly TileAddress[]): void {
    const old = this.#slots;
    this.#slots = new Map(
      addresses.map((address) => [
        keyOf(address),
        old.get(keyOf(address)) ?? { address, state: "waiting", failures: 0 },
      ]),
    );
    for (const [key, slot] of old) if (!this.#slots.has(key)) this.#drop(key, slot);
    this.#advance();
    for (const key of [...this.#cache.keys()].slice(0, Math.max(this.#cache.size - this.options.cacheSize, 0)))
      this.#cache.delete(key);
  }

  /** Resolves once every wanted tile is shown, or has failed and waits for another try. */
  settled(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.push(resolve);
      this.#advance();
    });
  }

  #drop(key: string, slot: Slot<Content>): void {
    slot.stop?.();
    if (slot.state !== "shown") return;
    this.#cache.set(key, slot.content as Content);
    this.options.hide(slot.address);
  }

  #advance(): void {
    let loading = [...this.#slots.values()].filter(({ state }) => state === "loading").length;
    for (const [key, slot] of this.#slots) {
      if (slot.state !== "waiting") continue;
      if (this.#cache.has(key)) {
        const content = this.#cache.get(key) as Content;
        this.#cache.delete(key);
        this.#show(slot, content);
      } else if (loading < this.options.concurrency) {
        loading++;
        void this.#load(slot);
      }
    }
    if (loading === 0) for (const resolve of this.#waiters.splice(0)) resolve();
  }

  async #load(slot: Slot<Content>): Promise<void> {
    const controller = new AbortController();
    slot.state = "loading";
    slot.stop = () => controller.abort();
    const [result] = await Promise.allSettled([this.options.load(slot.address, controller.signal)]);
    if (controller.signal.aborted) return;
    if (result.status === "fulfilled") this.#show(slot, result.value);
    else this.#fail(slot, result.reason);
    this.#advance();
  }

  #show(slot: Slot<Content>, content: Content): void {
    Object.assign(slot, { state: "shown", content, stop: undefined });
    try {
      this.options.show(slot.address, content);
    } catch (error) {
      this.#fail(slot, error);
    }
  }

  #fail(slot: Slot<Content>, error: unknown): void {
    const retry = (): void => {
      slot.state = "waiting";
      this.#advance();
    };
    const timer = setTimeout(retry, 1000 * this.options.retrySeconds * (1 << Math.min(slot.failures++, DOUBLINGS)));
    Object.assign(slot, { state: "resting", content: undefined, stop: () => clearTimeout(timer) });
    this.options.fail(error, slot.address);
  }
}
