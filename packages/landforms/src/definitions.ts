export { coast } from "./coasts/coast.js";
export { strata } from "./geology/strata.js";
export { glaciate } from "./glaciers/glaciate.js";
export { valleyFloors } from "./valleys/valley-floors.js";
export { volcano } from "./volcanoes/volcano.js";
export { dunes } from "./wind/dunes.js";
export { snow } from "./wind/snow.js";
