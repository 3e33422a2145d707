import { finite } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Shifts the depth of triangles, by default towards the camera, as a decal needs. */
export class OffsetState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "OffsetState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...RenderState.fields, factor: finite, units: finite };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "offset";
  /** Times the slope of the depth across a pixel. */
  factor = -1;
  /** Times the least step of the depth buffer. */
  units = -2;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<OffsetState> = {}) {
    super();
    this.assign(settings);
  }
}
