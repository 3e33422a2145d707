const KEY = "orogen-studio-settings";

const DEFAULTS = {
  /** `system`, or a language code. */
  language: "system",
  colorScheme: "system",
  view: "lit",
  panelWidth: 300,
  /** In percent of the land's width. */
  brushSize: 6,
  brushStrength: 50,
  feather: 30,
  exportAs: "geotiff",
};

export type Settings = typeof DEFAULTS;

function stored(): Partial<Settings> {
  try {
    const all = Object.entries(JSON.parse(localStorage.getItem(KEY) ?? "{}") as object);
    return Object.fromEntries(all.filter(([name, value]) => typeof value === typeof DEFAULTS[name as keyof Settings]));
  } catch {
    return {};
  }
}

export const settings: Readonly<Settings> = { ...DEFAULTS, ...stored() };

export function remember(changes: Partial<Settings>): void {
  Object.assign(settings, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // Where the browser stores nothing, they last until the page is left.
  }
}
