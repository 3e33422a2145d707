import { GObject, type Properties } from "./g-object.js";

/** A number within limits, which several widgets can share. */
export class Adjustment extends GObject {
  static override readonly signalNames = ["value-changed", "changed"];
  declare readonly signals: { "value-changed": []; changed: [] };

  /** It is kept from `lower` to `upper` less `pageSize`. */
  value = 0;
  lower = 0;
  upper = 100;
  stepIncrement = 1;
  pageIncrement = 10;
  pageSize = 0;

  constructor(properties: Properties<Adjustment> = {}) {
    super();
    const number = (value: number): number => {
      if (typeof value === "number" && !Number.isNaN(value)) return value;
      throw new TypeError(`an Adjustment takes numbers, not ${String(value)}`);
    };
    const clamped = (value: number): number =>
      Math.max(Math.min(number(value), this.upper - this.pageSize), this.lower);
    this.bind("value", () => this.emit("value-changed"), clamped);
    for (const name of ["lower", "upper", "stepIncrement", "pageIncrement", "pageSize"] as const)
      this.bind(name, () => this.#isConfiguring || this.configure({}), number);
    this.configure(properties);
  }

  #isConfiguring = false;

  /** Sets the limits first, then the value, and sends `changed` once. */
  configure(properties: Properties<Adjustment>): void {
    const { value = this.value, ...limits } = properties;
    this.#isConfiguring = true;
    try {
      this.set(limits);
    } finally {
      this.#isConfiguring = false;
    }
    this.emit("changed");
    this.value = value;
  }
}
