import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { consume, create, setAttribute } from "../widgets/dom.js";
import { type Orientation, place, Widget } from "../widgets/widget.js";

/** In pixels: the move for an arrow key, and the least that a side keeps. */
const STEP = 16;
const LEAST = 48;

/** Two children, and a handle between them that the pointer and the arrow keys move. */
export class Paned extends Widget {
  orientation: Orientation = "horizontal";
  startChild: Widget | undefined;
  endChild: Widget | undefined;
  /** In pixels, the size of the child that does not resize with the paned. */
  position = 200;
  /** If so, `position` is the size of the end child. */
  resizeStartChild = false;

  constructor(properties: Properties<Paned> = {}) {
    const handle = create("div", { class: "gtk-paned-handle", role: "separator", tabindex: 0, "aria-valuemin": LEAST });
    const start = create("div", { class: "gtk-bin" });
    const end = create("div", { class: "gtk-bin" });
    super(create("div", { class: "gtk-paned" }, start, handle, end), handle);
    const isRow = (): boolean => this.orientation === "horizontal";
    const most = (): number =>
      Math.max((isRow() ? this.element.clientWidth : this.element.clientHeight) - LEAST, LEAST);
    const layOut = (): void => {
      const [fixed, free] = this.resizeStartChild ? [end, start] : [start, end];
      fixed.style.flex = `0 1 ${this.position}px`;
      free.style.flex = `1 0 ${LEAST}px`;
      this.element.dataset.orientation = this.orientation;
      setAttribute(handle, "aria-orientation", isRow() ? "vertical" : "horizontal");
      setAttribute(handle, "aria-valuenow", this.position);
      setAttribute(handle, "aria-valuemax", Math.max(most(), this.position));
    };
    for (const name of ["orientation", "position", "resizeStartChild"] as const) this.bind(name, layOut);
    this.bind("startChild", (child) => place(start, child));
    this.bind("endChild", (child) => place(end, child));
    this.set({ accessibleLabel: gettext("Resize") }).set(properties);

    const moveTo = (pixels: number): void =>
      void (this.position = Math.round(Math.min(Math.max(pixels, LEAST), most())));
    handle.addEventListener("focus", layOut);
    handle.addEventListener("pointerdown", (event) => {
      event.preventDefault();
      handle.setPointerCapture(event.pointerId);
    });
    handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      if (!handle.hasPointerCapture(pointerId)) return;
      const { left, top, right, bottom } = this.element.getBoundingClientRect();
      if (this.resizeStartChild) moveTo(isRow() ? right - clientX : bottom - clientY);
      else moveTo(isRow() ? clientX - left : clientY - top);
    });
    handle.addEventListener("keydown", (event) => {
      const moves: Record<string, number | undefined> = {
        Home: -Infinity,
        End: Infinity,
        ...(isRow() ? { ArrowLeft: -STEP, ArrowRight: STEP } : { ArrowUp: -STEP, ArrowDown: STEP }),
      };
      const move = moves[event.key];
      if (move === undefined) return;
      consume(event);
      moveTo(this.position + (this.resizeStartChild ? -move : move));
    });
  }
}
