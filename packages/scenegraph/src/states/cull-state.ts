import { oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Leaves out triangles by the side that they show. Without it, both sides are drawn. */
export class CullState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "CullState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    face: oneOf(["none", "front", "back", "both"]),
    winding: oneOf(["counter-clockwise", "clockwise"]),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "cull";
  /** The side of each triangle that is not drawn. */
  face: "none" | "front" | "back" | "both" = "back";
  /** How the corners run on the front. A mirroring transform is allowed for. */
  winding: "counter-clockwise" | "clockwise" = "counter-clockwise";

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<CullState> = {}) {
    super();
    this.assign(settings);
  }
}
