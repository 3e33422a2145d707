import { finite } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Shifts the depth of triangles, by default towards the camera, as a decal needs. */
export class OffsetState extends RenderState {
  static override readonly typeName: string = "OffsetState";
  static override readonly fields: Fields = { ...RenderState.fields, factor: finite, units: finite };

  readonly type = "offset";
  /** Times the slope of the depth across a pixel. */
  factor = -1;
  /** Times the least step of the depth buffer. */
  units = -2;

  constructor(settings: Settings<OffsetState> = {}) {
    super();
    this.assign(settings);
  }
}
