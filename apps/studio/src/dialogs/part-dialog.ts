import {
  Box,
  Button,
  FileChooser,
  Frame,
  gettext as _,
  type JsonSchema,
  Notebook,
  SchemaForm,
  type Widget,
} from "@orogen/gtk-compat-ui";
import { type Asset, editLandscape, type Landscape } from "@orogen/landscape";
import { safeName, type Values } from "../document/document.js";
import type { Editor } from "../editor.js";
import { dialogWith, table } from "./messages.js";

// The pieces that the dialogs for layers, plants and urban plans are put together from.

export interface Section {
  readonly widget: Widget;
  /** The settings that the user has changed. It may add to `assets`. */
  changes(assets: Map<string, Asset>): Values | Promise<Values>;
}

export type Fields = Required<JsonSchema>["properties"];

/** A reference to one of some items, which the form shows by name. */
export type Links = Readonly<Record<string, readonly { readonly id: string | undefined; readonly name: string }[]>>;

/** Those of `optional` may be left automatic. */
export function formSection(
  fields: Fields,
  values: object,
  { links = {}, optional = [] }: { links?: Links; optional?: string[] } = {},
): Section & { changes(): Values } {
  const properties = { ...fields };
  const shown = { ...values } as Record<string, unknown>;
  const changed = new Set<string>();
  const namesOf = (key: string): string[] =>
    links[key]!.map(({ id, name }, at, all) =>
      all.findIndex((other) => other.name === name) < at ? `${name} (${id ?? ""})` : name,
    );
  for (const [key, items] of Object.entries(links)) {
    properties[key] = { ...fields[key], enum: namesOf(key) };
    shown[key] = namesOf(key)[items.findIndex(({ id }) => id === shown[key])];
  }
  const form = new SchemaForm(
    { properties, required: Object.keys(fields).filter((key) => !optional.includes(key)) },
    { values: shown },
  );
  form.connect("changed", (_, name) => changed.add(name));
  const valueOf = (key: string): unknown =>
    links[key] ? links[key][namesOf(key).indexOf(form.values[key] as string)]!.id : form.values[key];
  return { widget: form, changes: () => Object.fromEntries([...changed].map((key) => [key, valueOf(key)])) };
}

/** A list of forms, with buttons to add and remove one. */
export function listSection(
  key: string,
  items: readonly object[],
  blank: object,
  addLabel: string,
  formOf: (item: object) => ReturnType<typeof formSection>,
): Section {
  const list = new Box({ orientation: "vertical", spacing: 10 });
  const add = new Button({ label: addLabel, iconName: "list-add", halign: "start" });
  const forms = new Set<() => object>();
  const append = (item: object): void => {
    const form = formOf(item);
    const remove = new Button({ iconName: "edit-delete", tooltipText: _("Remove"), hasFrame: false, valign: "start" });
    const frame = list.append(
      new Frame({ child: new Box({ spacing: 8 }, [form.widget.set({ hexpand: true }), remove]) }),
    );
    const read = (): object => ({ ...item, ...form.changes() });
    forms.add(read);
    remove.connect("clicked", () => {
      forms.delete(read);
      frame.destroy();
      add.grabFocus();
    });
  };
  items.forEach(append);
  add.connect("clicked", () => append(blank));
  return {
    widget: new Box({ orientation: "vertical", spacing: 10 }, [list, add]),
    changes: () => ({ [key]: [...forms].map((read) => read()) }),
  };
}

/** Chooses the file for a setting that names an asset. */
export function assetSection(
  editor: Editor,
  key: string,
  label: string,
  current: string | undefined,
  filter: string[],
): Section {
  const chooser = new FileChooser({ filter, label: current, hexpand: true });
  const clear = new Button({ iconName: "edit-delete", tooltipText: _("Remove"), hasFrame: false });
  let chosen: { readonly file?: File } | undefined;
  chooser.connect("file-set", (_, [file]) => (chosen = { file }));
  clear.connect("clicked", () => ([chosen, chooser.label] = [{}, _("Choose a File…")]));
  return {
    widget: table([[label, new Box({ spacing: 4 }, [chooser, clear])]]),
    async changes(assets) {
      if (!chosen?.file) return chosen ? { [key]: undefined } : {};
      let name = safeName(chosen.file.name);
      while (assets.has(name)) name = name.replace(/^(\d+-)?/, (prefix) => `${(parseInt(prefix) || 1) + 1}-`);
      assets.set(name, await editor.worker.call("readAsset", new Uint8Array(await chosen.file.arrayBuffer())));
      return { [key]: name };
    },
  };
}

/** Shows pages of sections, and makes the changes in one step that can be undone. If they are refused, it comes back as it was left. */
export async function editPart(
  editor: Editor,
  title: string,
  pages: readonly (readonly [label: string, sections: readonly Section[]])[],
  put: (landscape: Landscape, changes: Values) => Landscape,
): Promise<boolean> {
  const notebook = new Notebook({ showTabs: pages.length > 1 });
  for (const [label, sections] of pages)
    notebook.appendPage(
      new Box(
        { orientation: "vertical", spacing: 12, marginTop: pages.length > 1 ? 12 : 0 },
        sections.map(({ widget }) => widget),
      ),
      label,
    );
  const dialog = dialogWith(title, [notebook], undefined, 580);
  dialog.addCssClass("high");
  const apply = async (landscape: Landscape): Promise<Landscape> => {
    const assets = new Map(landscape.assets);
    const changes = {};
    for (const section of pages.flatMap(([, sections]) => sections))
      Object.assign(changes, await section.changes(assets));
    return put(editLandscape(landscape, { assets }), changes);
  };
  return new Promise((resolve) => {
    dialog.connect("response", async (_, answer) => {
      if (answer === "ok" && (editor.isBusy || !(await editor.editLandscape(title, apply)))) return;
      dialog.destroy();
      resolve(answer === "ok");
    });
    dialog.present();
  });
}
