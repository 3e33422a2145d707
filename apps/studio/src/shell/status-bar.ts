import { Box, Button, gettext as _, Label, ProgressBarView, Statusbar, type Widget } from "@orogen/gtk-compat-ui";
import type { Heightfield } from "@orogen/heightmap";
import type { Editor } from "../editor.js";
import { decimal, metres } from "../numbers.js";
import { positionOf } from "../views/places.js";
import type { Post } from "../views/view.js";
import type { Viewport } from "../views/viewport.js";
import type { Toolbox } from "./toolbox.js";

/** In milliseconds. Work that takes less shows no bar, which would only flicker. */
const NOTICEABLE = 150;

function placeOf(field: Heightfield, post: Post): string {
  const [x, y] = positionOf(field, post);
  const height = field.sample(...post);
  const grid = field.georeference;
  // A cell of a grid in degrees is some 100,000 times its width in metres.
  const isDegrees = grid !== undefined && field.spacing.y / grid.cellHeight > 1e4;
  const decimals = isDegrees ? 5 : field.spacing.x < 2 ? 2 : 0;
  const unit = isDegrees ? "°" : !grid || Math.abs(field.spacing.y / grid.cellHeight - 1) < 0.01 ? " m" : "";
  const position = _("East {east}   North {north}", {
    east: decimal(x, decimals) + unit,
    north: decimal(y, decimals) + unit,
  });
  return `${position}   ${Number.isNaN(height) ? _("No-data") : _("Height {height}", { height: metres(height) })}`;
}

export function statusBar(viewport: Viewport, toolbox: Toolbox): Widget {
  const { editor } = viewport;
  const bar = new Statusbar();
  const cancel = new Button({ label: _("Cancel"), tooltipText: _("Escape") });
  const work = bar.append(
    new Box({ spacing: 8, visible: false, cssClasses: ["work"] }, [
      new ProgressBarView(editor.progress, { widthRequest: 320, valign: "center" }),
      cancel,
    ]),
  );
  const place = bar.append(new Label({ cssClasses: ["place"] }));
  const size = bar.append(new Label({ cssClasses: ["dim-label"] }));
  const hint = (): void => {
    bar.removeAll(1);
    bar.push(1, toolbox.current.hint);
  };
  toolbox.connect("notify::current", hint);
  hint();
  const locate = (): unknown =>
    (place.label = viewport.pointer ? placeOf(editor.landscape.field, viewport.pointer) : "");
  viewport.connect("notify::pointer", locate);
  editor.connect("changed", () => {
    const { width, height, spacing } = editor.landscape.field;
    size.label = _("{width} × {height} posts, {spacing} apart", { width, height, spacing: metres(spacing.x) });
    locate();
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  editor.connect("notify::isBusy", () => {
    clearTimeout(timer);
    bar.element.ariaBusy = String(editor.isBusy);
    if (editor.isBusy) timer = setTimeout(() => (work.visible = true), NOTICEABLE);
    else work.visible = false;
  });
  cancel.connect("clicked", () => editor.cancel());
  addEventListener(
    "keydown",
    ({ key, target }) => key === "Escape" && !(target as Element).closest("dialog, [role=menu]") && editor.cancel(),
  );
  return bar;
}

/** What the last work had to say. */
export function noticeBar(editor: Editor): Widget {
  const text = new Label({ wrap: true, selectable: true, hexpand: true });
  const close = new Button({ iconName: "window-close", tooltipText: _("Close"), hasFrame: false });
  const bar = new Box({ spacing: 8, cssClasses: ["notices"], visible: false }, [text, close]);
  text.element.ariaLive = "polite";
  editor.connect(
    "notice",
    (_, texts) =>
      ([text.label, bar.visible] = [
        [...new Set([...(bar.visible ? text.label.split("\n") : []), ...texts])].slice(-4).join("\n"),
        true,
      ]),
  );
  editor.connect("notify::isBusy", () => editor.isBusy && void (bar.visible = false));
  close.connect("clicked", () => (bar.visible = false));
  return bar;
}
