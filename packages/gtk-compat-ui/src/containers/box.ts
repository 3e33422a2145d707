import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { type Orientation, Widget, widgetsOf } from "../widgets/widget.js";

/** A row or a column. */
export class Box extends Widget {
  orientation: Orientation = "horizontal";
  /** Pixels between its children. */
  spacing = 0;
  homogeneous = false;

  constructor(properties: Properties<Box> = {}, children: Iterable<Widget> = []) {
    super(create("div", { class: "gtk-box" }));
    this.bind("orientation", (orientation) => (this.element.dataset.orientation = orientation));
    this.bind("spacing", (pixels) => (this.element.style.gap = `${pixels}px`));
    this.bind("homogeneous", (isOn) => this.element.classList.toggle("homogeneous", isOn));
    this.set(properties);
    for (const child of children) this.append(child);
  }

  get children(): Widget[] {
    return widgetsOf(this.element.children);
  }

  append<Child extends Widget>(child: Child): Child {
    this.element.append(child.element);
    return child;
  }

  prepend<Child extends Widget>(child: Child): Child {
    this.element.prepend(child.element);
    return child;
  }

  remove(child: Widget): void {
    if (child.element.parentElement === this.element) child.element.remove();
  }
}
