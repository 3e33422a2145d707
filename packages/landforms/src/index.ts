export { builtInsWithLandforms, landforms } from "./catalog.js";
export * from "./definitions.js";
