import { raw } from "@orogen/formats";
import { FileChooser, gettext as _ } from "@orogen/gtk-compat-ui";
import { addLayer } from "../dialogs/landscape-dialogs.js";
import { askStep } from "../dialogs/step-dialog.js";
import { stemOf } from "../document/document.js";
import type { Editor } from "../editor.js";
import type { Viewport } from "../views/viewport.js";
import type { Bundle } from "../work/file-jobs.js";
import { documentOfLand, documentReading } from "./documents.js";
import { addPlugin } from "./plugins.js";
import { documentOfRecipe } from "./recipe-documents.js";
import { mayReplace } from "./saving.js";
import { bundleOf, type Contents, contentsOf, type Kind, kindOf } from "./sorting.js";

const opening = (name: string): string => _("Opening {name}", { name });

async function openRaw(editor: Editor, bundle: Bundle): Promise<boolean> {
  const bytes = bundle.files.get(bundle.name)!;
  const settings = await editor.task(opening(bundle.name), async (work) => ({
    format: "raw",
    ...(await editor.worker.call("guessRawLayout", bytes, work)),
  }));
  const document = documentReading(bundle, settings);
  const edit = settings && (await askStep(editor, document, 0, document.steps[0]!, _("_Open")));
  return edit ? editor.replace(opening(bundle.name), () => edit(document, 0)) : false;
}

function openDocument(editor: Editor, name: string, kind: Kind, all: Contents): Promise<boolean> {
  const bundle = bundleOf(all, name);
  // A side-car may tell a RAW file's layout.
  if (
    bundle.files.size === 1 &&
    [...raw.extensions, ".bin"].some((extension) => name.toLowerCase().endsWith(extension))
  )
    return openRaw(editor, bundle);
  return editor.replace(opening(name), async (_, work) => {
    if (kind === "land") return documentOfLand(editor, bundle, work);
    const beside = kind === "recipe" ? all : await editor.worker.call("unzip", all.get(name)!, work);
    return documentOfRecipe(editor, stemOf(name), beside.get(kind === "recipe" ? name : "recipe.json")!, beside, work);
  });
}

async function importShapes(editor: Editor, bundle: Bundle): Promise<void> {
  const shapes = await editor.task(opening(bundle.name), (work) =>
    editor.worker.call("readShapes", { ...bundle, field: editor.landscape.field }, work),
  );
  if (shapes)
    await addLayer(
      editor,
      shapes.polygons.length > 0 ? "polygons" : shapes.lines.length > 0 ? "lines" : "models",
      stemOf(bundle.name),
      shapes,
    );
}

/** Plugins are loaded first, then land or a recipe takes the document's place, and then vectors become layers on it. */
export async function openFiles(viewport: Viewport, files: readonly File[]): Promise<void> {
  const { editor } = viewport;
  const kinds = new Map<string, Kind>();
  const all = await editor.task(opening(files.map(({ name }) => name).join(", ")), async () => {
    const contents = await contentsOf(files);
    for (const name of contents.keys()) kinds.set(name, await kindOf(name, contents, editor.worker));
    if ([...kinds.values()].every((kind) => kind === "side-car"))
      throw new Error(_("These are only side-cars. Open them together with the file that they describe."));
    return contents;
  });
  if (!all) return;
  const named = (...wanted: Kind[]): string[] =>
    wanted.flatMap((kind) => [...kinds.keys()].filter((name) => kinds.get(name) === kind));
  for (const name of named("plugin")) await addPlugin(editor, name, all.get(name)!);
  const [first, ...others] = named("recipe", "zipped recipe", "land");
  if (first !== undefined) {
    if (!(await mayReplace(viewport)) || !(await openDocument(editor, first, kinds.get(first)!, all))) return;
    if (kinds.get(first) === "recipe") return;
    if (others.length > 0)
      editor.emit("notice", [_("Only {name} was opened. To use two lands, see Filter ▸ Two Lands.", { name: first })]);
  }
  for (const name of named("vectors")) await importShapes(editor, bundleOf(all, name));
}

export async function chooseFiles(viewport: Viewport, filter: readonly string[] = []): Promise<void> {
  const files = await new FileChooser({ selectMultiple: true, filter }).choose();
  if (files.length > 0) await openFiles(viewport, files);
}

export function acceptDrops(open: (files: readonly File[]) => unknown): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) event.preventDefault();
    if (files.length > 0 && !document.querySelector("dialog[open]")) open(files);
  });
}

/** The file that `orogen studio FILE` names in the address. It is opened once, so that a reload brings back the work on it. */
export async function fetchNamedFile(editor: Editor): Promise<File | undefined> {
  const name = new URLSearchParams(location.search).get("open");
  if (name === null) return undefined;
  history.replaceState(null, "", location.pathname);
  return editor.task(opening(name), async ({ signal }) => {
    const response = await fetch(`open/${encodeURIComponent(name)}`, { signal });
    if (!response.ok) throw new Error(await response.text());
    return new File([await response.blob()], name);
  });
}
