import type { Properties } from "../model/g-object.js";
import { consume, create, makeTabStop, setAttribute, steppedIndex } from "../widgets/dom.js";
import { Widget, widgetsOf } from "../widgets/widget.js";

/** Rows, of which one can be selected. A row is any widget with no controls in it. */
export class ListBox extends Widget {
  static override readonly signalNames = ["row-selected", "row-activated"];
  declare readonly signals: {
    destroy: [];
    "row-selected": [row: Widget | undefined, index: number];
    "row-activated": [row: Widget, index: number];
  };

  selectedRow: Widget | undefined;
  /** Otherwise it takes a double click, or Enter. */
  activateOnSingleClick = false;
  /** Shown while it has no rows. */
  placeholderText = "";

  constructor(properties: Properties<ListBox> = {}) {
    super(create("div", { class: "gtk-list", role: "listbox" }));
    const { element } = this;
    this.bind("placeholderText", (text) => (element.dataset.placeholder = text));
    this.bind("activateOnSingleClick");
    const selected = (row: Widget | undefined): void => {
      this.#mark();
      this.emit("row-selected", row, row ? this.rows.indexOf(row) : -1);
    };
    this.bind("selectedRow", selected, (row: Widget | undefined) => (row && this.rows.includes(row) ? row : undefined));
    this.set(properties);

    const indexAt = ({ target }: Event): number => this.#options.findIndex((option) => option.contains(target as Node));
    const activate = (index: number): unknown => index >= 0 && this.emit("row-activated", this.rows[index], index);
    for (const type of ["click", "contextmenu"])
      element.addEventListener(type, (event) => (this.selectedRow = this.rows[indexAt(event)] ?? this.selectedRow));
    element.addEventListener(
      "click",
      (event) => (this.activateOnSingleClick || event.detail === 2) && activate(indexAt(event)),
    );
    element.addEventListener("keydown", (event) => {
      const index = indexAt(event);
      const isActivating = event.key === "Enter" || event.key === " ";
      const next = isActivating ? index : steppedIndex(event.key, index, this.rows.length, "vertical");
      if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
      consume(event);
      this.selectedRow = this.rows[next];
      this.#options[next]?.focus();
      if (isActivating) activate(next);
    });
  }

  get rows(): Widget[] {
    return widgetsOf(this.#options.flatMap(({ firstElementChild }) => firstElementChild ?? []));
  }

  get #options(): HTMLElement[] {
    return [...this.element.children] as HTMLElement[];
  }

  append<Row extends Widget>(row: Row): Row {
    return this.insert(row, -1);
  }

  /** A negative position is the end. */
  insert<Row extends Widget>(row: Row, position: number): Row {
    const option = create("div", { role: "option" }, row.element);
    this.element.insertBefore(option, this.#options[position] ?? null);
    row.connect("destroy", () => this.remove(row));
    this.#mark();
    return row;
  }

  remove(row: Widget): void {
    const index = this.rows.indexOf(row);
    const hadFocus = this.#options[index]?.contains(document.activeElement);
    this.#options[index]?.remove();
    if (row === this.selectedRow) this.selectedRow = undefined;
    this.#mark();
    if (hadFocus) (this.#options[index] ?? this.#options.at(-1))?.focus();
  }

  removeAll(): void {
    this.element.replaceChildren();
    this.selectedRow = undefined;
  }

  override grabFocus(): void {
    this.#options.find(({ tabIndex }) => tabIndex === 0)?.focus();
  }

  #mark(): void {
    const options = this.#options;
    const selected = this.selectedRow?.element.parentElement;
    for (const option of options) setAttribute(option, "aria-selected", option === selected);
    makeTabStop(options, selected ?? options[0]);
  }
}
