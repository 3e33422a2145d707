import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** A choice of texts, each with an id, as in `Gtk.ComboBoxText`. */
export class ComboBox extends Widget<HTMLSelectElement> {
  static override readonly signalNames = ["changed"];
  declare readonly signals: { destroy: []; changed: [] };

  /** The index of the choice, or −1. */
  active = -1;

  constructor(properties: Properties<ComboBox> = {}, choices: Iterable<readonly [id: string, text: string]> = []) {
    super(create("select", { class: "gtk-combo" }));
    const { element } = this;
    const changed = (index: number): void => {
      element.selectedIndex = index;
      this.emit("changed");
    };
    this.bind("active", changed, (index) => (element.options.item(index) ? index : -1));
    element.addEventListener("change", () => (this.active = element.selectedIndex));
    for (const [id, text] of choices) this.append(id, text);
    this.set(properties);
  }

  get activeId(): string | undefined {
    return this.element.options[this.active]?.value;
  }

  set activeId(id) {
    this.active = [...this.element.options].findIndex(({ value }) => value === id);
  }

  getActiveText(): string | undefined {
    return this.element.options[this.active]?.text;
  }

  append(id: string, text: string): void {
    this.element.add(new Option(text, id));
    this.element.selectedIndex = this.active;
  }

  appendText(text: string): void {
    this.append(text, text);
  }

  removeAll(): void {
    this.element.replaceChildren();
    this.active = -1;
  }
}
