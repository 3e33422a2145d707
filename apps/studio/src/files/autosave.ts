import { FileChooser, gettext as _ } from "@orogen/gtk-compat-ui";
import { del, entries, get } from "idb-keyval";
import { ask, messageOf } from "../dialogs/messages.js";
import { type Document, STARTER } from "../document/document.js";
import type { Editor } from "../editor.js";
import type { Autosave } from "../work/file-jobs.js";
import { coalesced, JobWorker } from "../work/job-worker.js";
import { documentOfLand } from "./documents.js";

/** In milliseconds: after a change, and for the page before a reload to let go of its slot. */
const DELAY = 250;
const HANDOVER = 1000;

const SLOT = "orogen-studio-slot";

/** Holds a slot for as long as the page lives, if it is free or comes free in time. */
function claim(key: string, waits: boolean): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): unknown => {
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    };
    navigator.locks
      .request(key, waits ? { signal: AbortSignal.timeout(HANDOVER) } : { ifAvailable: true }, hold)
      .catch(() => resolve(false));
  });
}

/** Each tab has its own, so that none overwrites another's work. */
async function claimSlot(): Promise<string> {
  try {
    const before = sessionStorage.getItem(SLOT);
    if (before !== null && (await claim(before, true))) return before;
    // Unsaved work from a tab that has closed comes first.
    const kept = await entries<string, Partial<Autosave> | undefined>().catch(() => []);
    const unsaved = kept.flatMap(([key, value]) => (key.startsWith("autosave-") && value?.isDirty ? key : []));
    const keys = [...unsaved, ...Array.from({ length: 100 }, (_, index) => `autosave-${index + 1}`)];
    let at = 0;
    while (at < keys.length - 1 && !(await claim(keys[at]!, false))) at++;
    sessionStorage.setItem(SLOT, keys[at]!);
    return keys[at]!;
  } catch {
    // There are no locks on a page that came by plain HTTP.
    return "autosave-1";
  }
}

/** Keeps the work in the browser's storage. */
export class Autosaver {
  readonly #key = claimSlot();
  readonly #worker = new JobWorker();
  #kept: readonly [Document, isDirty: boolean] | undefined;

  constructor(readonly editor: Editor) {}

  /** There is work that is neither saved nor kept. */
  get isBehind(): boolean {
    return this.editor.isDirty && this.#kept?.[0] !== this.editor.document;
  }

  /** Brings back what was kept. With `onlyUnsaved`, not if it is in a file too. Returns whether it did. */
  async recover(onlyUnsaved: boolean): Promise<boolean> {
    const { editor } = this;
    const kept = await get<Autosave>(await this.#key).catch(() => undefined);
    if (!kept || (onlyUnsaved && !kept.isDirty)) return false;
    const { name, isDirty, project } = kept;
    const file = `${kept.name || "autosave"}.orogen`;
    const isBack = await editor.replace(
      _("Bringing back your work"),
      (_, work) => documentOfLand(editor, { name: file, files: new Map([[file, project]]) }, work, name),
      !isDirty,
    );
    if (isBack && isDirty) editor.emit("notice", [_("Your unsaved work is back.")]);
    if (isBack) this.#kept = [editor.document, isDirty];
    else if (
      isDirty &&
      (await ask(
        _("Keep your unsaved work as a file?"),
        _("It has not been opened, and new work will take its place."),
        { save: _("_Save") },
      )) === "save"
    )
      FileChooser.save(file, project as Uint8Array<ArrayBuffer>);
    return isBack;
  }

  start(): void {
    const { editor } = this;
    let hasFailed = false;
    const keep = coalesced(async () => {
      await new Promise((resolve) => setTimeout(resolve, DELAY));
      const key = await this.#key;
      const { document, isDirty, landscape } = editor;
      if (document === this.#kept?.[0] && isDirty === this.#kept[1]) return;
      try {
        await (document === STARTER
          ? del(key)
          : this.#worker.call("autosave", { key, document, isDirty, field: landscape.field }));
        this.#kept = [document, isDirty];
        hasFailed = false;
      } catch (error) {
        if (!hasFailed && isDirty)
          editor.emit("notice", [
            _("Autosave failed, so save your work yourself: {cause}", { cause: messageOf(error) }),
          ]);
        hasFailed ||= isDirty;
      }
    });
    editor.connect("changed", keep);
    keep();
  }
}
