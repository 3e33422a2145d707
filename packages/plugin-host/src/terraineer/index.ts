export { TerrHost, type TerrPlugin, TerrProgressBar } from "./terr-host.js";
export { TerrMap } from "./terr-map.js";
