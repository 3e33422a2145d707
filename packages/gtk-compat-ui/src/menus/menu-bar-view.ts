import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import type { MenuBar, MenuItem } from "../model/menu.js";
import { consume, create, makeTabStop, setAttribute, steppedIndex, writeLabel } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";
import { isModalOpen, isTyping } from "../windows/mnemonics.js";
import { acceleratorOf, dismissOutside, Popup } from "./popup.js";

/** With Control or Command, these belong to a text field that has the focus. */
const EDITING_KEYS = /^([acvxyz]|Arrow\w+|Home|End|Delete|Backspace)$/i;

/** Shows a menu bar, and makes its accelerators work on the whole page. F10 opens it. */
export class MenuBarView extends Widget {
  readonly #items = new Map<HTMLElement, MenuItem>();
  #open: { readonly title: HTMLElement; readonly close: () => void } | undefined;
  #formerFocus: Element | null = null;

  constructor(
    readonly model: MenuBar,
    properties: Properties<MenuBarView> = {},
  ) {
    const bar = create("div", { class: "gtk-menubar", role: "menubar" });
    super(create("div", {}, bar), bar);
    this.follow(model, ["changed"], () => this.#build());
    this.#build();
    bar.addEventListener("keydown", (event) => this.#onTitleKey(event));
    addEventListener("keydown", (event) => this.#onPageKey(event), { signal: this.lifetime.signal });
    this.lifetime.signal.addEventListener("abort", () => this.#dismiss());
    this.set({ accessibleLabel: gettext("Main menu") }).set(properties);
  }

  get #titles(): HTMLElement[] {
    return [...this.#items.keys()];
  }

  #build(): void {
    this.#dismiss();
    this.#items.clear();
    for (const item of this.model.children.filter(({ visible, kind }) => visible && kind !== "separator")) {
      const title = create("div", {
        role: "menuitem",
        "aria-disabled": !item.sensitive || undefined,
        ...(item.submenu && { "aria-haspopup": "menu", "aria-expanded": false }),
      });
      writeLabel(title, item.label, true);
      // The focus stays where it is, to come back to.
      title.addEventListener("mousedown", (event) => event.preventDefault());
      title.addEventListener("click", ({ detail }) => this.#toggle(title, detail === 0));
      title.addEventListener("pointerenter", () => {
        if (this.#open && this.#open.title !== title && item.submenu) this.#show(title);
      });
      this.#items.set(title, item);
    }
    this.control.replaceChildren(...this.#titles);
    makeTabStop(this.#titles, this.#titles[0]);
  }

  #toggle(title: HTMLElement, isByKey: boolean): void {
    const item = this.#items.get(title)!;
    if (this.#open?.title === title || !item.submenu) this.#dismiss();
    else this.#show(title, isByKey ? 0 : undefined);
    if (!item.submenu) item.activate();
  }

  #show(title: HTMLElement, row?: number): void {
    if (!this.#open) this.#formerFocus = document.activeElement;
    this.#open?.close();
    this.#open = undefined;
    const { submenu, sensitive, text } = this.#items.get(title)!;
    if (!submenu || !sensitive) {
      title.focus();
      return;
    }
    const dismiss = (): void => this.#dismiss();
    const sideways = (step: number): void =>
      this.#show(this.#titles.at((this.#titles.indexOf(title) + step) % this.#titles.length)!, 0);
    const popup = new Popup(
      submenu,
      text,
      this.element,
      { box: title.getBoundingClientRect(), side: "below" },
      { dismiss, back: dismiss, sideways },
    );
    const stop = dismissOutside(this.element, dismiss);
    const close = (): void => {
      stop();
      popup.close();
      setAttribute(title, "aria-expanded", false);
    };
    this.#open = { title, close };
    setAttribute(title, "aria-expanded", true);
    if (row !== undefined) popup.focusRow(row);
  }

  #dismiss(): void {
    if (!this.#open) return;
    this.#open.close();
    this.#open = undefined;
    if (this.#formerFocus instanceof HTMLElement) this.#formerFocus.focus();
  }

  #onTitleKey(event: KeyboardEvent): void {
    const titles = this.#titles;
    const title = event.target as HTMLElement;
    const next = titles[steppedIndex(event.key, titles.indexOf(title), titles.length, "horizontal") ?? -1];
    if (!next && !["Enter", " ", "ArrowDown", "ArrowUp"].includes(event.key)) return;
    consume(event);
    makeTabStop(titles, next ?? title);
    if (next) next.focus();
    else if (event.key.startsWith("Arrow")) this.#show(title, event.key === "ArrowUp" ? -1 : 0);
    else this.#toggle(title, true);
  }

  #onPageKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || !this.element.isConnected || !this.sensitive || isModalOpen(this.element)) return;
    const hasCommand = event.ctrlKey || event.metaKey;
    if (isTyping(event) && (hasCommand ? EDITING_KEYS.test(event.key) : !event.altKey && !/^F\d/.test(event.key)))
      return;
    const item = [...this.model.reachable()].find((candidate) => acceleratorOf(candidate)?.matches(event));
    const first = event.key === "F10" && !event.shiftKey ? this.#titles[0] : undefined;
    if (item ?? first) consume(event);
    // What has been typed into a spin button counts before the command reads it.
    if (item && (event.target as HTMLInputElement).type === "number") event.target!.dispatchEvent(new Event("change"));
    if (item) item.activate();
    else if (first) this.#show(first, 0);
  }
}
