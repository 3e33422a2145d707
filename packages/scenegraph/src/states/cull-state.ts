import { oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Leaves out triangles by the side that they show. Without it, both sides are drawn. */
export class CullState extends RenderState {
  static override readonly typeName: string = "CullState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    face: oneOf(["none", "front", "back", "both"]),
    winding: oneOf(["counter-clockwise", "clockwise"]),
  };

  readonly type = "cull";
  face: "none" | "front" | "back" | "both" = "back";
  /** How the corners run on the front. A mirroring transform is allowed for. */
  winding: "counter-clockwise" | "clockwise" = "counter-clockwise";

  constructor(settings: Settings<CullState> = {}) {
    super();
    this.assign(settings);
  }
}
