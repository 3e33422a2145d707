import { CheckMenuItem, Menu, MenuBar, MenuItem, RadioMenuItem, SeparatorMenuItem, type Window } from "../index.js";
import { showDialog, showMessage } from "./dialogs.js";

export type Say = (text: string) => void;

function itemsOf(say: Say): (label: string, settings?: Partial<MenuItem>, act?: () => unknown) => MenuItem {
  return (label, settings, act) => {
    const item = new MenuItem({ label, ...settings });
    item.connect("activate", act ?? (() => say(`Chose ${item.text}`)));
    return item;
  };
}

export function editMenu(say: Say): Menu {
  const item = itemsOf(say);
  return new Menu([
    item("_Undo", { accelerator: "<Primary>z" }),
    item("_Redo", { accelerator: "<Primary><Shift>z", sensitive: false }),
    new SeparatorMenuItem(),
    item("_Delete", { accelerator: "Delete" }),
  ]);
}

export function menuBar(window: Window, say: Say): MenuBar {
  const item = itemsOf(say);
  const view = new Menu();
  const grid = new CheckMenuItem({ label: "Show _Grid", accelerator: "<Primary>g" });
  grid.connect("toggled", () => say(`Grid ${grid.active ? "on" : "off"}`));
  let group: RadioMenuItem | undefined;
  for (const [label, scheme] of [
    ["_System", "system"],
    ["_Light", "light"],
    ["_Dark", "dark"],
  ] as const) {
    group = view.append(new RadioMenuItem({ label, group }));
    group.connect("activate", () => (window.colorScheme = scheme));
  }
  for (const last of [new SeparatorMenuItem(), grid]) view.append(last);
  const file = new Menu([
    item("_Open…", { accelerator: "<Primary>o" }),
    item("Open _Recent", { submenu: new Menu([item("alps.tif"), item("canyon.png")]) }),
    item("_Save", { accelerator: "<Primary>s" }),
    new SeparatorMenuItem(),
    item("_Properties…", {}, () => showDialog(say)),
    item("_Close", {}, () => showMessage(say)),
  ]);
  return new MenuBar([
    item("_File", { submenu: file }),
    item("_Edit", { submenu: editMenu(say) }),
    item("_View", { submenu: view }),
  ]);
}
