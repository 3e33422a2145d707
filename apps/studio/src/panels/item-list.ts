import {
  attachContextMenu,
  Box,
  Button,
  Label,
  ListBox,
  Menu,
  MenuItem,
  ScrolledWindow,
  Toolbar,
} from "@orogen/gtk-compat-ui";

export interface Row {
  readonly title: string;
  readonly detail: string;
  readonly isOff?: boolean;
}

export interface ListAction {
  readonly label: string;
  readonly icon: string;
  /** It gets the index of the selected row. */
  readonly run: (index: number) => unknown;
  /** By default, whenever a row is selected. */
  readonly applies?: (index: number) => boolean;
  /** The key that runs it while the list has the focus. Enter is also a double click. */
  readonly key?: "Enter" | "Delete";
}

/** Rows of two lines, with buttons and a context menu for the selected one. */
export class ItemList extends Box {
  readonly list: ListBox;
  #rows: string[] = [];
  readonly #refresh: () => void;

  constructor(name: string, placeholderText: string, actions: readonly ListAction[]) {
    super({ orientation: "vertical", vexpand: true });
    const list = (this.list = new ListBox({ accessibleLabel: name, placeholderText }));
    const applies = ({ applies = (index): boolean => index >= 0 }: ListAction): boolean => applies(this.selected);
    const run = (action: ListAction | undefined): unknown =>
      action && applies(action) && void action.run(this.selected);
    const controls = actions.map((action) => {
      const button = new Button({ iconName: action.icon, tooltipText: action.label, hasFrame: false });
      const item = new MenuItem(action.label);
      button.connect("clicked", () => run(action));
      item.connect("activate", () => run(action));
      return { action, button, item };
    });
    this.#refresh = () =>
      controls.forEach(({ action, button, item }) => (button.sensitive = item.sensitive = applies(action)));
    list.connect("row-selected", this.#refresh);
    list.connect("row-activated", () => run(actions.find(({ key }) => key === "Enter")));
    list.element.addEventListener(
      "keydown",
      ({ key }) => key === "Delete" && run(actions.find((action) => action.key === key)),
    );
    attachContextMenu(list, new Menu(controls.map(({ item }) => item)));
    this.append(new ScrolledWindow({ child: list, vexpand: true }));
    this.append(
      new Toolbar(
        { accessibleLabel: name, cssClasses: ["actions"] },
        controls.map(({ button }) => button),
      ),
    );
    this.#refresh();
  }

  get selected(): number {
    return this.list.selectedRow ? this.list.rows.indexOf(this.list.selectedRow) : -1;
  }

  set selected(index) {
    const { list } = this;
    list.selectedRow = list.rows[index];
    list.selectedRow?.element.scrollIntoView({ block: "nearest" });
  }

  /** Only the rows from the first that differs are made anew. A row that is added gets selected. */
  show(rows: readonly Row[]): void {
    const { list, selected } = this;
    const texts = rows.map((row) => JSON.stringify(row));
    const same = [...texts, ""].findIndex((text, index) => text !== this.#rows[index]);
    const hadFocus = list.element.contains(document.activeElement);
    for (const row of list.rows.slice(same)) list.remove(row);
    for (const { title, detail, isOff } of rows.slice(same)) {
      const lines = [
        new Label({ label: title, ellipsize: true, cssClasses: isOff ? ["off"] : [] }),
        new Label({ label: detail, ellipsize: true, cssClasses: ["caption", "dim-label"] }),
      ];
      list.append(new Box({ orientation: "vertical", tooltipText: detail }, lines));
    }
    if (same < Math.max(texts.length, this.#rows.length))
      this.selected = texts.length > this.#rows.length ? texts.length - 1 : Math.min(selected, texts.length - 1);
    this.#rows = texts;
    if (hadFocus) list.grabFocus();
    this.#refresh();
  }
}

export const swapped = <Item>(items: readonly Item[], index: number, other: number): Item[] =>
  items.with(index, items[other]!).with(other, items[index]!);
