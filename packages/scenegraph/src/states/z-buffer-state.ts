import { flag, oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { type Comparison, COMPARISONS, RenderState } from "./render-state.js";

/** The depth test. With no such state it is on, except in the ortho bucket. A disabled one turns it off. */
export class ZBufferState extends RenderState {
  static override readonly typeName: string = "ZBufferState";
  static override readonly fields: Fields = { ...RenderState.fields, test: oneOf(COMPARISONS), writable: flag };

  readonly type = "zBuffer";
  test: Comparison = "less-equal";
  writable = true;

  constructor(settings: Settings<ZBufferState> = {}) {
    super();
    this.assign(settings);
  }
}
