import { Dialog, Entry, gettext as _, Grid, Label, MessageDialog, type Widget } from "@orogen/gtk-compat-ui";
import { detailsOf } from "@orogen/heightmap";
import { messageOf } from "../work/messages.js";
import { advised } from "./advice.js";

export const sentence = (text: string): string =>
  text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");

export const paragraph = (label: string): Label => new Label({ label, wrap: true, cssClasses: ["dim-label"] });

function showError(text: string, error: unknown, advice: string): Promise<unknown> {
  const secondaryText = `${advised(messageOf(error).replace(/(?<![.?])$/, "."), detailsOf(error))} ${advice}`;
  return new MessageDialog({ messageType: "error", text, secondaryText, buttons: "close" }).run();
}

export function showFailure(task: string, error: unknown): Promise<unknown> {
  return showError(_("{task} failed", { task }), error, _("Your work is as it was."));
}

/** For an error from no known task, after which nothing can be promised. */
export function showUnexpected(error: unknown): Promise<unknown> {
  return showError(_("Something went wrong"), error, _("If Studio misbehaves, save your work and reload the page."));
}

/** Gives the id of the answer. The last is the default. */
export function ask(text: string, secondaryText: string, answers: Readonly<Record<string, string>>): Promise<string> {
  const dialog = new MessageDialog({ messageType: "question", text, secondaryText, buttons: "cancel" });
  for (const [id, label] of Object.entries(answers)) dialog.addButton(label, id);
  return dialog.set({ defaultResponse: Object.keys(answers).at(-1) }).run();
}

/** With Cancel, and a button that answers `ok`. */
export function dialogWith(
  title: string,
  children: readonly Widget[],
  okLabel = _("_Apply"),
  defaultWidth = 480,
): Dialog {
  const dialog = new Dialog({ title, defaultWidth, defaultResponse: "ok" });
  for (const child of children) dialog.contentArea.append(child);
  dialog.addButton(_("_Cancel"), "cancel");
  dialog.addButton(okLabel, "ok");
  return dialog;
}

export function inform(title: string, children: readonly Widget[], defaultWidth = 480): Promise<unknown> {
  const dialog = new Dialog({ title, defaultWidth, defaultResponse: "close" });
  for (const child of children) dialog.contentArea.append(child);
  dialog.addButton(_("_Close"), "close");
  return dialog.run();
}

/** Labels beside controls, or beside texts that can be copied. */
export function table(rows: readonly (readonly [label: string, value: Widget | string])[]): Grid {
  const grid = new Grid({ columnSpacing: 14, rowSpacing: 6 });
  for (const [row, [label, value]] of rows.entries()) {
    const isText = typeof value === "string";
    grid.attach(
      new Label({
        label,
        valign: isText ? "start" : "center",
        ...(isText ? { cssClasses: ["dim-label"] } : { mnemonicWidget: value }),
      }),
      0,
      row,
    );
    grid.attach(
      (isText ? new Label({ label: value, selectable: true, wrap: true }) : value).set({ hexpand: true }),
      1,
      row,
    );
  }
  return grid;
}

export async function askName(title: string, text: string): Promise<string | undefined> {
  const entry = new Entry({ text });
  const answer = dialogWith(title, [table([[_("Name"), entry]])], _("_Save"), 400).run();
  entry.selectRegion(0, -1);
  return (await answer) === "ok" ? entry.text.trim() || text : undefined;
}
