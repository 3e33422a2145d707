import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import type { ProgressBar } from "../model/progress-bar.js";
import { create, setAttribute } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** Shows a `ProgressBar`. */
export class ProgressBarView extends Widget {
  constructor(
    readonly model: ProgressBar,
    properties: Properties<ProgressBarView> = {},
  ) {
    const text = create("span");
    const bar = create("progress");
    super(create("div", { class: "gtk-progress" }, text, bar), bar);
    const show = (): void => {
      const { fraction, isPulsing, showText } = model;
      setAttribute(bar, "value", isPulsing ? undefined : fraction);
      text.textContent = model.text || (isPulsing ? "" : `${Math.floor(100 * fraction)} %`);
      text.hidden = !showText;
    };
    this.follow(model, ["changed"], show);
    show();
    this.set({ accessibleLabel: gettext("Progress") }).set(properties);
  }
}
