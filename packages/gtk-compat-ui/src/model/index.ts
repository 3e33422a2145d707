export { Accelerator, type KeyPress } from "./accelerator.js";
export { Adjustment } from "./adjustment.js";
export { Catalog, gettext, ngettext, pgettext, setCatalog } from "./catalog.js";
export { Color } from "./color.js";
export { GObject, type Properties } from "./g-object.js";
export { CheckMenuItem, Menu, MenuBar, MenuItem, RadioMenuItem, SeparatorMenuItem } from "./menu.js";
export { escapeMnemonic } from "./mnemonic.js";
export { ProgressBar } from "./progress-bar.js";
