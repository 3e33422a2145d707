import { Box } from "../containers/box.js";
import { Button } from "../controls/button.js";
import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { consume, create, idOf, setAttribute } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";
import { handleMnemonic } from "./mnemonics.js";

/** Escape and the close button answer `delete-event`. Any other text will do too. */
export type ResponseType = "ok" | "cancel" | "close" | "yes" | "no" | "apply" | "help" | "delete-event" | (string & {});

/** In pixels: how much of a dialog stays in the window when it is dragged. */
const KEPT = 48;

/** It can be dragged by its header. When it goes, the focus returns to where it was. */
export class Dialog extends Widget<HTMLDialogElement> {
  static override readonly signalNames = ["response"];
  declare readonly signals: { destroy: []; response: [id: ResponseType] };

  title = "";
  modal = true;
  /** In pixels, or −1. */
  defaultWidth = -1;
  /** What Enter answers. Its button stands out. */
  defaultResponse: ResponseType | undefined;
  readonly contentArea = new Box({ orientation: "vertical", spacing: 12, cssClasses: ["gtk-dialog-content"] });
  readonly #actions = new Box({ spacing: 8, cssClasses: ["gtk-dialog-actions"] });
  readonly #buttons = new Map<ResponseType, Button>();

  constructor(properties: Properties<Dialog> = {}) {
    super(create("dialog", { class: "gtk-dialog" }));
    const { element } = this;
    const heading = create("h2");
    const close = new Button({ iconName: "window-close", tooltipText: gettext("Close") });
    const header = create("div", { class: "gtk-header" }, heading, close.element);
    element.append(header, this.contentArea.element, this.#actions.element);
    setAttribute(element, "aria-labelledby", idOf(heading));
    this.bind("title", (title) => (heading.textContent = title));
    this.bind("modal");
    this.bind("defaultWidth", (pixels) => (element.style.width = pixels < 0 ? "" : `${pixels}px`));
    this.bind("defaultResponse", () => this.#markDefault());
    close.connect("clicked", () => this.response("delete-event"));
    element.addEventListener("cancel", (event) => {
      // A file input's own cancel bubbles up here.
      if (event.target !== element) return;
      event.preventDefault();
      this.response("delete-event");
    });
    element.addEventListener("keyup", (event) => handleMnemonic(element, event));
    element.addEventListener("keydown", (event) => this.#onKey(event));
    this.#dragBy(header);
    this.set(properties);
  }

  /** An underscore in the label marks a mnemonic. */
  addButton(label: string, id: ResponseType): Button {
    const button = this.#actions.append(new Button({ label, useUnderline: true }));
    button.connect("clicked", () => this.#answer(id));
    this.#buttons.set(id, button);
    this.#markDefault();
    return button;
  }

  setResponseSensitive(id: ResponseType, sensitive: boolean): void {
    this.#buttons.get(id)?.set({ sensitive });
  }

  response(id: ResponseType): void {
    this.emit("response", id);
  }

  /** It stays until it is closed or destroyed. */
  present(): void {
    if (this.element.open) return;
    document.body.append(this.element);
    if (this.modal) this.element.showModal();
    else this.element.show();
    const controls = this.contentArea.element.querySelectorAll<HTMLElement>(
      ':is(input, select, textarea, button, [tabindex]):not(:disabled, [tabindex="-1"])',
    );
    const first = [...controls].find((control) => control.checkVisibility() && !control.closest("[inert]"));
    (first ?? (this.#buttons.get(this.defaultResponse ?? "") ?? [...this.#buttons.values()][0])?.element)?.focus();
  }

  /** Presents it, and destroys it at the first response. */
  run(): Promise<ResponseType> {
    return new Promise((resolve) => {
      (this as Dialog).connect("response", (_, id) => {
        resolve(id);
        this.destroy();
      });
      this.connect("destroy", () => resolve("delete-event"));
      this.element.addEventListener("close", () => resolve("delete-event"));
      this.present();
    });
  }

  /** It can be presented again. */
  close(): void {
    this.element.close();
    this.element.remove();
  }

  override destroy(): void {
    this.close();
    super.destroy();
  }

  /** The default answer waits until all that is typed counts. */
  #answer(id: ResponseType): void {
    const wrong = [...this.contentArea.element.querySelectorAll("input")].find(
      (input) => input.validity.customError && !input.closest(":disabled, [inert]"),
    );
    if (wrong && id === this.defaultResponse) wrong.reportValidity();
    else this.response(id);
  }

  #markDefault(): void {
    for (const [id, { element }] of this.#buttons) element.classList.toggle("default", id === this.defaultResponse);
  }

  #onKey(event: KeyboardEvent): void {
    handleMnemonic(this.element, event);
    if (event.defaultPrevented || event.isComposing) return;
    const button = this.#buttons.get(this.defaultResponse ?? "");
    const isDefault =
      event.key === "Enter" &&
      button?.sensitive &&
      !(event.target as Element).matches("button, a, textarea, select, [type=color]");
    if (!isDefault && event.key !== "Escape") return;
    consume(event);
    this.#answer(isDefault ? this.defaultResponse! : "delete-event");
  }

  #dragBy(header: HTMLElement): void {
    let grip = [0, 0];
    header.addEventListener("pointerdown", ({ target, pointerId, clientX, clientY }) => {
      if ((target as Element).closest("button")) return;
      const { left, top } = this.element.getBoundingClientRect();
      grip = [clientX - left, clientY - top];
      header.setPointerCapture(pointerId);
    });
    header.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      if (!header.hasPointerCapture(pointerId)) return;
      const left = Math.min(Math.max(clientX - grip[0]!, KEPT - header.clientWidth), innerWidth - KEPT);
      const top = Math.min(Math.max(clientY - grip[1]!, 0), innerHeight - KEPT);
      Object.assign(this.element.style, { margin: "0", inset: `${top}px auto auto ${left}px` });
    });
  }
}
