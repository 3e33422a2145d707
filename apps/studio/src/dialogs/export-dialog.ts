import { type EngineId, engineIds, type Format, formatForEngine } from "@orogen/formats";
import { Box, ComboBox, Entry, FileChooser, gettext as _, SchemaForm } from "@orogen/gtk-compat-ui";
import { type FieldKind, parametersJsonSchema } from "@orogen/heightmap";
import { safeName, type Values } from "../document/document.js";
import type { Editor } from "../editor.js";
import { titleOf } from "../files/saving.js";
import { metres } from "../numbers.js";
import { remember, settings } from "../settings.js";
import type { Export } from "../work/file-jobs.js";
import type { WorkOptions } from "../work/job-worker.js";
import { dialogWith, inform, paragraph, table } from "./messages.js";

interface Target {
  readonly id: string;
  readonly title: string;
  readonly format: Format;
  readonly engine?: EngineId;
}

function targetsOf({ plugins: { formats } }: Editor): Target[] {
  const forEngines = engineIds.map((engine) => ({
    id: engine,
    engine,
    title: _("For {engine}", { engine: engine[0]!.toUpperCase() + engine.slice(1) }),
    format: formats.find(({ id }) => id === formatForEngine(engine))!,
  }));
  const writers = formats
    .filter((format) => "write" in format)
    .map((format) => ({ id: format.id, title: _(format.title), format }));
  return [...forEngines, ...writers.sort((a, b) => a.title.localeCompare(b.title))];
}

async function write(
  editor: Editor,
  { format, engine }: Target,
  name: string,
  parameters: Values,
  work: WorkOptions,
): Promise<Export> {
  const { worker, scene } = editor;
  const document = { ...editor.document, scene };
  const { field } = editor.landscape;
  const kind = (await editor.results.kindOf(document, editor.hostFor(document, work))) as FieldKind;
  if (!editor.plugins.plugins.some(({ formats }) => formats.includes(format)))
    return worker.call("exportLand", { document, field, name, format: format.id, engine, parameters, kind }, work);
  const files = new Map<string, Uint8Array>();
  files.set(name, await format.write!(field, { kind, ...parameters, name, sideCars: files, onNotice: work.onNotice }));
  return worker.call("zipped", { name, files }, work);
}

export async function exportLand(editor: Editor): Promise<void> {
  const targets = targetsOf(editor);
  const choice = new ComboBox(
    {
      active: Math.max(
        targets.findIndex(({ id }) => id === settings.exportAs),
        0,
      ),
    },
    targets.map(({ id, title }) => [id, title]),
  );
  const entry = new Entry({ text: safeName(titleOf(editor)) + ".tif" });
  const slot = new Box({ orientation: "vertical" });
  let form = new SchemaForm({});
  const showTarget = (): void => {
    const { format, engine } = targets[choice.active]!;
    entry.text = entry.text.replace(/(\.[^.]*)?$/, format.extensions[0] ?? ".png");
    for (const child of slot.children) child.destroy();
    form = slot.append(new SchemaForm(parametersJsonSchema((engine ? undefined : format.parameters) ?? {})));
    if (engine)
      slot.append(
        paragraph(
          _("The land is resampled to a size that the engine accepts. The values for its import dialog come next."),
        ),
      );
  };
  choice.connect("changed", showTarget);
  showTarget();
  if (
    (await dialogWith(
      _("Export"),
      [
        table([
          [_("Format"), choice],
          [_("File name"), entry],
        ]),
        slot,
      ],
      _("_Export"),
      560,
    ).run()) !== "ok"
  )
    return;

  const target = targets[choice.active]!;
  remember({ exportAs: target.id });
  const file = await editor.task(_("Export"), (work) =>
    write(editor, target, safeName(entry.text.trim()), form.values, work),
  );
  if (!file) return;
  FileChooser.save(file.name, file.bytes);
  if (!file.settings) return;
  const error = file.maxError ? _("at most {length}", { length: metres(+file.maxError.toPrecision(2)) }) : _("none");
  await inform(
    _("Import {name} with these values", { name: file.name }),
    [
      table([
        ...file.settings.map(([name = "", value = ""]) => [name, value] as const),
        [_("Quantisation error"), error],
      ]),
    ],
    560,
  );
}
