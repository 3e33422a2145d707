import { Accelerator } from "../model/accelerator.js";
import type { Menu, MenuItem } from "../model/menu.js";
import { consume, create, mnemonicsIn, setAttribute, steppedIndex, writeLabel } from "../widgets/dom.js";
import { createIcon } from "../widgets/icons.js";

export const acceleratorOf = ({ accelerator }: MenuItem): Accelerator | undefined =>
  accelerator ? new Accelerator(accelerator, { isMac: /Mac|iP/.test(navigator.userAgent) }) : undefined;

export interface PopupOwner {
  /** Closes every level. */
  readonly dismiss: () => void;
  /** Closes this level. */
  readonly back: () => void;
  /** Left or right was pressed, and no submenu took it. */
  readonly sideways?: (step: -1 | 1) => void;
}

/** What a popup opens beside: below it, or to its right. */
export interface Anchor {
  readonly box: Pick<DOMRect, "left" | "top" | "right" | "bottom">;
  readonly side: "below" | "beside";
}

const ROLES = { plain: "menuitem", check: "menuitemcheckbox", radio: "menuitemradio" };
/** In milliseconds: the pointer may cross other rows on its way into a submenu. */
const LINGER = 200;
/** In pixels: the menu's padding, and the room kept to the window's edge. */
const MARGIN = 6;

function rowFor(item: MenuItem): HTMLElement {
  if (item.kind === "separator") return create("div", { role: "separator" });
  const label = create("span");
  const accelerator = acceleratorOf(item);
  writeLabel(label, item.label, true);
  const attributes = {
    role: ROLES[item.kind],
    tabindex: -1,
    title: item.tooltipText || undefined,
    "aria-disabled": !item.sensitive || undefined,
    "aria-checked": (item as { active?: boolean }).active,
    "aria-keyshortcuts": accelerator?.ariaLabel,
    ...(item.submenu && { "aria-haspopup": "menu", "aria-expanded": false }),
  };
  const end = item.submenu ? createIcon("go-next") : create("kbd", { "aria-hidden": true }, accelerator?.label ?? "");
  return create("div", attributes, createIcon("object-select"), label, end);
}

/** The visible items, with no separator at either end or after another. */
function shownItems({ children }: Menu): MenuItem[] {
  const visible = children.filter((item) => item.visible);
  const lastPlain = visible.findLastIndex(({ kind }) => kind !== "separator");
  return visible.filter(
    ({ kind }, at) => kind !== "separator" || (at > 0 && at < lastPlain && visible[at - 1]!.kind !== "separator"),
  );
}

/** One open level of a menu. It is made from the model each time that it opens. */
export class Popup {
  readonly element = create("div", { class: "gtk gtk-menu", role: "menu", popover: "manual", tabindex: -1 });
  readonly #items = new Map<HTMLElement, MenuItem>();
  readonly #owner: PopupOwner;
  #open: { readonly row: HTMLElement; readonly popup: Popup } | undefined;
  #timer: number | undefined;

