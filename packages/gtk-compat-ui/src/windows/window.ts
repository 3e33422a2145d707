import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { place, Widget } from "../widgets/widget.js";
import { handleMnemonic, isModalOpen } from "./mnemonics.js";

/** The page itself: once presented, it fills the browser's window and gives it its title. */
export class Window extends Widget {
  static override readonly signalNames = ["close-request"];
  /** A handler of `close-request` that returns `true` keeps it open. If the user leaves the page, the browser then asks. */
  declare readonly signals: { destroy: []; "close-request": [] };

  title = "";
  /** Stands at the start of the header, as a menu bar may. */
  titlebar: Widget | undefined;
  child: Widget | undefined;
  /** By default, that of the system. */
  colorScheme: "system" | "light" | "dark" = "system";

  constructor(properties: Properties<Window> = {}) {
    const start = create("div", { class: "gtk-bin" });
    const heading = create("h1");
    const main = create("main", { class: "gtk-bin" });
    super(create("div", { class: "gtk-window" }, create("header", { class: "gtk-header" }, start, heading), main));
    const {
      element,
      lifetime: { signal },
    } = this;
    this.bind("title", (title) => {
      heading.textContent = title;
      if (element.isConnected) document.title = title;
    });
    this.bind("titlebar", (widget) => place(start, widget));
    this.bind("child", (child) => place(main, child));
    this.bind("colorScheme", (scheme) => (document.documentElement.dataset.colorScheme = scheme));
    const onKey = (event: KeyboardEvent): void => {
      if (element.isConnected && !isModalOpen(element)) handleMnemonic(element, event);
    };
    for (const type of ["keydown", "keyup"] as const) addEventListener(type, onKey, { signal });
    addEventListener("blur", () => element.classList.remove("mnemonics-visible"), { signal });
    addEventListener(
      "beforeunload",
      (event) => {
        if (this.emit("close-request")) event.preventDefault();
      },
      { signal },
    );
    this.set(properties);
  }

  present(): void {
    if (!this.element.isConnected) document.body.append(this.element);
    document.title = this.title;
  }

  close(): void {
    if (!this.emit("close-request")) this.destroy();
  }
}
