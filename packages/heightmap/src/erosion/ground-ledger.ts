import type { Heightfield } from "../field/heightfield.js";

/** The output ports that a `GroundLedger` fills. */
export const ledgerPorts = {
  wear: { kind: "measure", unit: "m", balance: "removed", description: "How deep the old ground was worn away" },
  deposit: { kind: "measure", unit: "m", balance: "added", description: "How thick the sediment lies on it" },
} as const;

/**
 * Keeps account of a process that moves ground. What lies below the lowest that a post has been is old ground, and what
 * lies above is sediment. So a valley that was cut and then partly filled shows both, and input − wear + deposit = height.
 */
export class GroundLedger {
  readonly #start: Float32Array;
  readonly #lowest: Float32Array;

  constructor(land: Pick<Heightfield, "data">) {
    this.#start = land.data.slice();
    this.#lowest = land.data.slice();
  }

  /** Call it after each step of the process. */
  note({ data }: Pick<Heightfield, "data">): void {
    const lowest = this.#lowest;
    for (let post = 0; post < lowest.length; post++) if (data[post]! < lowest[post]!) lowest[post] = data[post]!;
  }

  /** For ground that is known to have been worn this deep already. */
  noteWear({ data }: Pick<Heightfield, "data">): void {
    this.note({ data: this.#start.map((height, post) => height - data[post]!) });
  }

  /** Ends the account. The results take over its memory. */
  close(land: Heightfield): { wear: Heightfield; deposit: Heightfield } {
    this.note(land);
    const wear = this.#start;
    const deposit = this.#lowest;
    for (let post = 0; post < wear.length; post++) {
      const lowest = deposit[post]!;
      wear[post]! -= lowest;
      deposit[post] = land.data[post]! - lowest;
    }
    return { wear: land.with({ data: wear }), deposit: land.with({ data: deposit }) };
  }
}
