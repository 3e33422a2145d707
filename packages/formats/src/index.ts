export { readAsset } from "./assets/read-asset.js";
export { buildId } from "./build-id.js";
export { builtInFormats, type FormatChoice, formatToWrite } from "./choose-format.js";
export type { EngineId } from "./engines/engines.js";
export {
  type EngineExport,
  engineIds,
  type EngineOptions,
  exportForEngine,
  fitToEngine,
  formatForEngine,
  sizeForEngine,
} from "./engines/export-for-engine.js";
export {
  type ByteSource,
  type Format,
  FormatError,
  type ReadOptions,
  type Spool,
  type Vectors,
  type WindowedWriteOptions,
  type WriteOptions,
} from "./format.js";
export * from "./formats.js";
export { diagnose } from "./heights/diagnose.js";
export { guessRawLayout } from "./raw/infer.js";
export { pictureToPng } from "./png/picture.js";
export {
  holdsShapes,
  type OpenedFile,
  openFile,
  openWindows,
  prepareToRead,
  readFeatures,
  readHeightfield,
  readLandscape,
  readShapes,
  writeHeightfield,
  writeLandscape,
} from "./read-write.js";
export { type TileManifest, type TiledOutput, tileName, writeTileManifest } from "./tiles/manifest.js";
export { openTiles, type TileSet, type TileSetOptions } from "./tiles/open-tiles.js";
export { checkLevel, type LevelId } from "./levels/conventions.js";
export { levelReach } from "./levels/maps.js";
export { type Level, type LevelOptions, type LevelTile, writeLevel } from "./levels/write-level.js";
export { readDrape, readMapPicture, writeMapPicture } from "./assets/map-pictures.js";
export { buffered, whileFetching } from "./remote/buffered.js";
export { type AsyncByteSource, openUrl, type UrlOptions } from "./remote/http.js";
export { type AsyncFieldSource, fetching, loadWindows, openAsyncWindows } from "./remote/windows.js";
export { type PmtilesContent, pmtilesId, pmtilesStart } from "./tiles/pmtiles.js";
