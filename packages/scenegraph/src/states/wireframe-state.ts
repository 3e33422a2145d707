import type { Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Draws the edges of triangles, as lines one pixel wide. */
export class WireframeState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "WireframeState";

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "wireframe";

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<WireframeState> = {}) {
    super();
    this.assign(settings);
  }
}
