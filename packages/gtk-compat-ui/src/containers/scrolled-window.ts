import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { place, Widget } from "../widgets/widget.js";

export type Policy = "automatic" | "always" | "never";

const OVERFLOW = { automatic: "auto", always: "scroll", never: "hidden" };

/** If nothing in it takes the focus, give it an `accessibleLabel`: it then does so itself, and the keys scroll it. */
export class ScrolledWindow extends Widget {
  child: Widget | undefined;
  hscrollbarPolicy: Policy = "automatic";
  vscrollbarPolicy: Policy = "automatic";
  hasFrame = false;
  /** In pixels, or −1 for no limit. */
  maxContentHeight = -1;

  constructor(properties: Properties<ScrolledWindow> = {}) {
    super(create("div", { class: "gtk-scrolled" }));
    const { element } = this;
    this.bind("child", (child) => place(element, child));
    this.bind("hscrollbarPolicy", (policy) => (element.style.overflowX = OVERFLOW[policy]));
    this.bind("vscrollbarPolicy", (policy) => (element.style.overflowY = OVERFLOW[policy]));
    this.bind("hasFrame", (isOn) => element.classList.toggle("framed", isOn));
    this.bind("maxContentHeight", (pixels) => (element.style.maxHeight = pixels < 0 ? "" : `${pixels}px`));
    this.connect("notify::accessibleLabel", () => Object.assign(element, { role: "group", tabIndex: 0 }));
    this.set(properties);
  }
}
