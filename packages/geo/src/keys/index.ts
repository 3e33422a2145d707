// For readers and writers of files: a CRS as the keys of a GeoTIFF, which is how a heightfield keeps it.
export { type GridSteps, spacingOfSteps } from "../ground-spacing.js";
export { FOOT, lengthNamed, SURVEY_FOOT } from "../units.js";
export { standardWkt } from "../wkt/write.js";
export {
  datumAndZone,
  datumNamed,
  NAD27_CODE,
  NAD83_CODE,
  utmKeys,
  WGS72_CODE,
  WGS84_CODE,
  WGS84_KEYS,
} from "./common-datums.js";
export { crsOf, fitsInDegrees, keysOf, keysOfCrs } from "./crs.js";
export { keysFromArcInfo } from "./from-arcinfo.js";
export { keysFromWkt } from "./from-wkt.js";
export { citedWkt, GeoKey, type GeoKeys, isGeographic, keysForCode, keysForName, PIXEL_IS_POINT } from "./geo-keys.js";
export { verticalUnit, withMetricHeights } from "./heights.js";
export { angularUnit, horizontalUnit } from "./to-definition.js";
export { straightened } from "../warping/rotated.js";
