export { createInterface, type G2_INTERFACE, type GenesisPlugin } from "./interface.js";
export * from "./structs.js";
