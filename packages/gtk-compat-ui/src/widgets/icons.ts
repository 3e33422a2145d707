const SVG = "http://www.w3.org/2000/svg";

const icons = new Map(
  Object.entries({
    "document-new": "M3.5 1.5h6l3 3v10h-9zM8 6.5v5M5.5 9h5",
    "document-open": "M1.5 13.5v-11h4l2 2h5v2.5M1.5 13.5l2.5-6.5h11l-2.5 6.5z",
    "document-save": "M8 1.5v8.5M4.5 6.5L8 10l3.5-3.5M2 11v3h12v-3",
    "edit-undo": "M5.5 2.5L2 6l3.5 3.5M2 6h8a3.75 3.75 0 010 7.5H7",
    "edit-redo": "M10.5 2.5L14 6l-3.5 3.5M14 6H6a3.75 3.75 0 000 7.5h3",
    "edit-delete": "M2.5 4h11M6 4V2h4v2M4 4l.5 10h7L12 4",
    "go-up": "M3.5 10.5L8 6l4.5 4.5",
    "go-down": "M3.5 6L8 10.5 12.5 6",
    "go-next": "M6 3.5L10.5 8 6 12.5",
    "list-add": "M8 3v10M3 8h10",
    "list-remove": "M3 8h10",
    "object-select": "M3 8.5l3.5 3.5L13 4.5",
    "window-close": "M4 4l8 8M12 4l-8 8",
    "dialog-information": "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13M8 7.5v4M8 5v.01",
    "dialog-question": "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13M6 6.3a2 2 0 112 2v.7M8 11.5v.01",
    "dialog-warning": "M8 2L1.5 13.5h13zM8 6.5v3M8 11.5v.01",
    "dialog-error": "M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13M5 8h6",
  }),
);

/** Adds icons by name. Each is an SVG path in a box of 16×16, which is stroked in the colour of the text. */
export function registerIcons(paths: Readonly<Record<string, string>>): void {
  for (const [name, path] of Object.entries(paths)) icons.set(name, path);
}

export function createIcon(name: string): SVGElement {
  const data = icons.get(name.replace(/-symbolic$/, ""));
  if (data === undefined) throw new RangeError(`there is no icon "${name}". Add it with registerIcons.`);
  const icon = document.createElementNS(SVG, "svg");
  const path = document.createElementNS(SVG, "path");
  for (const [key, value] of Object.entries({ class: "gtk-icon", viewBox: "0 0 16 16", "aria-hidden": "true" }))
    icon.setAttribute(key, value);
  path.setAttribute("d", data);
  icon.append(path);
  return icon;
}
