export { builtInFormats, type FormatChoice, formatToRead, formatToWrite } from "./choose-format.js";
export { type Format, FormatError, type ReadOptions, type WriteOptions } from "./format.js";
export * from "./formats.js";
export { pictureToPng } from "./png/picture.js";
export { readHeightfield, writeHeightfield } from "./read-write.js";
