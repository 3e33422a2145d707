export { collisionTreeOf, fastRaycast, forgetCollisionTree } from "./fast-raycast.js";
export { GroundMaterial } from "./ground-material.js";
export type { Model } from "./models.js";
export { Terrain, type TerrainSettings } from "./terrain.js";
