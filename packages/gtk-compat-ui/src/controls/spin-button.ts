import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { createIcon } from "../widgets/icons.js";
import { Range } from "./range.js";

/** In milliseconds: before a held button repeats, and between repeats. */
const DELAY = 400;
const REPEAT = 60;

/** What is typed counts on Enter, or when the focus leaves. */
export class SpinButton extends Range {
  constructor(properties: Properties<SpinButton> = {}) {
    const input = create("input", { type: "number" });
    super(create("div", { class: "gtk-spin" }, input), input);
    const commit = (): void => this.enter(input.valueAsNumber);
    input.addEventListener("change", commit);
    input.addEventListener("keydown", ({ key }) => key === "Enter" && commit());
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
}
