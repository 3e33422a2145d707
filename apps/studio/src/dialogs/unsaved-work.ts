import { Box, Button, Dialog, FileChooser, gettext as _, Label } from "@orogen/gtk-compat-ui";
import type { Entry } from "../files/autosave-store.js";
import { type Autosaver, fileNameOf } from "../files/autosave.js";
import { mayReplace } from "../files/saving.js";
import type { Viewport } from "../views/viewport.js";
import { ask, paragraph } from "./messages.js";

type Action = "open" | "download" | "discard";

const nameOf = ({ name }: Entry): string => name || _("Untitled");

function labelOf(entry: Entry): string {
  if (entry.time === undefined) return nameOf(entry);
  const format = new Intl.DateTimeFormat(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  return `${nameOf(entry)} · ${format.format(entry.time)}`;
}

async function choose(entries: readonly Entry[]): Promise<readonly [Action, Entry] | undefined> {
  const dialog = new Dialog({ title: _("Unsaved Work"), defaultWidth: 640, defaultResponse: "close" });
  const actions = [
    ["open", _("Open")],
    ["download", _("Download")],
    ["discard", _("Discard")],
  ] as const;
  let chosen: readonly [Action, Entry] | undefined;
  dialog.contentArea.append(
    paragraph(
      entries.length > 0
        ? _("This work was never saved. It stays in this browser until you open or discard it.")
        : _("No unsaved work is waiting."),
    ),
  );
  for (const entry of entries) {
    const label = labelOf(entry);
    const row = new Box({ spacing: 6 }, [new Label({ label, hexpand: true, valign: "center", wrap: true })]);
    for (const [action, verb] of actions) {
      row.append(new Button({ label: verb, accessibleLabel: `${verb}: ${label}` })).connect("clicked", () => {
        chosen = [action, entry];
        dialog.response("ok");
      });
    }
    dialog.contentArea.append(row);
  }
  dialog.addButton(_("_Close"), "close");
  await dialog.run();
  return chosen;
}

async function mayDiscard(entry: Entry): Promise<boolean> {
  const question = _("Discard “{name}”?", { name: nameOf(entry) });
  const answers = { discard: _("_Discard"), keep: _("_Keep") };
  return (await ask(question, _("It cannot be brought back."), answers)) === "discard";
}

/** Lists the work that no tab has open. With `onlyIfAny`, an empty list is not shown. */
export async function showUnsavedWork(viewport: Viewport, autosaver: Autosaver, onlyIfAny = false): Promise<void> {
  const entries = await autosaver.waiting();
  const chosen = onlyIfAny && entries.length === 0 ? undefined : await choose(entries);
  if (!chosen) return;
  const [action, entry] = chosen;
  if (action === "open" && (await mayReplace(viewport)) && (await autosaver.open(entry))) return;
  if (action === "download") FileChooser.save(fileNameOf(entry), entry.project as Uint8Array<ArrayBuffer>);
  if (action === "discard" && (await mayDiscard(entry))) await autosaver.discard(entry);
  await showUnsavedWork(viewport, autosaver, true);
}
