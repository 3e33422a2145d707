type IsReadonly<Owner, Key extends keyof Owner> =
  (<T>(value: T) => T extends Pick<Owner, Key> ? 1 : 2) extends <T>(
    value: T,
  ) => T extends Readonly<Pick<Owner, Key>> ? 1 : 2
    ? true
    : false;

/** What a constructor and `set` take: any of the properties that can be written. */
export type Properties<Owner> = {
  [
    Key in keyof Owner as Owner[Key] extends (...args: never) => unknown
      ? never
      : IsReadonly<Owner, Key> extends true
        ? never
        : Key
  ]?: Owner[Key];
};

type Handler = (source: never, ...args: never) => unknown;
type ArgumentsOf<Signals, Name> = Name extends keyof Signals ? Extract<Signals[Name], unknown[]> : [];

const camelCase = (name: string): string => name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());

/** Signals, and properties that tell of their changes by the signal `notify::NAME`. */
export class GObject {
  /** Those that it adds to its base class's. */
  static readonly signalNames: readonly string[] = [];
  /** For the compiler only: each signal's arguments, which follow the object that sends it. */
  declare readonly signals: object;

  readonly #handlers = new Map<number, { readonly signal: string; readonly handler: Handler; blocks: number }>();
  readonly #bound = new Set<string>();
  #lastId = 0;

  /** Returns an id for `disconnect`. */
  connect<Name extends (keyof this["signals"] & string) | `notify::${string}`>(
    name: Name,
    handler: (source: this, ...args: ArgumentsOf<this["signals"], Name>) => unknown,
  ): number {
    if (typeof handler !== "function") throw new TypeError(`connecting "${name}" needs a function`);
    this.#handlers.set(++this.#lastId, { signal: this.#signalNamed(name), handler: handler, blocks: 0 });
    return this.#lastId;
  }

  disconnect(id: number): void {
    this.#handlers.delete(id);
  }

  /** Calls the handlers in the order in which they were connected. Returns whether any of them returned `true`. */
  emit(name: string, ...args: unknown[]): boolean {
    return this.answersTo(name, ...args).includes(true);
  }

  handlerBlock(id: number): void {
    const entry = this.#handlers.get(id);
    if (entry) entry.blocks++;
  }

  handlerUnblock(id: number): void {
    const entry = this.#handlers.get(id);
    if (entry?.blocks) entry.blocks--;
  }

  /** Sets several properties. One that is `undefined` is left as it is. */
  set(properties: object): this {
    for (const [name, value] of Object.entries(properties) as [string, unknown][]) {
      if (!(name in this)) throw new TypeError(`${this.constructor.name} has no property "${name}"`);
      if (value !== undefined) (this as Record<string, unknown>)[name] = value;
    }
    return this;
  }

  /** @internal Emits a signal, and gives what each handler returned. */
  protected answersTo(name: string, ...args: unknown[]): unknown[] {
    const wanted = this.#signalNamed(name);
    const answers = [] as unknown[];
    for (const [id, entry] of [...this.#handlers]) {
      if (entry.signal !== wanted || entry.blocks > 0 || !this.#handlers.has(id)) continue;
      answers.push((entry.handler as (...all: unknown[]) => unknown)(this, ...args));
    }
    return answers;
  }

  /** Makes a field a property. `apply` is called now and after each change, and `coerce` may correct or refuse a value. */
  protected bind<Name extends keyof this & string>(
    name: Name,
    apply?: (value: this[Name], old: this[Name] | undefined) => void,
    coerce = (value: this[Name]): this[Name] => value,
  ): void {
    let value = this[name];
    this.#bound.add(name);
    Object.defineProperty(this, name, {
      get: () => value,
      set: (given: this[Name]) => {
        const old = value;
        const next = coerce(given);
        if (Object.is(next, old)) return;
        value = next;
        apply?.(next, old);
        this.emit(`notify::${name}`);
      },
    });
    apply?.(value, undefined);
  }

  /** As in GTK, a dash and an underscore are the same. */
  #signalNamed(name: string): string {
    const property = camelCase(name.slice("notify::".length));
    const signal = name.replaceAll("_", "-");
    if (name.startsWith("notify::") && this.#bound.has(property)) return `notify::${property}`;
    const known: string[] = [];
    for (let type: unknown = this.constructor; type !== GObject; type = Object.getPrototypeOf(type))
      known.push(...(type as typeof GObject).signalNames);
    if (known.includes(signal)) return signal;
    throw new TypeError(
      `${this.constructor.name} has no signal "${name}". It has ${[...new Set(known), "notify::PROPERTY"].join(", ")}.`,
    );
  }
}
