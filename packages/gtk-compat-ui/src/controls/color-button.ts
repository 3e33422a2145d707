import { Color } from "../model/color.js";
import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** It opens the system's picker, which leaves the alpha as it is. */
export class ColorButton extends Widget<HTMLInputElement> {
  static override readonly signalNames = ["color-set"];
  /** `color-set` comes only when the user has chosen. */
  declare readonly signals: { destroy: []; "color-set": [] };

  rgba = new Color();

  constructor(properties: Properties<ColorButton> = {}) {
    super(create("input", { type: "color", class: "gtk-color" }));
    const { element } = this;
    this.bind("rgba", (color) => (element.value = String(color).slice(0, 7)));
    element.addEventListener("change", () => {
      const { red, green, blue } = Color.parse(element.value)!;
      this.rgba = new Color(red, green, blue, this.rgba.alpha);
      this.emit("color-set");
    });
    this.set(properties);
  }
}
