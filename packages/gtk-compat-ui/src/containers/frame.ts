import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { place, Widget } from "../widgets/widget.js";

/** A titled group. */
export class Frame extends Widget {
  label = "";
  child: Widget | undefined;

  constructor(properties: Properties<Frame> = {}) {
    const legend = create("legend");
    const content = create("div", { class: "gtk-bin" });
    const group = create("fieldset", {}, legend, content);
    super(create("div", { class: "gtk-frame" }, group));
    this.bind("label", (label) => Object.assign(legend, { textContent: label, hidden: label === "" }));
    this.bind("child", (child) => place(content, child));
    this.set(properties);
  }
}
