import { Color } from "@orogen/math";
import { between, color, finite, oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Fades to a colour with the distance from the camera. */
export class FogState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "FogState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    mode: oneOf(["linear", "exponential", "exponential-squared"]),
    color,
    start: finite,
    end: finite,
    density: between(0),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "fog";
  /** What is left at distance d: (end − d) / (end − start), exp(−density·d), or exp(−(density·d)²). */
  mode: "linear" | "exponential" | "exponential-squared" = "linear";
  /** What far things fade to, in sRGB. */
  color = new Color();
  /** Metres from the camera at which linear fog begins. */
  start = 0;
  /** Metres from the camera at which linear fog hides all. */
  end = 1000;
  /** Of the exponential modes, per metre. */
  density = 0.001;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<FogState> = {}) {
    super();
    this.assign(settings);
  }
}
