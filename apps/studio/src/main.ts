import "./studio.css";
import { gettext as _ } from "@orogen/gtk-compat-ui";
import { showUnexpected } from "./dialogs/messages.js";
import { previewWorker } from "./dialogs/preview.js";
import { showUnsavedWork } from "./dialogs/unsaved-work.js";
import { Editor } from "./editor.js";
import { Autosaver } from "./files/autosave.js";
import { starterDocument } from "./files/documents.js";
import { acceptDrops, fetchNamedFile, openFiles } from "./files/opening.js";
import { restorePlugins } from "./files/plugins.js";
import { preparePrinting } from "./files/saving.js";
import { useLanguage } from "./locales/languages.js";
import { settings } from "./settings.js";
import { showUncaught } from "./shell/last-resort.js";
import { windowOf } from "./shell/window.js";
import { Viewport } from "./views/viewport.js";
import { JobWorker } from "./work/job-worker.js";

showUncaught(globalThis, showUnexpected);
await useLanguage(settings.language);
const editor = new Editor();
const viewWorker = new JobWorker();
const viewport = new Viewport(editor, viewWorker);
const autosaver = new Autosaver(editor);
const window = windowOf(viewport, viewWorker, autosaver);
window.connect("close-request", () => autosaver.isBehind);
window.present();

/** Gives the file that is to be opened, if there is one. */
async function start(): Promise<File | undefined> {
  await restorePlugins(editor);
  const file = await fetchNamedFile(editor);
  if (!(await autosaver.recover(file !== undefined))) {
    const starter = await starterDocument(editor);
    await editor.replace(_("New"), () => starter);
  }
  autosaver.start();
  for (const worker of [editor.worker, previewWorker]) worker.warm();
  return file;
}

window.element.ariaBusy = "true";
const started = start();
acceptDrops(async (files) => started.then(() => openFiles(viewport, files)));
preparePrinting(viewport);
const file = await started;
window.element.ariaBusy = "false";
if (file) await openFiles(viewport, [file]);
await showUnsavedWork(viewport, autosaver, true);
