import { Adjustment } from "../model/adjustment.js";
import { consume } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** What a spin button and a scale share: an `input` that shows an adjustment. */
export abstract class Range extends Widget {
  static override readonly signalNames = ["value-changed"];
  declare readonly signals: { destroy: []; "value-changed": [] };

  adjustment = new Adjustment();
  /** The decimals that what the user enters is rounded to, or more if the step has more. With −1 it is not rounded, and shown as it is. */
  digits = 0;

  constructor(
    element: HTMLElement,
    protected readonly input: HTMLInputElement,
  ) {
    super(element, input);
    input.addEventListener("keydown", (event) => {
      const { stepIncrement, pageIncrement } = this.adjustment;
      const sideways = input.type === "range" && { ArrowRight: stepIncrement, ArrowLeft: -stepIncrement };
      const moves: Record<string, number | undefined> = {
        ArrowUp: stepIncrement,
        ArrowDown: -stepIncrement,
        PageUp: pageIncrement,
        PageDown: -pageIncrement,
        ...sideways,
      };
      if (moves[event.key] === undefined || event.altKey) return;
      consume(event);
      this.spin(moves[event.key]!);
    });
  }

  get value(): number {
    return this.adjustment.value;
  }

  set value(value) {
    this.adjustment.value = value;
  }

  get #decimals(): number {
    const ofStep = this.adjustment.stepIncrement.toFixed(10).replace(/^[^.]*\.?|0+$/g, "").length;
    return Math.max(this.digits, ofStep);
  }

  /** @internal */
  protected get text(): string {
    return this.digits < 0 ? String(this.value) : this.value.toFixed(this.#decimals);
  }

  /** Adds to the value. */
  spin(increment: number): void {
    this.enter(+(this.value + increment).toPrecision(15));
  }

  /** @internal For the end of a constructor. */
  protected start({ value, ...properties }: { value?: number }): void {
    let stop: (() => void) | undefined;
    this.bind("digits", () => this.show());
    this.bind("adjustment", (adjustment) => {
      stop?.();
      const stops = [
        this.follow(adjustment, ["changed", "value-changed"], () => this.show()),
        this.follow(adjustment, ["value-changed"], () => this.emit("value-changed")),
      ];
      stop = () => stops.forEach((each) => each());
      this.show();
    });
    this.set(properties).set({ value });
  }

  /** @internal What is no number leaves the value as it was. */
  protected enter(value: number): void {
    if (Number.isFinite(value)) this.value = this.digits < 0 ? value : +value.toFixed(this.#decimals);
    this.show();
  }

  /** @internal The least and the greatest value. */
  protected get limits(): [lower: number, upper: number] {
    const { lower, upper, pageSize } = this.adjustment;
    return [lower, upper - pageSize];
  }

  /** @internal */
  protected show(): void {
    this.input.value = this.text;
  }
}
