import type { Properties } from "../model/g-object.js";
import { create, idOf, writeLabel } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** A check box, or in a group a radio button. */
export class CheckButton extends Widget {
  static override readonly signalNames = ["toggled"];
  declare readonly signals: { destroy: []; toggled: [] };

  label = "";
  useUnderline = false;
  /** Any other member of the group. */
  group: CheckButton | undefined;
  active = false;
  inconsistent = false;
  readonly #input: HTMLInputElement;
  #members = [this as CheckButton];

  constructor(properties: string | Properties<CheckButton> = {}) {
    const input = create("input", { type: "checkbox" });
    const text = create("span");
    super(create("label", { class: "gtk-check" }, input, text), input);
    this.#input = input;
    const releaseOthers = (): void => {
      if (this.active) for (const other of this.#members) if (other !== this) other.active = false;
    };
    for (const name of ["label", "useUnderline"] as const)
      this.bind(name, () => writeLabel(text, this.label, this.useUnderline));
    this.bind("group", (other) => {
      this.#members.splice(this.#members.indexOf(this), 1);
      (this.#members = other ? other.#members : []).push(this);
      const name = other ? other.#input.name || idOf(other.#input) : "";
      for (const member of this.#members) Object.assign(member.#input, { type: other ? "radio" : "checkbox", name });
      releaseOthers();
    });
    this.bind("active", (active) => {
      input.checked = active;
      releaseOthers();
      this.emit("toggled");
    });
    this.bind("inconsistent", (isOn) => (input.indeterminate = isOn));
    input.addEventListener("change", () => this.set({ inconsistent: false, active: input.checked }));
    this.set(typeof properties === "string" ? { label: properties } : properties);
  }
}
