// A line here puts a format in the package, in detection and in the CLI.
export { geotiff } from "./geotiff/geotiff.js";
export { png } from "./png/png.js";
