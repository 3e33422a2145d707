import { gettext as _ } from "@orogen/gtk-compat-ui";
import { detailsOf } from "@orogen/heightmap";
import { del, delMany } from "idb-keyval";
import { type Document, STARTER } from "../document/document.js";
import type { Editor } from "../editor.js";
import type { Autosave } from "../work/file-jobs.js";
import { coalesced, JobWorker } from "../work/job-worker.js";
import { messageOf } from "../work/messages.js";
import { allEntries, type Entry, keysInUse, moveEntry, Slot } from "./autosave-store.js";
import { documentOfLand } from "./documents.js";

/** In milliseconds, after a change. */
const DELAY = 250;

/** Of closed tabs' documents that are in a file too. A browser may yet restore those tabs. */
const MOST_SAVED = 4;

/** In the tab's session storage: its last key, and whether the page that had it has gone. */
const TAB_KEY = "orogen-studio-slot";
const TAB_LEFT = "orogen-studio-left";

/** A browser may refuse all storage. */
function inTab<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export const fileNameOf = ({ name }: Autosave): string => `${name || "autosave"}.orogen`;

/** Keeps the work in the browser's storage. Unsaved work stays there until the user saves or discards it. */
export class Autosaver {
  readonly #worker = new JobWorker();
  readonly #keepSoon = coalesced(() => this.#keep());
  readonly #keepAgain = (): void => {
    this.#kept = undefined;
    this.#keepSoon();
  };
  #slot = new Slot(this.#keepAgain);
  #kept: readonly [Document, isDirty: boolean] | undefined;
  #hasFailed = false;

  constructor(readonly editor: Editor) {}

  /** There is work that is neither saved nor kept. */
  get isBehind(): boolean {
    return this.editor.isDirty && this.#kept?.[0] !== this.editor.document;
  }

  /** The unsaved work that no tab has open. */
  async waiting(): Promise<Entry[]> {
    const inUse = await keysInUse();
    return (await allEntries()).filter(({ key, isDirty }) => isDirty && key !== this.#slot.key && !inUse.has(key));
  }

  /**
   * Brings back this tab's own work, or in a new tab that of one that has closed. With `onlyUnsaved`, not if it is in a
   * file too. Returns whether it did.
   */
  async recover(onlyUnsaved: boolean): Promise<boolean> {
    const before = inTab((tab) => tab.getItem(TAB_KEY)) ?? undefined;
    // A duplicated tab has the same key, but its page has not left.
    const hasLeft = inTab((tab) => tab.getItem(TAB_LEFT)) === before;
    inTab((tab) => tab.removeItem(TAB_LEFT));
    addEventListener("pagehide", () => inTab((tab) => tab.setItem(TAB_LEFT, tab.getItem(TAB_KEY) ?? "")));

    const all = await allEntries();
    const inUse = all.length > 0 ? await keysInUse() : new Set();
    if (hasLeft) inUse.delete(before);
    const closed = all.filter(({ key }) => !inUse.has(key));
    const outdated = closed.filter(({ key, isDirty }) => !isDirty && key !== before).slice(MOST_SAVED);
    delMany(outdated.map(({ key }) => key)).catch(() => undefined);

    const entry = before === undefined ? closed[0] : all.find(({ key }) => key === before);
    if (!entry || (onlyUnsaved && !entry.isDirty)) return false;
    return inUse.has(entry.key) ? this.#show(entry) : this.open(entry);
  }

  /** Takes an entry in place of the document, which must be saved or given up. If that fails, the entry goes on waiting. */
  async open(entry: Entry): Promise<boolean> {
    let slot = new Slot(this.#keepAgain);
    const kept = await moveEntry(entry.key, slot.key).catch(() => {
      // There is no room to move it.
      slot.release();
      slot = new Slot(this.#keepAgain, entry.key);
      return entry;
    });
    inTab((tab) => tab.setItem(TAB_KEY, slot.key));
    const isBack = kept !== undefined && (await this.#show(kept));
    if (isBack) {
      [this.#slot, slot] = [slot, this.#slot];
      this.#kept = [this.editor.document, kept.isDirty];
      await del(slot.key).catch(() => undefined);
    }
    slot.release();
    inTab((tab) => tab.setItem(TAB_KEY, this.#slot.key));
    return isBack;
  }

  discard({ key }: Entry): Promise<void> {
    return del(key);
  }

  start(): void {
    inTab((tab) => tab.setItem(TAB_KEY, this.#slot.key));
    // While the page was set aside for the Back button, it counted as closed.
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      inTab((tab) => tab.removeItem(TAB_LEFT));
      this.#keepAgain();
    });
    this.editor.connect("changed", this.#keepSoon);
    this.#keepSoon();
  }

  async #show(kept: Autosave): Promise<boolean> {
    const { editor } = this;
    const { name, isDirty, project } = kept;
    const file = fileNameOf(kept);
    const isBack = await editor.replace(
      _("Bringing back your work"),
      (_, work) => documentOfLand(editor, { name: file, files: new Map([[file, project]]) }, work, name),
      !isDirty,
    );
    if (isBack && isDirty) editor.emit("notice", [_("Your unsaved work is back.")]);
    return isBack;
  }

  async #keep(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, DELAY));
    const { editor } = this;
    const { document, isDirty, landscape } = editor;
    const { key } = this.#slot;
    if (document === this.#kept?.[0] && isDirty === this.#kept[1]) return;
    try {
      await (document === STARTER
        ? del(key)
        : this.#worker.call("autosave", { key, document, isDirty, field: landscape.field }));
      // Another document was opened meanwhile, and this one given up.
      if (key !== this.#slot.key) await del(key);
      else this.#kept = [document, isDirty];
      this.#hasFailed = false;
    } catch (error) {
      const isFull = detailsOf(error)?.code === "storage-full";
      const cause = isFull ? _("The browser's storage is full.") : messageOf(error);
      if (!this.#hasFailed && isDirty)
        editor.emit("notice", [_("Autosave failed, so save your work yourself: {cause}", { cause })]);
      this.#hasFailed ||= isDirty;
    }
  }
}
