import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { localised, parseNumber } from "../model/number-text.js";
import { consume, create, setAttribute } from "../widgets/dom.js";
import { createIcon } from "../widgets/icons.js";
import { Range } from "./range.js";

/** In milliseconds: before a held button repeats, and between repeats. */
const DELAY = 400;
const REPEAT = 60;

/**
 * What is typed counts on Enter, or when the focus leaves, and is read in the language of the page. What is no number, or
 * out of range, changes nothing and stays to be corrected.
 */
export class SpinButton extends Range {
  /** Why what is typed does not count, or `undefined` if it does. */
  problem: string | undefined;

  constructor(properties: Properties<SpinButton> = {}) {
    const input = create("input", { role: "spinbutton", spellcheck: false, autocomplete: "off" });
    super(create("div", { class: "gtk-spin" }, input), input);
    this.bind("problem", (problem) => {
      input.setCustomValidity(problem ?? "");
      setAttribute(input, "aria-invalid", problem ? true : undefined);
      setAttribute(input, "title", problem);
    });
    input.addEventListener("change", () => this.#takeTyped());
    input.addEventListener("input", () => {
      // A dialog's button must come back before it is clicked.
      if (this.problem !== undefined) this.problem = this.#problemOf(parseNumber(input.value, this.#language));
    });
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !this.#takeTyped()) consume(event);
    });
    for (const [sign, icon, label] of [
      [-1, "list-remove", gettext("Less")],
      [1, "list-add", gettext("More")],
    ] as const) {
      const button = this.element.appendChild(
        create("button", { type: "button", tabindex: -1, "aria-label": label }, createIcon(icon)),
      );
      let timer: number | undefined;
      const step = (wait: number): void => {
        this.spin(sign * this.adjustment.stepIncrement);
        if (wait > 0 && button.isConnected && !button.disabled) timer = setTimeout(step, wait, REPEAT);
      };
      button.addEventListener("pointerdown", (event) => {
        if (event.button !== 0 || button.disabled) return;
        button.setPointerCapture(event.pointerId);
        step(DELAY);
      });
      button.addEventListener("lostpointercapture", () => clearTimeout(timer));
      // A screen reader clicks with no pointer.
      button.addEventListener("click", ({ detail }) => detail === 0 && step(0));
    }
    this.start(properties);
  }

  override get value(): number {
    return super.value;
  }

  override set value(value) {
    super.value = value;
    if (this.problem !== undefined) this.show();
  }

  get #language(): string {
    return document.documentElement.lang;
  }

  override spin(increment: number): void {
    this.#takeTyped();
    super.spin(increment);
  }

  /** @internal */
  protected override show(): void {
    const [lower, upper] = this.limits;
    this.input.value = localised(this.text, this.#language);
    for (const [name, value] of Object.entries({ min: lower, max: upper, now: this.value }))
      setAttribute(this.input, `aria-value${name}`, Number.isFinite(value) ? String(value) : undefined);
    this.problem = undefined;
  }

  #problemOf(value: number): string | undefined {
    const [lower, upper] = this.limits;
    if (!Number.isFinite(value)) return gettext("This must be a number.");
    if (value >= lower && value <= upper) return undefined;
    const limits = { lower: localised(String(lower), this.#language), upper: localised(String(upper), this.#language) };
    if (upper >= Number.MAX_SAFE_INTEGER && value < lower) return gettext("This must be at least {lower}.", limits);
    if (lower <= Number.MIN_SAFE_INTEGER && value > upper) return gettext("This must be at most {upper}.", limits);
    return gettext("This must be from {lower} to {upper}.", limits);
  }

  /** Returns whether it counted. An emptied field shows its value again. */
  #takeTyped(): boolean {
    const typed = this.input.value.trim();
    const value = parseNumber(typed, this.#language);
    const problem = this.#problemOf(value);
    if (typed === "" || problem === undefined) this.enter(value);
    else this.problem = problem;
    return problem === undefined;
  }
}
