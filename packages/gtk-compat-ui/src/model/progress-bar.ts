import { GObject, type Properties } from "./g-object.js";

/** How far some work has come, from 0 to 1, or that it goes on. `ProgressBarView` shows it. */
export class ProgressBar extends GObject {
  static override readonly signalNames = ["changed", "pulse"];
  declare readonly signals: { changed: []; pulse: [] };

  /** It is kept from 0 to 1. Setting it ends the pulsing. */
  fraction = 0;
  /** If it is empty, the percentage is shown. */
  text = "";
  showText = false;
  #isPulsing = false;

  constructor(properties: Properties<ProgressBar> = {}) {
    super();
    const changed = (): boolean => this.emit("changed");
    this.bind("fraction", changed, (fraction) => {
      const wasPulsing = this.#isPulsing;
      const next = Math.min(Math.max(fraction || 0, 0), 1);
      this.#isPulsing = false;
      if (wasPulsing && next === this.fraction) changed();
      return next;
    });
    this.bind("text", changed);
    this.bind("showText", changed);
    this.set(properties);
  }

  get isPulsing(): boolean {
    return this.#isPulsing;
  }

  /** Shows that work goes on, of which the end is not known. */
  pulse(): void {
    this.#isPulsing = true;
    this.emit("pulse");
    this.emit("changed");
  }
}
