export { drawLandscape, materialsOf, paletteParameters, scaledField, scaledWater, sceneryOf } from "./drawing/draw.js";
export type { Figure, FigurePart } from "./figures/figure.js";
export { georeferenceOf } from "./ground/map-grid.js";
export {
  addShapes,
  createLandscape,
  editLandscape,
  putLayer,
  putPlant,
  putUrbanPlan,
  removeLayer,
  withDrape,
} from "./model/edit.js";
export { furnishLandscape, type LandscapeFiles, withAssets } from "./model/furnish.js";
export { LandscapeError } from "./model/error.js";
export type * from "./model/landscape.js";
export { layerStyles } from "./model/styles.js";
export { placementsOf, type PlaceOptions } from "./placing/place.js";
export type { Placements } from "./placing/placements.js";
export { layerMask, type MaskOptions, rasterize } from "./regions/rasterize.js";