  /** It goes into `host`, so that it works within a modal dialog too. */
  constructor(menu: Menu, name: string, host: Element, anchor: Anchor, owner: PopupOwner) {
    const { element } = this;
    this.#owner = owner;
    menu.emit("show");
    for (const item of shownItems(menu)) {
      const row = element.appendChild(rowFor(item));
      if (item.kind === "separator") continue;
      this.#items.set(row, item);
      row.addEventListener("click", (event) => this.#choose(row, event.detail === 0));
      row.addEventListener("pointermove", () => this.#hover(row));
    }
    element.ariaLabel = name;
    element.addEventListener("keydown", (event) => this.#onKey(event));
    element.addEventListener("contextmenu", consume);
    element.addEventListener("pointerleave", () => clearTimeout(this.#timer));
    host.append(element);
    element.showPopover();
    this.#place(anchor);
    element.focus();
  }

  focusRow(index: number): void {
    [...this.#items.keys()].at(index)?.focus();
    this.element.classList.add("mnemonics-visible");
  }

  close(): void {
    this.#closeSubmenu();
    this.element.remove();
  }

  #place({ box, side }: Anchor): void {
    const { element } = this;
    if (side === "below" && box.bottom > box.top)
      element.style.maxHeight = `${Math.max(innerHeight - box.bottom - MARGIN, 160)}px`;
    const { offsetWidth: width, offsetHeight: height } = element;
    const beside = box.right + width > innerWidth ? box.left - width : box.right;
    const [x, y] = side === "below" ? [box.left, box.bottom] : [beside, box.top - MARGIN];
    element.style.left = `${Math.max(Math.min(x, innerWidth - width - MARGIN), 0)}px`;
    element.style.top = `${Math.max(Math.min(y, innerHeight - height - MARGIN), 0)}px`;
  }

  #closeSubmenu(): void {
    clearTimeout(this.#timer);
    if (this.#open) setAttribute(this.#open.row, "aria-expanded", false);
    this.#open?.popup.close();
    this.#open = undefined;
  }

  #openSubmenu(row: HTMLElement): Popup | undefined {
    if (this.#open?.row === row) return this.#open.popup;
    const { submenu, sensitive, text } = this.#items.get(row)!;
    this.#closeSubmenu();
    row.focus();
    if (!submenu || !sensitive) return undefined;
    const back = (): void => {
      row.focus();
      this.#closeSubmenu();
    };
    const sideways = (step: -1 | 1): void => (step < 0 ? back() : this.#owner.sideways?.(step));
    const anchor = { box: row.getBoundingClientRect(), side: "beside" } as const;
    this.#open = {
      row,
      popup: new Popup(submenu, text, this.element.parentElement!, anchor, {
        dismiss: this.#owner.dismiss,
        back,
        sideways,
      }),
    };
    setAttribute(row, "aria-expanded", true);
    return this.#open.popup;
  }

  #hover(row: HTMLElement): void {
    clearTimeout(this.#timer);
    if (this.#open) this.#timer = setTimeout(() => this.#openSubmenu(row), LINGER);
    else this.#openSubmenu(row);
  }

  #choose(row: HTMLElement, isByKey: boolean): void {
    const item = this.#items.get(row)!;
    if (!item.sensitive) return;
    const popup = this.#openSubmenu(row);
    if (isByKey) popup?.focusRow(0);
    if (popup) return;
    // First, so that a dialog that the item opens gives the focus back to the right place.
    this.#owner.dismiss();
    item.activate();
  }

  #onKey(event: KeyboardEvent): void {
    const rows = [...this.#items.keys()];
    const { key } = event;
    const row = rows.find((candidate) => candidate === event.target);
    const index = row ? rows.indexOf(row) : -1;
    const next = steppedIndex(key, index, rows.length, "vertical");
    if (key === "Tab" || event.ctrlKey || event.metaKey) {
      if (!["Control", "Meta", "Shift"].includes(key)) this.#owner.dismiss();
      return;
    }
    consume(event);
    if (next !== undefined) this.focusRow(next);
    else if (key === "Escape") this.#owner.back();
    else if (key === "F10") this.#owner.dismiss();
    else if (row && (key === "Enter" || key === " " || (key === "ArrowRight" && this.#items.get(row)!.submenu)))
      this.#choose(row, true);
    else if (key === "ArrowLeft" || key === "ArrowRight") this.#owner.sideways?.(key === "ArrowLeft" ? -1 : 1);
    else if (key.length === 1) this.#type(event, [...rows.slice(index + 1), ...rows.slice(0, index + 1)]);
  }

  /** A mnemonic that is unique chooses its item. Otherwise a letter goes to the next row that has it, or starts with it. */
  #type(event: KeyboardEvent, rows: readonly HTMLElement[]): void {
    const marked = mnemonicsIn(this.element, event).map((label) => label.parentElement!);
    const starts = (row: HTMLElement): boolean =>
      this.#items.get(row)!.text.toLowerCase().startsWith(event.key.toLowerCase());
    if (marked.length === 1) this.#choose(marked[0]!, true);
    else rows.find((row) => (marked.length > 0 ? marked.includes(row) : starts(row)))?.focus();
  }
}

/** Calls `dismiss` at a press outside `inside`, and when the window changes, until the returned function is called. */
export function dismissOutside(inside: Element, dismiss: () => void): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const onPress = ({ target }: Event): void => {
    if (!inside.contains(target as Node)) dismiss();
  };
  addEventListener("pointerdown", onPress, { ...options, capture: true });
  for (const type of ["blur", "resize"]) addEventListener(type, dismiss, options);
  return () => controller.abort();
}
