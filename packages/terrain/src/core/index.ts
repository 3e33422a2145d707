export type { ChunkMesh } from "./chunk-mesh.js";
export { ChunkTree, type ChunkTreeSettings } from "./chunk-tree.js";
export type { DetailView } from "./detail.js";
export { FieldDetail, type FieldDetailSettings, type Patch } from "./field-detail.js";
