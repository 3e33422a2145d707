import { flag } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Which channels are written. */
export class ColorMaskState extends RenderState {
  static override readonly typeName: string = "ColorMaskState";
  static override readonly fields: Fields = { ...RenderState.fields, red: flag, green: flag, blue: flag, alpha: flag };

  readonly type = "colorMask";
  red = true;
  green = true;
  blue = true;
  alpha = true;

  constructor(settings: Settings<ColorMaskState> = {}) {
    super();
    this.assign(settings);
  }
}
