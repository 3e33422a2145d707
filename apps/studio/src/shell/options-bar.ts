import {
  Adjustment,
  Box,
  Button,
  CheckButton,
  ComboBox,
  gettext as _,
  Label,
  Scale,
  type Widget,
} from "@orogen/gtk-compat-ui";
import type { Heightfield } from "@orogen/heightmap";
import { addLayer } from "../dialogs/landscape-dialogs.js";
import type { Scene } from "../document/document.js";
import type { Editor } from "../editor.js";
import { decimal, metres } from "../numbers.js";
import { remember, settings } from "../settings.js";
import { lightOf } from "../views/relief-view.js";
import { brushRadius } from "../views/tools.js";
import type { Viewport } from "../views/viewport.js";
import { coalesced } from "../work/job-worker.js";
import type { ToolEntry, Toolbox } from "./toolbox.js";

/** A slider between its name and its value. */
class Slider extends Box {
  readonly scale: Scale;
  readonly #readout = new Label({ valign: "center", cssClasses: ["dim-label", "readout"] });
  readonly #link: number;

  constructor(
    name: Widget | string,
    [lower, upper, stepIncrement]: readonly [number, number, number],
    readonly textOf: (value: number) => string,
    onMove: (value: number) => void,
  ) {
    super({ spacing: 6 });
    const scale = (this.scale = new Scale({
      adjustment: new Adjustment({ lower, upper, stepIncrement, pageIncrement: 10 * stepIncrement }),
      valign: "center",
    }));
    for (const child of [
      typeof name === "string" ? new Label({ label: name, mnemonicWidget: scale, valign: "center" }) : name,
      scale,
      this.#readout,
    ])
      this.append(child);
    this.#link = scale.connect("value-changed", () => {
      onMove(scale.value);
      this.show(scale.value);
    });
  }

  show(value: number, limits: object = {}): this {
    this.scale.handlerBlock(this.#link);
    this.scale.adjustment.set(limits).value = value;
    this.scale.handlerUnblock(this.#link);
    this.scale.control.ariaValueText = this.#readout.label = this.textOf(value);
    return this;
  }
}

const percent = (value: number): string => `${value} %`;
const degrees = (value: number): string => `${decimal(value)}°`;

/** Sun, sea and vertical scale. They are part of the document, and a drag is undone as one change. */
function sceneOptions(viewport: Viewport): Widget[] {
  const { editor } = viewport;
  const wanted = new Map<string, (scene: Scene) => Scene>();
  const flush = coalesced(async () => {
    for (const [label, change] of wanted) {
      wanted.delete(label);
      await editor.commit(label, (document) => ({ ...document, scene: change(document.scene) }), true);
    }
  });
  const set = (label: string, change: (scene: Scene) => Scene): void => {
    wanted.set(label, change);
    flush();
  };
  const sun = (label: string, key: "sunAzimuth" | "sunAltitude", range: [number, number, number]): Slider =>
    new Slider(label, range, degrees, (value) =>
      set(label, (scene) => ({ ...scene, view: { ...scene.view, [key]: value } })),
    );
  const azimuth = sun(_("Sun"), "sunAzimuth", [0, 360, 1]);
  const altitude = sun(_("Sun height"), "sunAltitude", [1, 90, 1]);
  const stretch = new Slider(
    _("Relief"),
    [0.2, 5, 0.1],
    (value) => `${decimal(value, 1)}×`,
    (verticalScale) => set(_("Relief"), (scene) => ({ ...scene, verticalScale })),
  );
  const hasSea = new CheckButton({ label: _("Sea"), valign: "center" });
  const setSea = (seaLevel: number | undefined): void => set(_("Sea level"), (scene) => ({ ...scene, seaLevel }));
  const sea = new Slider(hasSea, [0, 1, 1], (value) => metres(value), setSea);
  sea.scale.accessibleLabel = _("Sea level");
  const link = hasSea.connect("toggled", () => setSea(hasSea.active ? sea.scale.value : undefined));
  let measured = undefined as Heightfield | undefined;
  let min = 0;
  let max = 1;
  const show = (): void => {
    const { field, verticalScale, seaLevel } = editor.landscape;
    const light = lightOf(editor.document.scene);
    for (const slider of [azimuth, altitude]) slider.visible = viewport.view === viewport.relief;
    if (wanted.size > 0) return;
    if (field !== measured) ({ min, max } = (measured = field).range());
    const lower = Math.floor(Math.min(min || 0, seaLevel ?? Infinity));
    const upper = Math.ceil(Math.max(max || 1, seaLevel ?? -Infinity));
    azimuth.show(light.sunAzimuth);
    altitude.show(light.sunAltitude);
    stretch.show(verticalScale);
    sea.show(seaLevel ?? (lower < 0 && upper > 0 ? 0 : lower + Math.round((upper - lower) / 8)), {
      lower,
      upper,
      stepIncrement: upper - lower > 50 ? 1 : 0.01,
    });
    hasSea.handlerBlock(link);
    hasSea.active = seaLevel !== undefined;
    hasSea.handlerUnblock(link);
  };
  editor.connect("changed", show);
  viewport.connect("notify::style", show);
  return [azimuth, altitude, sea, stretch];
}

function brushOptions(editor: Editor): Widget[] {
  const size = new Slider(
    _("Brush size"),
    [0.2, 40, 0.2],
    () => metres(+(2 * brushRadius(editor.landscape.field)).toPrecision(3)),
    (brushSize) => remember({ brushSize }),
  );
  editor.connect("changed", () => size.show(settings.brushSize));
  return [
    size,
    new Slider(_("Strength"), [1, 100, 1], percent, (brushStrength) => remember({ brushStrength })).show(
      settings.brushStrength,
    ),
  ];
}

function selectionOptions(editor: Editor): Widget[] {
  const feather = new Slider(_("Soft edge"), [0, 100, 1], percent, (value) => {
    remember({ feather: value });
    editor.selection &&= { ...editor.selection, feather: value / 100 };
  });
  const none = new Button({ label: _("Select None"), sensitive: false });
  none.connect("clicked", () => (editor.selection = undefined));
  editor.connect("notify::selection", () => (none.sensitive = editor.selection !== undefined));
  return [feather.show(settings.feather), none];
}

function shapeOptions(editor: Editor, toolbox: Toolbox): Widget[] {
  const layers = new ComboBox({ widthRequest: 180 });
  const add = new Button({ label: _("New Layer…"), iconName: "list-add" });
  const link = layers.connect("changed", () => (editor.layerId = layers.activeId));
  const show = (): void => {
    layers.handlerBlock(link);
    layers.removeAll();
    for (const { id, name } of editor.landscape.layers) layers.append(id, name);
    if (editor.layerId === undefined) layers.append("", _("A new one"));
    layers.activeId = editor.layerId ?? "";
    layers.handlerUnblock(link);
  };
  editor.connect("changed", show);
  editor.connect("notify::layerId", show);
  add.connect("clicked", () => addLayer(editor, toolbox.current.id as "polygons"));
  return [
    new Box({ spacing: 8 }, [new Label({ label: _("Layer"), mnemonicWidget: layers, valign: "center" }), layers, add]),
  ];
}

/** The settings of the tool in hand. */
export function optionsBar(viewport: Viewport, toolbox: Toolbox): Widget {
  const { editor } = viewport;
  const groups: Record<ToolEntry["group"], Widget[]> = {
    view: sceneOptions(viewport),
    selection: selectionOptions(editor),
    brush: brushOptions(editor),
    shape: shapeOptions(editor, toolbox),
  };
  return new Box(
    { orientation: "vertical" },
    Object.entries(groups).map(([group, widgets]) => {
      const row = new Box({ spacing: 14, cssClasses: ["options"], visible: group === toolbox.current.group }, widgets);
      toolbox.connect("notify::current", () => (row.visible = group === toolbox.current.group));
      return row;
    }),
  );
}
