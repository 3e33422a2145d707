import { Accelerator } from "./accelerator.js";
import { GObject, type Properties } from "./g-object.js";
import { parseMnemonic } from "./mnemonic.js";

const withLabel = <Given extends object>(given: string | Given): Given | { label: string } =>
  typeof given === "string" ? { label: given } : given;

/** A command or a submenu. An underscore in its label marks the mnemonic. */
export class MenuItem extends GObject {
  static override readonly signalNames: readonly string[] = ["activate"];
  declare readonly signals: { activate: [] };

  readonly kind: "plain" | "check" | "radio" | "separator" = "plain";
  /** An underscore marks its mnemonic. */
  label = "";
  /** Such as `<Primary>s`. */
  accelerator: string | undefined;
  tooltipText = "";
  sensitive = true;
  visible = true;
  submenu: Menu | undefined;
  /** The menu that it is in. */
  readonly parent: Menu | undefined;

  constructor(properties: string | Properties<MenuItem> = {}) {
    super();
    const changed = (): unknown => this.parent?.emit("changed");
    for (const name of ["tooltipText", "sensitive", "visible", "submenu"] as const) this.bind(name, changed);
    this.bind("label", changed, String);
    this.bind("accelerator", changed, (text) => (text && new Accelerator(text).label ? text : undefined));
    this.set(withLabel(properties));
  }

  /** The label with no underscores. */
  get text(): string {
    return parseMnemonic(this.label).text;
  }

  /** Does what a click does, if it is sensitive. Gives what the handlers returned, so that async ones can be awaited. */
  activate(): unknown[] {
    return this.sensitive ? this.answersTo("activate") : [];
  }
}

/** A line between groups of items. */
export class SeparatorMenuItem extends MenuItem {
  override readonly kind = "separator";
}

/** A menu item that each activation switches on or off. */
export class CheckMenuItem extends MenuItem {
  static override readonly signalNames = ["toggled"];
  declare readonly signals: { activate: []; toggled: [] };

  override readonly kind: "check" | "radio" = "check";
  active = false;

  constructor(properties: string | Properties<CheckMenuItem> = {}) {
    super();
    this.bind("active", () => this.toggled(), Boolean);
    this.set(withLabel(properties));
  }

  override activate(): unknown[] {
    if (this.sensitive) this.active = this.kind === "radio" || !this.active;
    return super.activate();
  }

  /** @internal */
  protected toggled(): void {
    this.emit("toggled");
  }
}

const groups = new WeakMap<CheckMenuItem, RadioMenuItem[]>();

/** Of a group, one is active: at first the first. */
export class RadioMenuItem extends CheckMenuItem {
  override readonly kind = "radio";

  /** `group` is any other member of it. */
  constructor(properties: string | (Properties<CheckMenuItem> & { group?: RadioMenuItem }) = {}) {
    super();
    const { group, ...rest } = { group: undefined, ...withLabel(properties) };
    const members = (group && groups.get(group)) ?? [];
    groups.set(this, members);
    members.push(this);
    this.set({ active: members.length === 1 }).set(rest);
  }

  get group(): readonly RadioMenuItem[] {
    return groups.get(this) ?? [];
  }

  /** @internal */
  protected override toggled(): void {
    if (this.active) for (const other of this.group) if (other !== this) other.active = false;
    super.toggled();
  }
}

/** A list of items, as a submenu or a context menu. */
export class Menu extends GObject {
  static override readonly signalNames: readonly string[] = ["changed", "show"];
  /** `show` comes before it opens, which is the time to bring its items up to date. */
  declare readonly signals: { changed: []; show: [] };

  readonly #children: MenuItem[] = [];

  constructor(items: Iterable<MenuItem> = []) {
    super();
    for (const item of items) this.append(item);
  }

  get children(): readonly MenuItem[] {
    return this.#children;
  }

  append<Item extends MenuItem>(item: Item): Item {
    return this.insert(item, -1);
  }

  prepend<Item extends MenuItem>(item: Item): Item {
    return this.insert(item, 0);
  }

  /** A negative position is the end. The item leaves any menu that it was in. */
  insert<Item extends MenuItem>(item: Item, position: number): Item {
    if (typeof (item as Partial<MenuItem> | undefined)?.activate !== "function")
      throw new TypeError("a menu takes MenuItems");
    item.parent?.remove(item);
    this.#children.splice(position < 0 ? Infinity : position, 0, item);
    Object.assign(item, { parent: this });
    this.emit("changed");
    return item;
  }

  remove(item: MenuItem): void {
    if (item.parent !== this) return;
    this.#children.splice(this.#children.indexOf(item), 1);
    Object.assign(item, { parent: undefined });
    this.emit("changed");
  }

  /** @internal Every item that can be activated now, those of submenus too. */
  *reachable(seen = new Set<Menu>()): Generator<MenuItem> {
    if (seen.has(this)) return;
    seen.add(this);
    for (const item of this.#children) {
      if (!item.sensitive || !item.visible || item.kind === "separator") continue;
      if (item.submenu) yield* item.submenu.reachable(seen);
      else yield item;
    }
  }
}

/** The menus along the top of a window. `MenuBarView` shows it. */
export class MenuBar extends Menu {}
