import { gettext as _, GObject } from "@orogen/gtk-compat-ui";
import type { Shapes } from "@orogen/landscape";
import { addLayer } from "../dialogs/landscape-dialogs.js";
import { type BrushKind, brushTool, selectionTool, shapeTool, type Tool } from "../views/tools.js";
import type { Viewport } from "../views/viewport.js";

export interface ToolEntry {
  /** Also the name of its icon. */
  readonly id: string;
  readonly group: "view" | "selection" | "brush" | "shape";
  readonly title: string;
  readonly key: string;
  readonly hint: string;
  readonly tool: Tool | undefined;
}

/** The tools, and which is in hand. */
export class Toolbox extends GObject {
  readonly entries: readonly ToolEntry[];
  current: ToolEntry;

  constructor(viewport: Viewport) {
    super();
    const { editor } = viewport;
    const layerFor = async (kind: keyof Shapes): Promise<string | undefined> =>
      editor.layerId ?? (await addLayer(editor, kind));
    const selection = (id: "rectangle" | "ellipse", title: string, key: string): ToolEntry => ({
      id,
      group: "selection",
      title,
      key,
      hint: _("Drag to select. Filters and brushes then work only there."),
      tool: selectionTool(editor, id),
    });
    const brush = (id: BrushKind, title: string, key: string): ToolEntry => ({
      id,
      group: "brush",
      title,
      key,
      hint: _("Drag to sculpt. Hold Alt to move the view."),
      tool: brushTool(editor, id, title),
    });
    const shape = (id: keyof Shapes, title: string, key: string): ToolEntry => ({
      id,
      group: "shape",
      title,
      key,
      hint:
        id === "models" ? _("Click to place the layer's model.") : _("Click each corner, and double-click the last."),
      tool: shapeTool(editor, id, layerFor),
    });
    this.entries = [
      {
        id: "move",
        group: "view",
        title: _("Move the View"),
        key: "v",
        hint: _("Drag to move the view, and scroll to zoom."),
        tool: undefined,
      },
      selection("rectangle", _("Select a Rectangle"), "m"),
      selection("ellipse", _("Select an Ellipse"), "e"),
      brush("raise", _("Raise"), "r"),
      brush("lower", _("Lower"), "l"),
      brush("smooth", _("Smooth"), "s"),
      brush("flatten", _("Flatten"), "f"),
      brush("noise", _("Roughen"), "n"),
      shape("polygons", _("Draw a Polygon"), "p"),
      shape("lines", _("Draw a Line"), "i"),
      shape("models", _("Place a Model"), "o"),
    ];
    this.current = this.entries[0]!;
    this.bind("current", ({ tool }) => (viewport.tool = tool));
  }
}
