import { Label } from "../controls/label.js";
import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { idOf, setAttribute } from "../widgets/dom.js";
import { createIcon } from "../widgets/icons.js";
import { Dialog } from "./dialog.js";

export type ButtonsType = "none" | "ok" | "close" | "cancel" | "yes-no" | "ok-cancel";

const ICONS = {
  info: "dialog-information",
  warning: "dialog-warning",
  question: "dialog-question",
  error: "dialog-error",
};

/** A dialog with a heading, an explanation and buttons. */
export class MessageDialog extends Dialog {
  messageType: keyof typeof ICONS = "info";
  text = "";
  secondaryText = "";

  /** `buttons` is `ok` by default. */
  constructor(options: Properties<MessageDialog> & { buttons?: ButtonsType } = {}) {
    const { buttons = "ok", ...properties } = options;
    super();
    const { element } = this;
    const detail = this.contentArea.append(new Label({ wrap: true, selectable: true, xalign: 0.5 }));
    element.classList.add("message");
    element.role = "alertdialog";
    setAttribute(element, "aria-describedby", idOf(detail.element));
    this.bind("messageType", (type) => {
      element.querySelector(":scope > .gtk-icon")?.remove();
      element.prepend(createIcon(ICONS[type]));
      element.dataset.type = type;
    });
    this.bind("text", (text) => (this.title = text));
    this.bind("secondaryText", (label) => detail.set({ label, visible: label !== "" }));
    const labels = {
      cancel: gettext("_Cancel"),
      no: gettext("_No"),
      close: gettext("_Close"),
      ok: gettext("_OK"),
      yes: gettext("_Yes"),
    };
    for (const [id, label] of Object.entries(labels).filter(([name]) => buttons.split("-").includes(name))) {
      this.addButton(label, id);
      this.defaultResponse = id;
    }
    this.set(properties);
  }
}
