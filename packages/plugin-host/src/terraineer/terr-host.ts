import * as Gtk from "@orogen/gtk-compat-ui/model";
import { TerrMap } from "./terr-map.js";

/** A plugin runs beside the page and not in it, so the bar answers without these. They are here for plugins that call them. */
export class TerrProgressBar extends Gtk.ProgressBar {
  PulseResp(): void {
    this.pulse();
  }

  FractionResp(fraction: number): void {
    this.fraction = fraction;
  }

  FractionAddResp(fraction: number): void {
    this.fraction += fraction;
  }
}

/** A plugin's module exports such a class as its default. */
export interface TerrPlugin {
  /** It is set before `Register`. */
  Host: TerrHost;
  Register(nr: number): void;
  /** It begins with `Host.Start(nr)`, and ends with `Host.Update()`. */
  Run(): void | Promise<void>;
}

export const COLOR_COUNT = 256;

export const greys = (): Gtk.Color[] =>
  Array.from({ length: COLOR_COUNT }, (_, grey) => Gtk.Color.fromBytes(grey, grey, grey));

/** What a Terraineer plugin sees of the program. */
export class TerrHost {
  /** In place of imports: menus, items and `Color`, and the map's class. */
  readonly Gtk = Gtk;
  readonly Terr = { Map: TerrMap };

  readonly MenBar = new Gtk.MenuBar();
  readonly MGener = new Gtk.Menu();
  readonly MFilter = new Gtk.Menu();
  readonly MCols = new Gtk.Menu();
  readonly ProgBar = new TerrProgressBar();
  /** 256 colours, from the lowest to the highest. */
  readonly Cols = greys();
  readonly HMap = new TerrMap(1, 1);
  /** @internal The number that `Start` was last given. */
  lastStarted: number | undefined;
  #unchanged: { readonly heights: Float32Array; readonly colors: readonly unknown[] } | undefined;

  constructor() {
    // A plugin that put its own in their place would lose its work unnoticed.
    for (const name of ["HMap", "Cols"]) Object.defineProperty(this, name, { writable: false });
    this.MenBar.append(new Gtk.MenuItem({ label: "_Generate", submenu: this.MGener }));
    this.MenBar.append(new Gtk.MenuItem({ label: "F_ilter", submenu: this.MFilter }));
    this.MFilter.append(new Gtk.MenuItem({ label: "_Colours", submenu: this.MCols }));
  }

  Start(nr: number): void {
    this.lastStarted = nr;
    this.ProgBar.fraction = 0;
  }

  /** Squeezes the map. After a plugin that has changed only the colours, the heights stay in metres. */
  Update(): void {
    if (this.hasNewHeights || !this.hasNewColors) this.HMap.Squeeze();
    this.ProgBar.fraction = 1;
  }

  /** @internal Notes the map and the colours as they are before a run. */
  markUnchanged(): void {
    this.#unchanged = { heights: this.HMap.field.data.slice(), colors: [...this.Cols] };
  }

  /** @internal */
  get hasNewColors(): boolean {
    const before = this.#unchanged?.colors ?? this.Cols;
    return before.length !== this.Cols.length || before.some((color, index) => color !== this.Cols[index]);
  }

  /** @internal */
  get hasNewHeights(): boolean {
    const { data } = this.HMap.field;
    const before = this.#unchanged?.heights;
    return data.length !== before?.length || data.some((height, post) => !Object.is(height, before[post]));
  }
}
