import { FileChooser, gettext as _, SchemaForm } from "@orogen/gtk-compat-ui";
import { parametersJsonSchema, parseParameters } from "@orogen/heightmap";
import { editLandscape } from "@orogen/landscape";
import type { CommandOptions, InputFile, PluginCommand } from "@orogen/plugin-host";
import { sceneOf, withFiles } from "../document/document.js";
import type { Editor } from "../editor.js";
import { contentsOf } from "../files/sorting.js";
import { table } from "./messages.js";
import { previewDialog } from "./preview-dialog.js";
import { reduced } from "./preview.js";

/** A recipe loads no code, so the heights that a command makes are kept as a file, which a step reads. */
function commitCommand(editor: Editor, id: string, title: string, options: CommandOptions): Promise<boolean> {
  return editor.commit(title, async (document, work) => {
    const before = editor.landscape;
    const after = await editor.plugins.run(id, before, { ...options, ...work });
    const edited = { ...document, scene: sceneOf(after, document.scene) };
    if (after.field === before.field) return edited;
    const [withHeights, read] = withFiles(edited, [
      [`${id}.tif`, await editor.worker.call("toGeoTiff", { field: after.field }, work)],
    ]);
    return { ...withHeights, steps: [...document.steps, { read }] };
  });
}

async function askOptions(
  editor: Editor,
  command: PluginCommand,
  title: string,
  item: number | undefined,
): Promise<CommandOptions | undefined> {
  const form = new SchemaForm(parametersJsonSchema(command.parameters));
  const chooser = new FileChooser({ selectMultiple: true });
  let files: InputFile[] = [];
  chooser.connect("file-set", async (_, chosen) => {
    files = [...(await contentsOf(chosen))].map(([name, bytes]) => ({ name, bytes }));
    update();
  });
  const options = (): CommandOptions => ({ parameters: form.values, files, item });
  const { update, accepted } = previewDialog({
    title,
    description:
      command.description === title ? _("From the plugin {name}", { name: command.plugin }) : command.description,
    form,
    extras: command.files === undefined ? [] : [table([[command.files, chooser]])],
    check() {
      parseParameters(command.id, command.parameters, form.values);
      if (command.files !== undefined && files.length === 0) throw new Error(_("Choose a file first."));
    },
    async sample(side, work) {
      const small = editLandscape(editor.landscape, {
        field: await reduced(editor.landscape.field, side, work),
      });
      const result = await editor.plugins.run(command.id, small, { ...options(), ...work });
      return {
        field: result.field,
        scene: sceneOf(result, editor.document.scene),
        style: result.palette === small.palette ? "shaded" : "height",
      };
    },
  });
  return (await accepted) ? options() : undefined;
}

/** `item` is the index of a Terraineer plugin's menu item. One with a tick runs at once, as a preview would flip it too. */
export async function runCommand(editor: Editor, command: PluginCommand, item?: number): Promise<void> {
  await editor.settled();
  const { text: title = command.title, kind = "plain" } = command.items[item ?? -1] ?? {};
  const options = kind === "plain" ? await askOptions(editor, command, title, item) : { item };
  const palette = editor.landscape.palette;
  if (!options || !(await commitCommand(editor, command.id, title, options))) return;
  if (editor.landscape.palette?.join() !== palette?.join()) editor.emit("coloured");
  editor.rerun = { title, run: () => commitCommand(editor, command.id, title, { ...options, item: undefined }) };
}
