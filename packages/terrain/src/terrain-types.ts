import type { SavableClass } from "@orogen/scenegraph";
import { Atmosphere } from "./looks/atmosphere.js";
import { Sky } from "./looks/sky.js";
import { TerrainMaterial } from "./looks/terrain-material.js";
import { TerrainQuad } from "./terrain-quad.js";

/** To load a scene with terrain in it: `sceneFromJSON(json, { types: terrainTypes })`. */
export const terrainTypes: readonly SavableClass[] = [TerrainQuad, TerrainMaterial, Atmosphere, Sky];
