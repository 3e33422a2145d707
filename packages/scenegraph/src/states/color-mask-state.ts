import { flag } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Which channels are written. */
export class ColorMaskState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "ColorMaskState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...RenderState.fields, red: flag, green: flag, blue: flag, alpha: flag };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "colorMask";
  /** While it is false, drawing leaves this channel as it is. */
  red = true;
  /** While it is false, drawing leaves this channel as it is. */
  green = true;
  /** While it is false, drawing leaves this channel as it is. */
  blue = true;
  /** While it is false, drawing leaves this channel as it is. */
  alpha = true;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<ColorMaskState> = {}) {
    super();
    this.assign(settings);
  }
}
