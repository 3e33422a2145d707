export { builtInsWithLandforms, landforms } from "./catalog.js";
export * from "./definitions.js";
export { endlessChunks, type EndlessChunkSettings } from "./endless/chunks.js";
