export { Compass } from "../drainage/compass.js";
export { Drainage, type RouteOptions } from "../drainage/drainage.js";
export { GroundLedger, ledgerPorts } from "../erosion/ground-ledger.js";
export type { Grid } from "../field/grid.js";
export { waterLevels } from "../water/flooding.js";
export { type StencilPlanes, type StencilRun, sweepStencil } from "./sweep-stencil.js";
