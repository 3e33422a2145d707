import { DrawingArea, gettext as _, GObject } from "@orogen/gtk-compat-ui";
import { detailsOf } from "@orogen/heightmap";
import type { Editor } from "../editor.js";
import type { ReliefStyle } from "../relief/stage.js";
import { remember, settings } from "../settings.js";
import type { MapStyle } from "../work/land-jobs.js";
import type { JobWorker } from "../work/job-worker.js";
import { listenToInput } from "./input.js";
import { MapView } from "./map-view.js";
import { layerOutlines, selectionOutline, stroke } from "./marks.js";
import { ReliefView } from "./relief-view.js";
import type { Tool } from "./tools.js";
import { type Canvas, extentOf, type Pixel, type Post, type View } from "./view.js";

export type Style = MapStyle | ReliefStyle;

const MAP_STYLES: readonly Style[] = ["height", "shaded", "contour", "tiled"];
export const RELIEF_STYLES: readonly Style[] = ["wire", "relief", "lit"];

/** The picture of the land, in 2D or 3D, and what the user points at in it. */
export class Viewport extends GObject {
  readonly area = new DrawingArea({
    hexpand: true,
    vexpand: true,
    focusable: true,
    cssClasses: ["viewport"],
    accessibleLabel: _("The land. The arrow keys move the view, and plus and minus zoom."),
  });
  readonly relief: ReliefView;
  style = [...MAP_STYLES, ...RELIEF_STYLES].find((style) => style === settings.view) ?? "lit";
  /** With none, a drag moves the view. */
  tool: Tool | undefined;
  pointer: Post | undefined;
  /** Until the first attempt says otherwise. */
  has3d = true;
  /** The outlines of the current layer are shown. */
  showsShapes = false;
  /** While a stroke is made, the views show it in place of the document. */
  isPressed = false;
  readonly #map: MapView;
  #size: Pixel = [0, 0];
  #extent: Pixel | undefined;

  constructor(
    readonly editor: Editor,
    worker: JobWorker,
  ) {
    super();
    const { area } = this;
    const repaint = (): void => area.queueDraw();
    this.#map = new MapView(editor, this.#canvas(), worker);
    this.relief = new ReliefView(editor, this.#canvas(), (error) => {
      this.has3d = detailsOf(error)?.code !== "no-webgl";
      this.style = "shaded";
      editor.emit("notice", [
        this.has3d ? String(error) : _("This browser has no WebGL2, so there are only the 2D views."),
      ]);
    });
    this.bind(
      "style",
      (_, old) => {
        if (old && MAP_STYLES.includes(old)) this.relief.dropOutdatedPicture();
        this.#update();
      },
      (style) => (this.has3d || MAP_STYLES.includes(style) ? style : this.style),
    );
    this.connect("notify::style", () => this.has3d && remember({ view: this.style }));
    this.bind("tool", (tool, old) => {
      old?.abandon?.();
      area.canvas.style.cursor = tool ? "crosshair" : "grab";
      repaint();
    });
    this.bind("pointer", () => this.tool && repaint());
    for (const name of ["has3d", "showsShapes"] as const) this.bind(name, repaint);
    for (const signal of ["notify::selection", "notify::layerId"] as const) editor.connect(signal, repaint);
    editor.connect("changed", () => this.#update());
    editor.connect("replaced", () => {
      this.#fit();
      this.relief.restore();
    });
    area.connect("resize", (_, width, height) => {
      this.#size = [width, height];
      this.#update();
    });
    area.setDrawFunc((_, context) => this.#paint(context));
    listenToInput(this);
  }

  get view(): View {
    return MAP_STYLES.includes(this.style) ? this.#map : this.relief;
  }

  /** The picture with no marks on it. */
  capture(): HTMLCanvasElement {
    const { width, height } = this.area.canvas;
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d")!;
    context.scale(width / this.#size[0], height / this.#size[1]);
    this.view.paint(context);
    return canvas;
  }

  #canvas(): Canvas {
    const { area } = this;
    const size = (): Pixel => this.#size;
    return {
      get size() {
        return size();
      },
      repaint: () => area.queueDraw(),
      isShowing: (view) => view === this.view && this.#extent !== undefined,
      awaiting: (picture) => {
        area.canvas.ariaBusy = "true";
        return picture.finally(() => (area.canvas.ariaBusy = "false"));
      },
    };
  }

  #fit(): void {
    this.#extent = extentOf(this.editor.landscape.field);
    this.#map.fit();
    this.relief.fit();
  }

  #update(): void {
    if (!this.#extent) return;
    const extent = extentOf(this.editor.landscape.field);
    if (extent.some((metres, axis) => Math.abs(metres / this.#extent![axis]! - 1) > 0.05)) this.#fit();
    if (this.view === this.#map) this.#map.style = this.style as MapStyle;
    else this.relief.style = this.style as ReliefStyle;
    if (!this.isPressed) this.view.update();
    this.area.queueDraw();
  }

  #paint(context: CanvasRenderingContext2D): void {
    const { view } = this;
    const { landscape, selection, layerId } = this.editor;
    const layer = this.showsShapes ? landscape.layers.find(({ id }) => id === layerId) : undefined;
    view.paint(context);
    if (layer) stroke(context, view, layerOutlines(landscape.field, layer), "#ffe066");
    if (selection) stroke(context, view, [selectionOutline(landscape.field, selection)], "#fff", [6, 5]);
    this.tool?.paint?.(context, view, this.pointer);
  }
}
