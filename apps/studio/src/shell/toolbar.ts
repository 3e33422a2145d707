import {
  Box,
  Button,
  ComboBox,
  gettext as _,
  Separator,
  ToggleButton,
  Toolbar,
  type Widget,
} from "@orogen/gtk-compat-ui";
import { exportLand } from "../dialogs/export-dialog.js";
import { chooseFiles } from "../files/opening.js";
import { saveProject } from "../files/saving.js";
import type { Style, Viewport } from "../views/viewport.js";
import { styleNames } from "./menus.js";
import type { Toolbox } from "./toolbox.js";

function button(iconName: string, tooltipText: string, run: () => unknown): Button {
  const made = new Button({ iconName, tooltipText, hasFrame: false });
  made.connect("clicked", () => void run());
  return made;
}

function toolButtons(toolbox: Toolbox): Widget[] {
  let group: ToggleButton | undefined;
  return toolbox.entries.flatMap((entry, index) => {
    const made = new ToggleButton({
      iconName: entry.id,
      accessibleLabel: entry.title,
      tooltipText: `${entry.title} (${entry.key.toUpperCase()})`,
      hasFrame: false,
      group,
      active: entry === toolbox.current,
    });
    group ??= made;
    made.connect("clicked", () => (toolbox.current = entry));
    toolbox.connect("notify::current", () => (made.active = entry === toolbox.current));
    return entry.group === toolbox.entries[index - 1]?.group ? [made] : [new Separator(), made];
  });
}

export function toolbarOf(viewport: Viewport, toolbox: Toolbox): Widget {
  const { editor } = viewport;
  const undo = button("edit-undo", _("Undo"), () => editor.travel(-1));
  const redo = button("edit-redo", _("Redo"), () => editor.travel(1));
  const styles = new ComboBox({ activeId: viewport.style, accessibleLabel: _("View") }, styleNames());
  styles.connect("changed", () => {
    viewport.style = styles.activeId as Style;
    styles.activeId = viewport.style;
  });
  viewport.connect("notify::style", () => (styles.activeId = viewport.style));
  editor.connect(
    "changed",
    () =>
      ([undo.sensitive, redo.sensitive] = [
        editor.history.neighbour(-1) !== undefined,
        editor.history.neighbour(1) !== undefined,
      ]),
  );
  return new Toolbar({ accessibleLabel: _("Tools") }, [
    button("document-open", _("Open"), () => chooseFiles(viewport)),
    button("document-save", _("Save"), () => saveProject(viewport)),
    button("document-export", _("Export"), () => exportLand(editor)),
    new Separator(),
    undo.set({ sensitive: false }),
    redo.set({ sensitive: false }),
    ...toolButtons(toolbox),
    new Box({ hexpand: true }),
    button("zoom-fit", _("Show All"), () => viewport.view.fit()),
    styles,
  ]);
}
