import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Range } from "./range.js";

/** A slider. */
export class Scale extends Range {
  drawValue = false;
  readonly #readout = create("span", { "aria-hidden": true });

  constructor(properties: Properties<Scale> = {}) {
    const input = create("input", { type: "range", step: "any" });
    super(create("div", { class: "gtk-scale" }, input), input);
    this.element.append(this.#readout);
    this.bind("drawValue", (isOn) => (this.#readout.hidden = !isOn));
    input.addEventListener("input", () => this.enter(input.valueAsNumber));
    this.start(properties);
  }

  /** @internal */
  protected override show(): void {
    const [lower, upper] = this.limits;
    const limit = (value: number): string => (Number.isFinite(value) ? String(value) : "");
    Object.assign(this.input, { min: limit(lower), max: limit(upper) });
    super.show();
    this.#readout.textContent = this.text;
    this.element.style.setProperty("--filled", String((this.value - lower) / (upper - lower) || 0));
  }
}
