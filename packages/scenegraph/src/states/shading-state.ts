import { oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Flat shading gives each triangle its own normal, and the colour of its last vertex. */
export class ShadingState extends RenderState {
  static override readonly typeName: string = "ShadingState";
  static override readonly fields: Fields = { ...RenderState.fields, mode: oneOf(["flat", "smooth"]) };

  readonly type = "shading";
  mode: "flat" | "smooth" = "smooth";

  constructor(settings: Settings<ShadingState> = {}) {
    super();
    this.assign(settings);
  }
}
