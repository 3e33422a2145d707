export { type ConverterOptions, type Coordinates, type CrsConverter, crsConverter } from "./convert.js";
export { CrsError, crsTitle, crsToWkt, isConvertible, parseCrs } from "./crs.js";
export { groundSpacing } from "./field-spacing.js";
