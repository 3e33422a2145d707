import { escapeMnemonic, Menu, MenuItem, RadioMenuItem, SeparatorMenuItem } from "@orogen/gtk-compat-ui";

// Short ways to write menus.

export function item(label: string, run: () => unknown, accelerator?: string): MenuItem {
  const made = new MenuItem({ label, accelerator });
  made.connect("activate", () => void run());
  return made;
}

export const separator = (): MenuItem => new SeparatorMenuItem();

export const submenu = (label: string, items: Iterable<MenuItem> | Menu): MenuItem =>
  new MenuItem({ label, submenu: items instanceof Menu ? items : new Menu(items) });

/** For the title of something that opens a dialog. */
export const opener = (title: string, tooltipText: string, run: () => unknown): MenuItem =>
  item(`${escapeMnemonic(title)}…`, run).set({ tooltipText });

/** `follow` gets a function to call with the value whenever that changes elsewhere. */
export function radios<Value>(
  choices: readonly (readonly [Value, label: string, accelerator?: string])[],
  choose: (value: Value) => unknown,
  follow: (show: (value: Value) => void) => void,
): MenuItem[] {
  const items: RadioMenuItem[] = [];
  for (const [value, label, accelerator] of choices) {
    items.push(new RadioMenuItem({ label, accelerator, group: items[0] }));
    items.at(-1)!.connect("activate", () => void choose(value));
  }
  follow((value) => items.forEach((each, index) => (each.active = choices[index]![0] === value)));
  return items;
}

export function refill(menu: Menu, items: readonly MenuItem[]): void {
  for (const old of [...menu.children]) menu.remove(old);
  for (const added of items) menu.append(added);
}
