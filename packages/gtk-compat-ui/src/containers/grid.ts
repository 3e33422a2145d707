import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** Attach children in the order in which Tab should reach them. A column or row expands if a child in it does. */
export class Grid extends Widget {
  rowSpacing = 0;
  columnSpacing = 0;
  columnHomogeneous = false;
  readonly #places = new Map<Widget, readonly [column: number, row: number, width: number, height: number]>();

  constructor(properties: Properties<Grid> = {}) {
    super(create("div", { class: "gtk-grid" }));
    this.bind("rowSpacing", (pixels) => (this.element.style.rowGap = `${pixels}px`));
    this.bind("columnSpacing", (pixels) => (this.element.style.columnGap = `${pixels}px`));
    this.bind("columnHomogeneous", () => this.#layOut());
    this.set(properties);
  }

  attach<Child extends Widget>(child: Child, column: number, row: number, width = 1, height = 1): Child {
    if (![column, row, width - 1, height - 1].every((value) => Number.isInteger(value) && value >= 0))
      throw new RangeError(`a child cannot be at column ${column} and row ${row}, and span ${width}×${height}`);
    child.element.style.gridArea = `${row + 1} / ${column + 1} / span ${height} / span ${width}`;
    this.element.append(child.element);
    this.#places.set(child, [column, row, width, height]);
    this.#layOut();
    return child;
  }

  getChildAt(column: number, row: number): Widget | undefined {
    return [...this.#places].find(
      ([, [x, y, width, height]]) => column >= x && column < x + width && row >= y && row < y + height,
    )?.[0];
  }

  remove(child: Widget): void {
    if (!this.#places.delete(child)) return;
    child.element.style.gridArea = "";
    child.element.remove();
    this.#layOut();
  }

  #layOut(): void {
    const places = [...this.#places];
    const tracks = (axis: 0 | 1, expands: (child: Widget) => boolean): string =>
      Array.from({ length: Math.max(0, ...places.map(([, place]) => place[axis] + place[axis + 2]!)) }, (_, track) =>
        places.some(([child, place]) => place[axis] + place[axis + 2]! === track + 1 && expands(child))
          ? "minmax(0, 1fr)"
          : "auto",
      ).join(" ");
    this.element.style.gridTemplateColumns = tracks(0, (child) => child.hexpand || this.columnHomogeneous);
    this.element.style.gridTemplateRows = tracks(1, (child) => child.vexpand);
  }
}
