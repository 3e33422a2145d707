import type { Properties } from "../model/g-object.js";
import { consume, create, makeTabStop, setAttribute, steppedIndex } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";
import { Box } from "./box.js";

/** Its buttons are one stop for Tab, and the arrow keys move among them. */
export class Toolbar extends Box {
  constructor(properties: Properties<Toolbar> = {}, children: Iterable<Widget> = []) {
    super({ spacing: 4 }, children);
    const { element } = this;
    element.classList.add("gtk-toolbar");
    element.role = "toolbar";
    const buttons = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>("button.gtk")];
    const usable = (): HTMLElement[] =>
      buttons().filter((button) => !button.matches(":disabled") && !button.closest(".gtk-toolbar [hidden]"));
    const keepStop = (): void => makeTabStop(buttons(), usable().find(({ tabIndex }) => tabIndex === 0) ?? usable()[0]);
    new MutationObserver(keepStop).observe(element, {
      subtree: true,
      childList: true,
      attributeFilter: ["disabled", "hidden"],
    });
    element.addEventListener("keydown", (event) => {
      const all = usable();
      const index = all.indexOf(event.target as HTMLElement);
      const next = all[steppedIndex(event.key, index, all.length, this.orientation) ?? -1];
      if (index < 0 || !next) return;
      consume(event);
      makeTabStop(buttons(), next);
      next.focus();
    });
    this.connect("notify::orientation", () => setAttribute(element, "aria-orientation", this.orientation));
    this.set(properties);
    keepStop();
  }
}

/** A thin line across the box that it is in. */
export class Separator extends Widget {
  constructor(properties: Properties<Separator> = {}) {
    super(create("div", { class: "gtk-separator" }));
    this.set(properties);
  }
}
