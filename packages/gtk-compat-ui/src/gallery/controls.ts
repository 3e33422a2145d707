import * as Gtk from "../index.js";
import { showDialog, showMessage } from "./dialogs.js";
import type { Say } from "./menus.js";

const column = (...children: Gtk.Widget[]): Gtk.Box => new Gtk.Box({ orientation: "vertical", spacing: 8 }, children);
const row = (...children: Gtk.Widget[]): Gtk.Box => new Gtk.Box({ spacing: 8 }, children);

function buttons(say: Say): Gtk.Widget {
  const dialog = new Gtk.Button({ label: "Dialog…", cssClasses: ["suggested-action"] });
  const message = new Gtk.Button("Message…");
  dialog.connect("clicked", () => showDialog(say));
  message.connect("clicked", () => showMessage(say));
  const flat = new Gtk.ToggleButton({ label: "2D", active: true });
  const deep = new Gtk.ToggleButton({ label: "3D", group: flat });
  deep.connect("toggled", () => say(deep.active ? "3D" : "2D"));
  const chooser = new Gtk.FileChooser({ selectMultiple: true });
  chooser.connect("file-set", (_, files) => say(`Got ${files.map(({ name }) => name).join(", ")}`));
  return column(
    row(dialog, message, new Gtk.Button({ label: "Insensitive", sensitive: false })),
    row(new Gtk.Box({ cssClasses: ["linked"] }, [flat, deep]), chooser),
  );
}

function choices(say: Say): Gtk.Widget {
  const metres = new Gtk.CheckButton({ label: "Metres", active: true });
  const all = [
    metres,
    new Gtk.CheckButton({ label: "Feet", group: metres }),
    new Gtk.CheckButton({ label: "_Wrap around", useUnderline: true, active: true }),
  ];
  for (const button of all)
    button.connect("toggled", ({ label, active }) => say(`${label.replace("_", "")} ${active ? "on" : "off"}`));
  return column(
    row(...all.slice(0, 2)),
    row(all[2]!, new Gtk.CheckButton({ label: "Some layers", inconsistent: true })),
  );
}

function values(say: Say): Gtk.Widget {
  const adjustment = new Gtk.Adjustment({ value: 24, upper: 90, stepIncrement: 0.5 });
  const entry = new Gtk.Entry({ placeholderText: "Untitled", hexpand: true });
  const combo = new Gtk.ComboBox({ activeId: "shaded" }, [
    ["height", "Height"],
    ["shaded", "Shaded"],
    ["contour", "Contours"],
  ]);
  const color = new Gtk.ColorButton({ rgba: Gtk.Color.parse("#e5a50a"), halign: "start" });
  adjustment.connect("value-changed", () => say(`Sun at ${adjustment.value}`));
  entry.connect("activate", () => say(`Named ${entry.text}`));
  combo.connect("changed", () => say(`Style ${combo.activeId ?? "none"}`));
  color.connect("color-set", () => say(`Colour ${String(color.rgba)}`));
  const fields = {
    _Name: entry,
    S_tyle: combo,
    _Altitude: new Gtk.SpinButton({ adjustment, digits: 1 }),
    _Sun: new Gtk.Scale({ adjustment, digits: 1, drawValue: true }),
    _Colour: color,
  };
  const grid = new Gtk.Grid({ rowSpacing: 8, columnSpacing: 14 });
  for (const [index, [label, field]] of Object.entries(fields).entries()) {
    grid.attach(new Gtk.Label({ label, useUnderline: true, mnemonicWidget: field }), 0, index);
    grid.attach(field, 1, index);
  }
  return grid;
}

function display(): Gtk.Widget {
  const known = new Gtk.ProgressBar({ fraction: 0.62, showText: true });
  const unknown = new Gtk.ProgressBar({ text: "Eroding…", showText: true });
  unknown.pulse();
  const area = new Gtk.DrawingArea({ heightRequest: 100, vexpand: true, accessibleLabel: "A profile of hills" });
  area.setDrawFunc((_, context, width, height) => {
    for (const ridge of [0, 1, 2]) {
      context.beginPath();
      for (let x = 0; x <= width; x++)
        context.lineTo(
          x,
          height * (0.3 + 0.22 * ridge + 0.14 * Math.sin(x / 47 + 2 * ridge) + 0.05 * Math.sin(x / 13 + ridge)),
        );
      for (const x of [width, 0]) context.lineTo(x, height);
      context.fillStyle = ["#99c1f1", "#62a0ea", "#1c71d8"][ridge]!;
      context.fill();
    }
  });
  return column(new Gtk.ProgressBarView(known), new Gtk.ProgressBarView(unknown), area);
}

export function controlsPage(say: Say): Gtk.Widget {
  const grid = new Gtk.Grid({ rowSpacing: 18, columnSpacing: 18, columnHomogeneous: true });
  const groups = {
    Buttons: buttons(say),
    Choices: choices(say),
    Values: values(say),
    "Progress and drawing": display(),
  };
  for (const [index, [label, child]] of Object.entries(groups).entries())
    grid.attach(new Gtk.Frame({ label, child }), index % 2, index >> 1);
  return grid;
}
