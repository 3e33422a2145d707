import { attachContextMenu, Box, gettext as _, MenuBarView, Notebook, Paned, Window } from "@orogen/gtk-compat-ui";
import { showFailure } from "../dialogs/messages.js";
import { titleOf } from "../files/saving.js";
import { landscapePanel } from "../panels/landscape-panel.js";
import { statisticsPanel } from "../panels/statistics-panel.js";
import { stepsPanel } from "../panels/steps-panel.js";
import { remember, settings } from "../settings.js";
import type { Autosaver } from "../files/autosave.js";
import type { Viewport } from "../views/viewport.js";
import type { JobWorker } from "../work/job-worker.js";
import "./icons.js";
import { menusOf } from "./menus.js";
import { optionsBar } from "./options-bar.js";
import { noticeBar, statusBar } from "./status-bar.js";
import { toolbarOf } from "./toolbar.js";
import { Toolbox } from "./toolbox.js";

export function windowOf(viewport: Viewport, worker: JobWorker, autosaver: Autosaver): Window {
  const { editor } = viewport;
  const toolbox = new Toolbox(viewport);
  const window = new Window({ title: "Orogen Studio", colorScheme: settings.colorScheme as Window["colorScheme"] });
  const { bar, context } = menusOf(viewport, toolbox, window, autosaver);
  attachContextMenu(viewport.area, context);

  const panels = new Notebook();
  panels.appendPage(stepsPanel(editor), _("Steps"));
  const landscapePage = panels.appendPage(landscapePanel(viewport), _("Landscape"));
  panels.appendPage(statisticsPanel(editor, worker), _("Statistics"));
  const showShapes = (): unknown =>
    (viewport.showsShapes = panels.page === landscapePage || toolbox.current.group === "shape");
  panels.connect("switch-page", showShapes);
  toolbox.connect("notify::current", () => {
    if (toolbox.current.group === "shape") panels.page = landscapePage;
    showShapes();
  });

  const stage = new Box({ orientation: "vertical" }, [
    toolbarOf(viewport, toolbox),
    optionsBar(viewport, toolbox),
    viewport.area,
    noticeBar(editor),
  ]);
  const paned = new Paned({
    startChild: stage,
    endChild: panels,
    resizeStartChild: true,
    position: settings.panelWidth,
    vexpand: true,
  });
  paned.connect("notify::position", () => remember({ panelWidth: paned.position }));

  editor.connect("changed", () => (window.title = `${editor.isDirty ? "• " : ""}${titleOf(editor)} – Orogen Studio`));
  editor.connect("failed", (_, task, error) => showFailure(task, error));
  // Only the views of height show the palette.
  editor.connect("coloured", () => (viewport.style = viewport.view === viewport.relief ? "relief" : "height"));
  return window.set({
    titlebar: new MenuBarView(bar),
    child: new Box({ orientation: "vertical" }, [paned, statusBar(viewport, toolbox)]),
  });
}
