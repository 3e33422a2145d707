import {
  CheckMenuItem,
  escapeMnemonic,
  gettext as _,
  inWords,
  Menu,
  type MenuItem,
  RadioMenuItem,
} from "@orogen/gtk-compat-ui";
import { categories, colorMap, Heightfield, parametersJsonSchema, portsOf } from "@orogen/heightmap";
import type { MenuEntry, PluginCommand } from "@orogen/plugin-host";
import type { StepDefinition } from "@orogen/recipe";
import { runCommand } from "../dialogs/command-dialog.js";
import { addStep } from "../dialogs/step-dialog.js";
import type { Editor } from "../editor.js";
import { chooseFiles } from "../files/opening.js";
import { removePlugin } from "../files/plugins.js";
import type { Viewport } from "../views/viewport.js";
import { item, opener, refill, separator, submenu } from "./items.js";

/** The built-in categories' titles, with the mnemonics that a menu wants. */
const categoryLabels = (): Readonly<Record<string, string | undefined>> => ({
  erosion: _("_Erosion"),
  landforms: _("_Landforms"),
  earthworks: _("E_arthworks"),
  water: _("_Water"),
  heights: _("_Heights"),
  features: _("_Features"),
  repair: _("_Smoothing and Repair"),
  geometry: _("Si_ze and Position"),
  combining: _("_Two Lands"),
  analysis: _("_Masks and Analysis"),
});

/** The built-in categories in their order, and then those of plugins. Steps with no category are left out. */
function byCategory(definitions: readonly StepDefinition[]): [category: string, members: StepDefinition[]][] {
  const all = new Set([...Object.keys(categories), ...definitions.flatMap(({ category }) => category ?? [])]);
  return [...all]
    .map((category): [string, StepDefinition[]] => [category, definitions.filter((step) => step.category === category)])
    .filter(([, members]) => members.length > 0);
}

const withoutCategory = (definitions: readonly StepDefinition[]): StepDefinition[] =>
  definitions.filter(({ category }) => category === undefined);

/** Studio shows the main output of each step as land, and shapes are none. */
const givesField = (step: StepDefinition): boolean => Object.values(portsOf(step).outputs)[0]!.kind !== "shapes";

const PALETTE_SIZE = 21;

function paletteItems(editor: Editor): MenuItem[] {
  const choose = async (map: string | undefined): Promise<void> => {
    const ramp = new Heightfield({
      width: PALETTE_SIZE,
      height: 1,
      data: Array.from({ length: PALETTE_SIZE }, (_, at) => at),
    });
    const { data } = colorMap(ramp, { map: map as "land" });
    const palette =
      map &&
      Array.from(
        ramp.data,
        (at) => `#${[...data.subarray(4 * at, 4 * at + 3)].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`,
      );
    if (
      await editor.commit(_("Colours"), (document) => ({
        ...document,
        scene: { ...document.scene, palette: palette as string[] | undefined },
      }))
    )
      editor.emit("coloured");
  };
  const maps = (parametersJsonSchema(colorMap.parameters).properties.map!.enum as string[]).filter(
    (map) => map !== "custom",
  );
  return [item(_("Default"), () => choose(undefined)), ...maps.map((map) => item(_(inWords(map)), () => choose(map)))];
}

/** The items that Terraineer plugins have put into one of its menus, in their submenus. */
function pluginItems(
  editor: Editor,
  place: MenuEntry["menu"],
  commands: readonly PluginCommand[] = editor.plugins.commands,
): MenuItem[] {
  const root = new Menu();
  for (const command of commands) {
    for (const [index, { menu, labels, kind, active, sensitive, accelerator }] of command.items.entries()) {
      if (menu !== place) continue;
      const parent = labels
        .slice(0, -1)
        .reduce(
          (above, label) =>
            (above.children.find((child) => child.label === label && child.submenu) ?? above.append(submenu(label, [])))
              .submenu!,
          root,
        );
      const run = (): unknown => runCommand(editor, command, index);
      const label = labels.at(-1)!;
      const made =
        kind === "plain" ? item(label, run) : new (kind === "check" ? CheckMenuItem : RadioMenuItem)({ label, active });
      if (kind !== "plain") made.connect("activate", run);
      parent.append(made.set({ sensitive, accelerator }));
    }
  }
  return [...root.children];
}

const apart = (items: readonly MenuItem[]): MenuItem[] => (items.length > 0 ? [separator(), ...items] : []);

/** Generate, Filter and Plugins, which follow what is loaded. */
export function landMenus(viewport: Viewport, rerun: () => MenuItem): Record<"generate" | "filter" | "plugins", Menu> {
  const { editor } = viewport;
  const generate = new Menu();
  const filter = new Menu();
  const plugins = new Menu();
  const rerunItem = rerun();
  const itemsOf = (definitions: readonly StepDefinition[]): MenuItem[] =>
    definitions
      .filter(givesField)
      .map((definition) => opener(_(definition.title), _(definition.description), () => addStep(editor, definition)));
  let shown = "";
  function build(): void {
    const { catalog, commands, plugins: loaded } = editor.plugins;
    const state = JSON.stringify([loaded.map(({ name }) => name), commands.map(({ items }) => items)]);
    if (state === shown && loaded.every((plugin) => known.has(plugin))) return;
    shown = state;
    for (const plugin of loaded) known.add(plugin);
    const [first = [], ...further] = byCategory(catalog.generators).map(([, members]) => itemsOf(members));
    refill(generate, [
      ...first,
      ...further.flatMap(apart),
      ...apart([...itemsOf(withoutCategory(catalog.generators)), ...pluginItems(editor, "generate")]),
    ]);
    const labelOf = (category: string): string =>
      categoryLabels()[category] ?? escapeMnemonic(_(categories[category] ?? inWords(category)));
    refill(filter, [
      rerunItem,
      separator(),
      ...byCategory(catalog.operators).map(([category, members]) => submenu(labelOf(category), itemsOf(members))),
      submenu(_("_Colours"), [...paletteItems(editor), ...apart(pluginItems(editor, "colours"))]),
      ...apart([...itemsOf(withoutCategory(catalog.operators)), ...pluginItems(editor, "filter")]),
    ]);
    refill(plugins, [
      item(_("_Load a Plugin…"), () => chooseFiles(viewport, [".js", ".mjs"])),
      submenu(
        _("_Remove"),
        loaded.map((plugin) => item(escapeMnemonic(plugin.name), () => removePlugin(editor, plugin))),
      ).set({ sensitive: loaded.length > 0 }),
      ...apart(
        commands.map((command) =>
          opener(command.title.replace(/(…|\.\.\.)$/, ""), command.description, () => runCommand(editor, command)),
        ),
      ),
      ...apart(pluginItems(editor, "bar")),
    ]);
  }
  const known = new WeakSet<object>();
  editor.connect("changed", build);
  build();
  return { generate, filter, plugins };
}
