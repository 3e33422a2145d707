import { Color } from "@orogen/math";
import { between, color, finite, oneOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Fades to a colour with the distance from the camera. */
export class FogState extends RenderState {
  static override readonly typeName: string = "FogState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    mode: oneOf(["linear", "exponential", "exponential-squared"]),
    color,
    start: finite,
    end: finite,
    density: between(0),
  };

  readonly type = "fog";
  /** What is left at distance d: (end − d) / (end − start), exp(−density·d), or exp(−(density·d)²). */
  mode: "linear" | "exponential" | "exponential-squared" = "linear";
  color = new Color();
  start = 0;
  end = 1000;
  density = 0.001;

  constructor(settings: Settings<FogState> = {}) {
    super();
    this.assign(settings);
  }
}
