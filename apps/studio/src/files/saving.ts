import { FileChooser, gettext as _ } from "@orogen/gtk-compat-ui";
import { ask, askName } from "../dialogs/messages.js";
import { safeName } from "../document/document.js";
import type { Editor } from "../editor.js";
import type { Viewport } from "../views/viewport.js";

export const titleOf = ({ document }: Editor): string => document.name || _("Untitled");

/** A project is a download, as browsers have no other way in common. Returns whether it was made. */
export async function saveProject({ editor, view, relief }: Viewport, asksName = false): Promise<boolean> {
  const name =
    asksName || !editor.document.name ? await askName(_("Save Project"), titleOf(editor)) : editor.document.name;
  if (name === undefined) return false;
  if (name !== editor.document.name)
    await editor.commit(_("Rename"), (document) => ({ ...document, name: name.replace(/\.orogen$/i, "") }));
  const isSaved = await editor.task(_("Save"), async (work) => {
    const { document, landscape } = editor;
    const keepsCamera = relief.hasMoved || (view === relief && !document.scene.view?.camera);
    const scene = { ...editor.scene, view: { ...document.scene.view, ...(keepsCamera && relief.viewpoint) } };
    const file = await editor.worker.call(
      "exportLand",
      { document: { ...document, scene }, field: landscape.field, name: `${safeName(document.name)}.orogen` },
      work,
    );
    FileChooser.save(file.name, file.bytes);
    editor.saved = document;
    return true;
  });
  return isSaved ?? false;
}

/** Whether the document may go: it is saved, or the user has said so. */
export async function mayReplace(viewport: Viewport): Promise<boolean> {
  const { editor } = viewport;
  await editor.settled();
  if (!editor.isDirty) return true;
  const answer = await ask(
    _("Save “{name}” first?", { name: titleOf(editor) }),
    _("Its changes will be lost if you do not."),
    { discard: _("_Discard"), save: _("_Save") },
  );
  return answer === "discard" || (answer === "save" && (await saveProject(viewport)));
}

export function exportRecipe(editor: Editor): Promise<unknown> {
  return editor.task(_("Export"), async (work) => {
    const file = await editor.worker.call(
      "exportRecipe",
      { name: safeName(titleOf(editor)), document: editor.document, field: editor.landscape.field },
      work,
    );
    FileChooser.save(file.name, file.bytes);
    const needed = editor.plugins.plugins.filter(({ generators, operators }) =>
      [...generators, ...operators].some(({ id }) => editor.document.steps.some(({ use }) => use === id)),
    );
    const isZip = file.name.endsWith(".zip");
    const command = [
      `orogen bake ${isZip ? "recipe.json" : file.name} --out out`,
      ...needed.map(({ name }) => `--plugin ${name}`),
    ].join(" ");
    work.onNotice(
      isZip
        ? _("To make the same heights, unzip it and run: {command}", { command })
        : _("To make the same heights, run: {command}", { command }),
    );
  });
}

export function savePicture(viewport: Viewport): void {
  viewport.capture().toBlob((blob) => blob && FileChooser.save(`${safeName(titleOf(viewport.editor))}-view.png`, blob));
}

/** However printing is started, the page is the view alone. */
export function preparePrinting(viewport: Viewport): void {
  addEventListener("beforeprint", () => {
    const sheet = document.body.appendChild(Object.assign(viewport.capture(), { className: "sheet" }));
    addEventListener("afterprint", () => sheet.remove(), { once: true });
  });
}
