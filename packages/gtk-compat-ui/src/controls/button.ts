import type { Properties } from "../model/g-object.js";
import { create, setAttribute, writeLabel } from "../widgets/dom.js";
import { createIcon } from "../widgets/icons.js";
import { Widget } from "../widgets/widget.js";

/** With an icon and no label, its `tooltipText` names it. */
export class Button extends Widget<HTMLButtonElement> {
  static override readonly signalNames: readonly string[] = ["clicked"];
  declare readonly signals: { destroy: []; clicked: [] };

  label = "";
  useUnderline = false;
  iconName: string | undefined;
  hasFrame = true;

  constructor(properties: string | Properties<Button> = {}) {
    super(create("button", { type: "button", class: "gtk-button" }));
    const { element } = this;
    const write = (): void => {
      const text = create("span");
      writeLabel(text, this.label, this.useUnderline);
      element.replaceChildren(...(this.iconName ? [createIcon(this.iconName)] : []), ...(this.label ? [text] : []));
      element.classList.toggle("image-button", this.label === "");
      setAttribute(element, "aria-label", this.accessibleLabel || (this.label ? "" : this.tooltipText) || undefined);
    };
    for (const name of ["label", "useUnderline", "iconName"] as const) this.bind(name, write);
    this.connect("notify::tooltipText", write);
    this.bind("hasFrame", (isOn) => element.classList.toggle("flat", !isOn));
    element.addEventListener("click", () => this.clicked());
    this.set(typeof properties === "string" ? { label: properties } : properties);
  }

  protected clicked(): void {
    this.emit("clicked");
  }
}

/** A button that stays down until it is pressed again. */
export class ToggleButton extends Button {
  static override readonly signalNames = ["toggled"];
  declare readonly signals: { destroy: []; clicked: []; toggled: [] };

  /** Any other member of a group, in which at most one is active. */
  group: ToggleButton | undefined;
  active = false;
  #members = new Set<ToggleButton>([this]);

  constructor(properties: string | Properties<ToggleButton> = {}) {
    super();
    const releaseOthers = (): void => {
      if (this.active) for (const other of this.#members) if (other !== this) other.active = false;
    };
    this.bind("group", (other) => {
      this.#members.delete(this);
      this.#members = (other ? other.#members : new Set<ToggleButton>()).add(this);
      releaseOthers();
    });
    this.bind("active", (active) => {
      setAttribute(this.element, "aria-pressed", active);
      releaseOthers();
      this.emit("toggled");
    });
    this.set(typeof properties === "string" ? { label: properties } : properties);
  }

  protected override clicked(): void {
    this.active = this.#members.size > 1 || !this.active;
    super.clicked();
  }
}
