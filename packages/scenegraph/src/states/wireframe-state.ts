import type { Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Draws the edges of triangles, as lines one pixel wide. */
export class WireframeState extends RenderState {
  static override readonly typeName: string = "WireframeState";

  readonly type = "wireframe";

  constructor(settings: Settings<WireframeState> = {}) {
    super();
    this.assign(settings);
  }
}
