import "../../theme/adwaita.css";
import * as Gtk from "../index.js";
import { controlsPage } from "./controls.js";
import { SCHEMA } from "./dialogs.js";
import { editMenu, menuBar } from "./menus.js";

const statusbar = new Gtk.Statusbar();
const say = (text: string): void => statusbar.push(statusbar.getContextId("gallery"), text);

const toolbar = new Gtk.Toolbar({ accessibleLabel: "Tools" });
const tools = {
  New: "document-new",
  Open: "document-open",
  Save: "document-save",
  Undo: "edit-undo",
  Redo: "edit-redo",
};
for (const [tooltipText, iconName] of Object.entries(tools)) {
  if (tooltipText === "Undo") toolbar.append(new Gtk.Separator());
  toolbar
    .append(new Gtk.Button({ iconName, tooltipText, sensitive: tooltipText !== "Redo" }))
    .connect("clicked", () => say(`Clicked ${tooltipText}`));
}

const list = new Gtk.ListBox({ accessibleLabel: "Steps" });
const steps = ["Mountains", "Erode", "Terrace", "Rivers", "Sea level"];
for (const step of steps) list.append(new Gtk.Label(step));
list.selectedRow = list.rows[1];
list.connect("row-selected", (_, __, index) => say(`Selected ${steps[index] ?? "nothing"}`));
list.connect("row-activated", (_, __, index) => say(`Activated ${steps[index]!}`));
Gtk.attachContextMenu(list, editMenu(say));

const form = new Gtk.SchemaForm(SCHEMA, { halign: "start", widthRequest: 520 });
form.connect("changed", () => say(JSON.stringify(form.values)));

const notebook = new Gtk.Notebook({ accessibleLabel: "Pages" });
for (const [label, child] of Object.entries({ C_ontrols: controlsPage(say), Fo_rm: form })) {
  child.set({ marginTop: 18, marginBottom: 18, marginStart: 18, marginEnd: 18 });
  notebook.appendPage(new Gtk.ScrolledWindow({ child }), label);
}

const paned = new Gtk.Paned({ startChild: new Gtk.ScrolledWindow({ child: list }), endChild: notebook, vexpand: true });
const window = new Gtk.Window({
  title: "Widget gallery",
  child: new Gtk.Box({ orientation: "vertical" }, [toolbar, paned, statusbar]),
});
window.titlebar = new Gtk.MenuBarView(menuBar(window, say));
window.present();
say("Ready");
