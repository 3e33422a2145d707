import { Savable } from "../fields/savable.js";

/** The material of a spatial that makes its own meshes, such as terrain. `setMaterial` carries it past plain meshes. */
export abstract class CustomMaterial extends Savable {}
