import type { Properties } from "../model/g-object.js";
import { create, setAttribute } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** One line of text to edit. */
export class Entry extends Widget<HTMLInputElement> {
  static override readonly signalNames = ["changed", "activate"];
  /** `activate` is Enter. */
  declare readonly signals: { destroy: []; changed: []; activate: [] };

  text = "";
  placeholderText = "";
  editable = true;
  /** False hides the text, as for a password. */
  visibility = true;
  /** Or 0, for no limit. */
  maxLength = 0;

  constructor(properties: Properties<Entry> = {}) {
    super(create("input", { class: "gtk-entry", spellcheck: false, autocomplete: "off" }));
    const { element } = this;
    this.bind("text", (text) => {
      // Writing the same text again would move the caret.
      if (element.value !== text) element.value = text;
      this.emit("changed");
    });
    this.bind("placeholderText", (text) => (element.placeholder = text));
    this.bind("editable", (isOn) => (element.readOnly = !isOn));
    this.bind("visibility", (isOn) => (element.type = isOn ? "text" : "password"));
    this.bind("maxLength", (length) => setAttribute(element, "maxlength", length || undefined));
    element.addEventListener("input", () => (this.text = element.value));
    element.addEventListener(
      "keydown",
      ({ key, isComposing }) => key === "Enter" && !isComposing && this.emit("activate"),
    );
    this.set(properties);
  }

  selectRegion(start: number, end: number): void {
    this.element.setSelectionRange(start, end < 0 ? this.text.length : end);
  }
}
