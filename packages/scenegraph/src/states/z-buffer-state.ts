import { flag, oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { type Comparison, COMPARISONS, RenderState } from "./render-state.js";

/** The depth test. With no such state it is on, except in the ortho bucket. A disabled one turns it off. */
export class ZBufferState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "ZBufferState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...RenderState.fields, test: oneOf(COMPARISONS), writable: flag };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "zBuffer";
  /** How a pixel's depth must compare with the buffer for it to be drawn. */
  test: Comparison = "less-equal";
  /** Whether what is drawn leaves its depth, and so hides what comes later behind it. */
  writable = true;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<ZBufferState> = {}) {
    super();
    this.assign(settings);
  }
}
