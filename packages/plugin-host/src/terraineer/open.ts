import { Color, type Menu, type MenuItem } from "@orogen/gtk-compat-ui/model";
import { editLandscape, type Landscape } from "@orogen/landscape";
import { type CommandJob, type MenuEntry, type OpenPlugin, soleCommand, type WorkContext } from "../protocol.js";
import { reviveLandscape } from "../revive.js";
import { COLOR_COUNT, greys, TerrHost, type TerrPlugin } from "./terr-host.js";

export const isTerraineer = (exported: unknown): exported is new () => TerrPlugin =>
  typeof exported === "function" && (/^class\b/.test(String(exported)) || "Run" in Object(exported.prototype));

function itemsOf(host: TerrHost): [MenuItem, MenuEntry][] {
  const roots = new Map<Menu, MenuEntry["menu"]>([
    [host.MGener, "generate"],
    [host.MFilter, "filter"],
    [host.MCols, "colours"],
    [host.MenBar, "bar"],
  ]);
  const seen = new Set(roots.keys());
  const within = (
    { children }: Menu,
    menu: MenuEntry["menu"],
    trail: string[],
    isSensitive: boolean,
  ): [MenuItem, MenuEntry][] =>
    children.flatMap((item): [MenuItem, MenuEntry][] => {
      const { kind, label, text, submenu, visible, accelerator } = item;
      const labels = [...trail, label];
      const sensitive = isSensitive && item.sensitive;
      if (kind === "separator" || !visible || (submenu && seen.has(submenu))) return [];
      if (!submenu)
        return [
          [
            item,
            {
              menu,
              labels,
              text,
              kind,
              sensitive,
              accelerator,
              active: "active" in item && item.active === true,
            },
          ],
        ];
      seen.add(submenu);
      return within(submenu, menu, labels, sensitive);
    });
  return [...roots].flatMap(([root, name]) => within(root, name, [], true));
}

function colorsOf({ palette }: Landscape): Color[] {
  const stops = palette?.map((text) => Color.parse(text)!);
  return greys().map((grey, index) => {
    const place = (index * ((stops?.length ?? 1) - 1)) / (COLOR_COUNT - 1);
    return stops?.[Math.floor(place)]!.mix(stops[Math.ceil(place)]!, place % 1) ?? grey;
  });
}

function paletteOf({ Cols }: TerrHost): string[] {
  return Array.from(Cols, (color, index) => {
    const parsed = Color.parse(String(color));
    if (parsed) return String(parsed);
    throw new TypeError(`Cols[${index}] must be a Color, such as Gtk.Color.fromBytes(0, 128, 255)`);
  });
}

export function openTerraineer(Plugin: new () => TerrPlugin, id: string, serial: number): OpenPlugin {
  const host = new TerrHost();
  const plugin = new Plugin();
  for (const method of ["Register", "Run"] as const)
    if (typeof plugin[method] !== "function") throw new TypeError(`a Terraineer plugin needs the method ${method}`);
  // A menu item's handler calls Run and drops its promise, so that is caught here.
  const work = [] as unknown[];
  const ownRun = plugin.Run.bind(plugin);
  plugin.Run = () => (work[work.length] = ownRun());
  plugin.Host = host;
  plugin.Register(serial);

  async function run({ landscape: given, item }: CommandJob, { progress, notice }: WorkContext): Promise<Landscape> {
    const landscape = reviveLandscape(given);
    const { ProgBar, HMap, Cols } = host;
    HMap.field = landscape.field.clone();
    Cols.splice(0, Infinity, ...colorsOf(landscape));
    host.markUnchanged();
    const link = ProgBar.connect("changed", () =>
      progress(ProgBar.isPulsing ? undefined : ProgBar.fraction, ProgBar.text),
    );
    if (item === undefined) void plugin.Run();
    else work.push(...itemsOf(host)[item]![0].activate());
    while (work.length > 0) await Promise.all(work.splice(0));
    ProgBar.disconnect(link);

    const before = landscape.field.range();
    const after = HMap.field.range();
    if (after.noDataCount > before.noDataCount && Number.isNaN(after.min))
      throw new RangeError("it has made every height NaN");
    if (after.noDataCount > before.noDataCount)
      notice(`It has made ${after.noDataCount - before.noDataCount} heights NaN, which are now no-data.`, {
        code: "plugin-no-data",
      });
    if (host.hasNewHeights && after.min === 0 && after.max === 255 && (before.min !== 0 || before.max !== 255))
      notice("As in Terraineer, the heights now run from 0 to 255. The operator normalize gives them another range.", {
        code: "heights-rescaled",
      });
    return editLandscape(landscape, {
      ...(host.hasNewHeights && { field: HMap.field }),
      ...(host.hasNewColors && { palette: paletteOf(host) }),
    });
  }

  return {
    facts() {
      const items = itemsOf(host).map(([, entry]) => entry);
      const title = items.length === 1 ? items[0]!.text : id;
      return soleCommand("terraineer", {
        id,
        title,
        description: items.map(({ text }) => text).join(", ") || "A Terraineer plugin",
        items,
      });
    },
    run: (job, context) => run(job as CommandJob, context),
  };
}
