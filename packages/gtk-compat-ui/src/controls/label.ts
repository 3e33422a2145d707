import type { Properties } from "../model/g-object.js";
import { create, idOf, setAttribute, writeLabel } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** Plain text. There is no markup, so a user's words are safe in it. */
export class Label extends Widget<HTMLLabelElement> {
  label = "";
  /** Whether an underscore marks a mnemonic. */
  useUnderline = false;
  /** The widget that it names, and that a click or its mnemonic goes to. */
  mnemonicWidget: Widget | undefined;
  wrap = false;
  /** Whether what does not fit ends in "…". */
  ellipsize = false;
  selectable = false;
  /** 0 is the start, 0.5 the middle and 1 the end. */
  xalign = 0;

  constructor(properties: string | Properties<Label> = {}) {
    super(create("label", { class: "gtk-label" }));
    const { element } = this;
    for (const name of ["label", "useUnderline"] as const)
      this.bind(name, () => writeLabel(element, this.label, this.useUnderline));
    for (const name of ["wrap", "ellipsize", "selectable"] as const)
      this.bind(name, (isOn) => element.classList.toggle(name, isOn));
    this.bind("xalign", (share) => (element.style.textAlign = share < 0.25 ? "" : share > 0.75 ? "end" : "center"));
    this.bind("mnemonicWidget", (widget, old) => {
      if (old) setAttribute(old.control, "aria-labelledby", undefined);
      const isNative = widget !== undefined && "labels" in widget.control;
      setAttribute(element, "for", isNative ? idOf(widget.control) : undefined);
      if (widget && !isNative) setAttribute(widget.control, "aria-labelledby", idOf(element));
    });
    element.addEventListener("click", () => this.mnemonicWidget?.grabFocus());
    this.set(typeof properties === "string" ? { label: properties } : properties);
  }
}
