import { escapeMnemonic, gettext as _, Menu, MenuBar, type MenuItem, type Window } from "@orogen/gtk-compat-ui";
import { exportLand } from "../dialogs/export-dialog.js";
import { showAbout, showGuide } from "../dialogs/help.js";
import { showUnsavedWork } from "../dialogs/unsaved-work.js";
import type { Editor } from "../editor.js";
import type { Autosaver } from "../files/autosave.js";
import { starterDocument } from "../files/documents.js";
import { chooseFiles } from "../files/opening.js";
import { exportRecipe, mayReplace, savePicture, saveProject } from "../files/saving.js";
import { LANGUAGES } from "../locales/languages.js";
import { VECTOR_FILES } from "../panels/landscape-panel.js";
import { remember, settings } from "../settings.js";
import { RELIEF_STYLES, type Style, type Viewport } from "../views/viewport.js";
import { item, radios, separator, submenu } from "./items.js";
import { landMenus } from "./land-menus.js";
import type { Toolbox } from "./toolbox.js";

export const styleNames = (): [Style, string][] => [
  ["height", _("2D Height")],
  ["shaded", _("2D Shaded")],
  ["contour", _("2D Contours")],
  ["tiled", _("2D Tiled")],
  ["wire", _("3D Wire")],
  ["relief", _("3D Height")],
  ["lit", _("3D Lit")],
];

/** Keeps an item's properties up to date with the editor. */
function following(editor: Editor, made: MenuItem, properties: () => object): MenuItem {
  for (const signal of ["changed", "notify::rerun", "notify::selection", "notify::isBusy"] as const)
    editor.connect(signal, () => made.set(properties()));
  return made.set(properties());
}

function travelItem(editor: Editor, way: -1 | 1): MenuItem {
  return following(
    editor,
    item("", () => editor.travel(way), way < 0 ? "<Primary>z" : "<Primary><Shift>z"),
    () => {
      const entry = editor.history.neighbour(way);
      const verb = way < 0 ? _("_Undo") : _("_Redo");
      // While a change is being made, Undo waits its turn and then takes that back.
      return {
        label: entry ? `${verb}: ${escapeMnemonic(entry.label)}` : verb,
        sensitive: entry !== undefined || editor.isBusy,
      };
    },
  );
}

function rerunItem(editor: Editor): MenuItem {
  return following(
    editor,
    item("", () => editor.rerun?.run(), "<Primary>f"),
    () => ({
      label: _("_Rerun Last") + (editor.rerun ? `: ${escapeMnemonic(editor.rerun.title)}` : ""),
      sensitive: editor.rerun !== undefined,
    }),
  );
}

function selectNoneItem(editor: Editor): MenuItem {
  return following(
    editor,
    item(_("Select _None"), () => (editor.selection = undefined), "<Primary><Shift>a"),
    () => ({ sensitive: editor.selection !== undefined }),
  );
}

function fileItems(viewport: Viewport, autosaver: Autosaver): MenuItem[] {
  const { editor } = viewport;
  return [
    item(
      _("_New"),
      async () => (await mayReplace(viewport)) && editor.replace(_("New"), () => starterDocument(editor)),
    ),
    item(_("_Open…"), () => chooseFiles(viewport), "<Primary>o"),
    item(_("Import Shapes…"), () => chooseFiles(viewport, VECTOR_FILES)),
    item(_("_Unsaved Work…"), () => showUnsavedWork(viewport, autosaver)),
    separator(),
    item(_("_Save"), () => saveProject(viewport), "<Primary>s"),
    item(_("Save _As…"), () => saveProject(viewport, true), "<Primary><Shift>s"),
    separator(),
    item(_("_Export…"), () => exportLand(editor), "<Primary>e"),
    item(_("Export _Recipe"), () => exportRecipe(editor)),
    item(_("Save _View as PNG"), () => savePicture(viewport)),
    item(_("_Print…"), () => print(), "<Primary>p"),
  ];
}

function styleItems(viewport: Viewport): MenuItem[] {
  const styles = styleNames();
  const items = radios(
    styles.map(([style, label], index) => [style, label, String(index + 1)] as const),
    (style) => (viewport.style = style),
    (show) => {
      viewport.connect("notify::style", () => show(viewport.style));
      show(viewport.style);
    },
  );
  viewport.connect("notify::has3d", () =>
    items.forEach((each, index) => (each.sensitive = viewport.has3d || !RELIEF_STYLES.includes(styles[index]![0]))),
  );
  return items;
}

function viewItems(viewport: Viewport, window: Window): MenuItem[] {
  const schemes = [
    ["system", _("As the System")],
    ["light", _("Light")],
    ["dark", _("Dark")],
  ] as const;
  const languages = [
    ["system", _("As the System")],
    ...Object.entries(LANGUAGES).map(([code, { name }]) => [code, name] as const),
  ] as const;
  const switchTo = (language: string): void => {
    remember({ language });
    location.reload();
  };
  return [
    ...styleItems(viewport),
    separator(),
    item(_("Zoom _In"), () => viewport.view.zoom(1.25), "plus"),
    item(_("Zoom _Out"), () => viewport.view.zoom(0.8), "minus"),
    item(_("Show _All"), () => viewport.view.fit(), "0"),
    separator(),
    submenu(
      _("_Theme"),
      radios(
        schemes,
        (colorScheme) => remember({ colorScheme: (window.colorScheme = colorScheme) }),
        (show) => show(window.colorScheme),
      ),
    ),
    submenu(
      _("_Language"),
      radios<string>(languages, switchTo, (show) => show(settings.language)),
    ),
  ];
}

export function menusOf(
  viewport: Viewport,
  toolbox: Toolbox,
  window: Window,
  autosaver: Autosaver,
): { bar: MenuBar; context: Menu } {
  const { editor } = viewport;
  const { generate, filter, plugins } = landMenus(viewport, () => rerunItem(editor));
  const tools = radios(
    toolbox.entries.map((entry) => [entry, entry.title, entry.key] as const),
    (entry) => (toolbox.current = entry),
    (show) => toolbox.connect("notify::current", () => show(toolbox.current)),
  );
  const bar = new MenuBar([
    submenu(_("_File"), fileItems(viewport, autosaver)),
    submenu(_("_Edit"), [travelItem(editor, -1), travelItem(editor, 1), selectNoneItem(editor), separator(), ...tools]),
    submenu(_("_Generate"), generate),
    submenu(_("F_ilter"), filter),
    submenu(_("_Plugins"), plugins),
    submenu(_("_View"), viewItems(viewport, window)),
    submenu(_("_Help"), [item(_("_Getting Started"), showGuide, "F1"), item(_("_About"), showAbout)]),
  ]);
  const context = new Menu([
    travelItem(editor, -1),
    travelItem(editor, 1),
    selectNoneItem(editor),
    separator(),
    submenu(_("_Generate"), generate),
    submenu(_("F_ilter"), filter),
    submenu(_("_View"), styleItems(viewport)),
    separator(),
    item(_("Show _All"), () => viewport.view.fit(), "0"),
    item(_("Save _View as PNG"), () => savePicture(viewport)),
  ]);
  return { bar, context };
}
