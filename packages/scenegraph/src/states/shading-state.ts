import { oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Flat shading gives each triangle its own normal, and the colour of its last vertex. */
export class ShadingState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "ShadingState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...RenderState.fields, mode: oneOf(["flat", "smooth"]) };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "shading";
  /** `flat` lights each triangle by its own normal, and `smooth` blends those of its corners. */
  mode: "flat" | "smooth" = "smooth";

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<ShadingState> = {}) {
    super();
    this.assign(settings);
  }
}
