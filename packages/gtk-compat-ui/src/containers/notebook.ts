import type { Properties } from "../model/g-object.js";
import { consume, create, idOf, makeTabStop, setAttribute, steppedIndex, writeLabel } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

interface Page {
  readonly child: Widget;
  readonly tab: HTMLElement;
  readonly panel: HTMLElement;
}

/** Pages under tabs. */
export class Notebook extends Widget {
  static override readonly signalNames = ["switch-page"];
  declare readonly signals: { destroy: []; "switch-page": [child: Widget, index: number] };

  /** The index of the one that is shown, or −1 if there is none. */
  page = -1;
  showTabs = true;
  readonly #pages: Page[] = [];

  constructor(properties: Properties<Notebook> = {}) {
    const tabs = create("div", { class: "gtk-tabs", role: "tablist" });
    super(create("div", { class: "gtk-notebook" }, tabs), tabs);
    this.bind(
      "page",
      () => this.#show(),
      (index) => Math.min(Math.max(index, 0), this.#pages.length - 1),
    );
    this.bind("showTabs", (isOn) => (tabs.hidden = !isOn));
    this.set(properties);
    tabs.addEventListener("keydown", (event) => {
      const next = steppedIndex(event.key, this.page, this.#pages.length, "horizontal");
      if (next === undefined) return;
      consume(event);
      this.page = next;
      this.grabFocus();
    });
  }

  getNPages(): number {
    return this.#pages.length;
  }

  getNthPage(index: number): Widget | undefined {
    return this.#pages[index]?.child;
  }

  /** Returns its index. An underscore in the label marks a mnemonic. */
  appendPage(child: Widget, label: string): number {
    const panel = create("div", { class: "gtk-bin", role: "tabpanel", hidden: "" }, child.element);
    const tab = create("button", {
      type: "button",
      role: "tab",
      tabindex: -1,
      "aria-selected": false,
      "aria-controls": idOf(panel),
    });
    const page = { child, tab, panel };
    writeLabel(tab, label, true);
    setAttribute(panel, "aria-labelledby", idOf(tab));
    tab.addEventListener("click", () => (this.page = this.#pages.indexOf(page)));
    this.control.append(tab);
    this.element.append(panel);
    this.#pages.push(page);
    this.page = Math.max(this.page, 0);
    return this.#pages.length - 1;
  }

  removePage(index: number): void {
    const shown = this.page;
    for (const { tab, panel } of this.#pages.splice(index, 1)) for (const part of [tab, panel]) part.remove();
    this.page = index < shown ? shown - 1 : shown;
    if (index === shown && this.page === shown) this.#show();
  }

  override grabFocus(): void {
    this.#pages[this.page]?.tab.focus();
  }

  #show(): void {
    const shown = this.#pages[this.page];
    for (const page of this.#pages) {
      page.panel.hidden = page !== shown;
      setAttribute(page.tab, "aria-selected", page === shown);
    }
    makeTabStop(
      this.#pages.map(({ tab }) => tab),
      shown?.tab,
    );
    if (shown) this.emit("switch-page", shown.child, this.page);
  }
}
