import { gettext as _ } from "@orogen/gtk-compat-ui";
import { inform, paragraph, table } from "./messages.js";

export function showGuide(): Promise<unknown> {
  const rows = [
    [_("Make land"), _("Choose from Generate, or drop a height file on the window.")],
    [_("Shape it"), _("Use Filter or a brush. A selection limits both.")],
    [_("Change your mind"), _("All that you do is listed under Steps. Double-click a step to change it.")],
    [_("Dress it"), _("Add a layer under Landscape, and draw its polygons and lines.")],
    [_("Take it with you"), _("File ▸ Export writes for game engines, GIS and 3D programs.")],
  ] as const;
  const keys = [
    [_("Drag, or arrow keys"), _("Turn the 3D view, or move the map. With a tool in hand, hold Alt.")],
    [_("Shift and drag"), _("Move the 3D view")],
    [_("Wheel, + and −"), _("Zoom")],
    [_("Space"), _("Use the tool in the middle of the view")],
    [_("Enter, or double click"), _("End a polygon or a line")],
    [_("Escape"), _("Cancel")],
    ["F10", _("Open the menus, which show the other shortcuts")],
  ] as const;
  return inform(
    _("Getting Started"),
    [table(rows), paragraph(_("Mouse and keyboard")).set({ cssClasses: ["heading"] }), table(keys)],
    660,
  );
}

export function showAbout(): Promise<unknown> {
  return inform(
    "Orogen Studio",
    [
      paragraph(
        _("A terrain editor, under the MIT licence. It works in your browser alone: no file leaves your computer."),
      ),
    ],
    400,
  );
}
