import { gettext as _ } from "@orogen/gtk-compat-ui";
import type { Brush, Heightfield } from "@orogen/heightmap";
import { addShapes, type Shapes } from "@orogen/landscape";
import type { Selection } from "../document/document.js";
import type { Editor } from "../editor.js";
import { settings } from "../settings.js";
import { draped, ellipse, stroke } from "./marks.js";
import { positionOf } from "./places.js";
import { extentOf, type Post, type View } from "./view.js";

/** What the primary button does on the land. */
export interface Tool {
  /** Whether a place off the land counts as the nearest on it. */
  readonly clamps?: boolean;
  press?(post: Post, view: View): void;
  drag?(post: Post, view: View): void;
  release?(): void;
  /** At Enter or a double click. */
  finish?(): void;
  /** At Escape, or when another tool is taken. */
  abandon?(): void;
  paint?(context: CanvasRenderingContext2D, view: View, pointer: Post | undefined): void;
}

export type BrushKind = NonNullable<Brush["kind"]>;

/** Dabs are this share of the radius apart. */
const DAB_STEP = 0.25;

const rounded = (value: number): number => +value.toPrecision(5);

export const brushRadius = (field: Heightfield): number =>
  rounded((settings.brushSize / 200) * Math.max(...extentOf(field)));

export function selectionTool(editor: Editor, shape: Selection["shape"]): Tool {
  let start: Post | undefined;
  return {
    clamps: true,
    press: (post) => void ([start, editor.selection] = [post, undefined]),
    drag(end, view) {
      // In 3D the land lies askew, so it takes all that the box on the screen covers.
      const { width, height } = editor.landscape.field;
      const from = view.pixelOf(start!);
      const to = view.pixelOf(end);
      const corners = [
        start,
        end,
        ...(from && to ? [view.postAt([from[0], to[1]], true), view.postAt([to[0], from[1]], true)] : []),
      ].filter((post) => post !== undefined);
      const limits = (axis: 0 | 1, posts: number): number[] =>
        [Math.min, Math.max].map((most) => rounded(most(...corners.map((post) => post[axis])) / (posts - 1)));
      const [west = 0, east = 0] = limits(0, width);
      const [north = 0, south = 0] = limits(1, height);
      editor.selection =
        east > west && south > north ? { shape, west, north, east, south, feather: settings.feather / 100 } : undefined;
    },
  };
}

export function brushTool(editor: Editor, kind: BrushKind, title: string): Tool {
  const radiusNow = (): number => brushRadius(editor.landscape.field);
  let current: { readonly brush: Omit<Brush, "x" | "y">; readonly dabs: Post[] } | undefined;
  /** Places are rounded as they are stored, so that the step gives what was shown. */
  function dab([column, row]: Post, view: View): void {
    const { width, height } = editor.landscape.field;
    const [x, y] = [rounded(column / Math.max(width - 1, 1)), rounded(row / Math.max(height - 1, 1))];
    current!.dabs.push([x, y]);
    view.dab({ ...current!.brush, x: x * (width - 1), y: y * (height - 1) });
  }
  return {
    press(post, view) {
      const radius = radiusNow();
      const share = settings.brushStrength / 100;
      const level = editor.landscape.field.sample(...post);
      if (kind === "flatten" && Number.isNaN(level)) return;
      const force =
        kind === "smooth" || kind === "flatten"
          ? { strength: kind === "smooth" ? share : share / 2 }
          : { amount: rounded(Math.min(0.2 * share * radius, 1e4)) };
      current = { brush: { kind, radius, ...force, ...(kind === "flatten" && { level: rounded(level) }) }, dabs: [] };
      dab(post, view);
    },
    drag([column, row], view) {
      const { width, height, spacing } = editor.landscape.field;
      for (; current;) {
        const [x, y] = current.dabs.at(-1)!.map((share, axis) => share * ((axis ? height : width) - 1)) as [
          number,
          number,
        ];
        const steps =
          Math.hypot((column - x) * spacing.x, (row - y) * spacing.y) /
          Math.max(DAB_STEP * current.brush.radius, spacing.x / 2);
        if (steps < 1) return;
        dab([x + (column - x) / steps, y + (row - y) / steps], view);
      }
    },
    release() {
      const step = current && {
        use: "sculpt",
        with: { ...current.brush, dabs: current.dabs },
        selection: editor.selection,
      };
      current = undefined;
      if (step) void editor.editSteps(title, (steps) => [...steps, step]);
    },
    abandon: () => void (current = undefined),
    paint(context, view, pointer) {
      const { spacing } = editor.landscape.field;
      if (pointer) stroke(context, view, [ellipse(pointer, radiusNow() / spacing.x, radiusNow() / spacing.y)]);
    },
  };
}

/** `layerFor` gives the id of the layer to draw into, and may ask for one. */
export function shapeTool(
  editor: Editor,
  kind: keyof Shapes,
  layerFor: (kind: keyof Shapes) => Promise<string | undefined>,
): Tool {
  let corners: Post[] = [];
  async function add(posts: readonly Post[]): Promise<void> {
    const points = posts.map((post) => positionOf(editor.landscape.field, post));
    const id = await layerFor(kind);
    const shape = { polygons: { rings: [points] }, lines: { points }, models: { position: points[0] } }[kind];
    const label = { polygons: _("Draw a Polygon"), lines: _("Draw a Line"), models: _("Place a Model") }[kind];
    if (id !== undefined)
      await editor.editLandscape(label, (landscape) => addShapes(landscape, id, { [kind]: [shape] }));
  }
  return {
    press(post) {
      // The second press of a double click is no new corner.
      if (kind !== "models" && String(post) !== String(corners.at(-1))) corners.push(post);
      else if (kind === "models") corners = [post];
    },
    release() {
      if (kind === "models") void add(corners.splice(0));
    },
    finish() {
      if (corners.length >= (kind === "polygons" ? 3 : 2)) void add(corners.splice(0));
    },
    abandon: () => void (corners = []),
    paint(context, view, pointer) {
      const path = [...corners, ...(pointer ? [pointer] : []), ...(kind === "polygons" ? corners.slice(0, 1) : [])];
      if (corners.length > 0) stroke(context, view, [draped(path), ...corners.map((corner) => [corner])]);
    },
  };
}
