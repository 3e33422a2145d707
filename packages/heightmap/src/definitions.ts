// A line here puts a definition in the package, the catalog, recipes and the CLI.
export { hillshade } from "./analysis/hillshade.js";
export { slope } from "./analysis/slope.js";
export { erode } from "./erosion/erode.js";
export { erodeThermal } from "./erosion/erode-thermal.js";
export { mountains } from "./generators/mountains.js";
export { noise } from "./generators/noise.js";
export { resample } from "./geometry/resample.js";
export { normalize } from "./heights/normalize.js";
export { heightPicture } from "./views/height-picture.js";
export { shadedRelief } from "./views/shaded-relief.js";
