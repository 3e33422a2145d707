import { gettext as _ } from "@orogen/gtk-compat-ui";
import type { LoadedPlugin } from "@orogen/plugin-host";
import { get, update } from "idb-keyval";
import { ask } from "../dialogs/messages.js";
import type { Editor } from "../editor.js";

/** The texts of the plugins that the user has loaded, by name. */
type Stored = Readonly<Record<string, string | undefined>>;

const KEY = "plugins";

// Where the browser stores nothing, a plugin lasts until the page is left.
const store = (name: string, code: string | undefined): Promise<void> =>
  update<Stored>(KEY, (stored) => ({ ...stored, [name]: code })).catch(() => undefined);

const loading = (name: string): string => _("Loading {name}", { name });

function menusOf({ generators, operators, formats, commands }: LoadedPlugin): string[] {
  const titles = (menu: string, items: readonly { title: string }[]): string[] =>
    items.map(({ title }) => `${menu} ▸ ${title}`);
  return [
    ...titles(_("Generate"), generators),
    ...titles(_("Filter"), operators),
    ...titles(_("Plugins"), commands),
    ...formats.map(({ title }) => title),
  ];
}

/** One of the same name is replaced. */
export async function addPlugin(editor: Editor, name: string, bytes: Uint8Array): Promise<void> {
  const warning = _(
    "A plugin is a program. It can read and change all that you have in Studio, and use the network. Load only those that you trust.",
  );
  if ((await ask(_("Load the plugin {name}?", { name }), warning, { load: _("_Load") })) !== "load") return;
  await editor.task(loading(name), async ({ onNotice }) => {
    const { plugins } = editor;
    const code = new TextDecoder().decode(bytes);
    const old = plugins.plugins.find((plugin) => plugin.name === name);
    if (old) plugins.unload(old);
    const plugin = await plugins.load({ name, code }).catch(async (error: unknown) => {
      if (old) await plugins.load({ name, code: (await get<Stored>(KEY))?.[name] ?? "" });
      throw error;
    });
    await store(name, code);
    onNotice(_("{name} has added: {items}", { name, items: menusOf(plugin).join(", ") }));
  });
}

export function removePlugin(editor: Editor, plugin: LoadedPlugin): Promise<unknown> {
  return editor.task(_("Removing {name}", { name: plugin.name }), async () => {
    const ids = [...plugin.generators, ...plugin.operators].map(({ id }): unknown => id);
    if (editor.document.steps.some(({ use, disabled }) => !disabled && ids.includes(use)))
      throw new Error(_("A step uses it. Switch that off or delete it first."));
    editor.plugins.unload(plugin);
    await store(plugin.name, undefined);
  });
}

/** One that fails is forgotten, or it would fail at every start. */
export async function restorePlugins(editor: Editor): Promise<void> {
  for (const [name, code] of Object.entries((await get<Stored>(KEY).catch(() => undefined)) ?? {})) {
    if (code !== undefined && !(await editor.task(loading(name), () => editor.plugins.load({ name, code }))))
      await store(name, undefined);
  }
}
