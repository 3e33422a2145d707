import { gettext } from "../model/catalog.js";
import type { Menu } from "../model/menu.js";
import { consume, create } from "../widgets/dom.js";
import type { Widget } from "../widgets/widget.js";
import { dismissOutside, Popup } from "./popup.js";

function open(menu: Menu, widget: Widget, box: DOMRect): Popup {
  const formerFocus = document.activeElement;
  const host = (widget.element.closest("dialog, main") ?? document.body).appendChild(
    create("div", { style: "display: contents" }),
  );
  const dismiss = (): void => {
    stop();
    popup.close();
    host.remove();
    if (formerFocus instanceof HTMLElement) formerFocus.focus();
  };
  const popup = new Popup(menu, gettext("Context menu"), host, { box, side: "below" }, { dismiss, back: dismiss });
  const stop = dismissOutside(host, dismiss);
  return popup;
}

/** Opens a menu at a place in the browser's window, or with none below the widget. */
export function popupMenu(menu: Menu, widget: Widget, at?: { readonly x: number; readonly y: number }): void {
  if (at) open(menu, widget, new DOMRect(at.x, at.y));
  else open(menu, widget, widget.element.getBoundingClientRect()).focusRow(0);
}

/** Opens the menu at a right click, the Menu key or Shift+F10. */
export function attachContextMenu(widget: Widget, menu: Menu): void {
  widget.element.addEventListener("contextmenu", (event) => {
    if (event.defaultPrevented) return;
    consume(event);
    popupMenu(menu, widget, { x: event.clientX + 1, y: event.clientY + 1 });
  });
  widget.element.addEventListener("keydown", (event) => {
    if (event.key !== "ContextMenu" && !(event.key === "F10" && event.shiftKey)) return;
    consume(event);
    const { left, top, width, height } = (event.target as Element).getBoundingClientRect();
    open(menu, widget, new DOMRect(left + width / 2, top + height / 2)).focusRow(0);
  });
}
