import { Color } from "@orogen/math";
import { between, color, flag, oneOf, optional } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

const FACTORS = [
  "zero",
  "one",
  "src-color",
  "one-minus-src-color",
  "dst-color",
  "one-minus-dst-color",
  "src-alpha",
  "one-minus-src-alpha",
  "dst-alpha",
  "one-minus-dst-alpha",
  "constant-color",
  "one-minus-constant-color",
] as const;
const EQUATIONS = ["add", "subtract", "reverse-subtract", "min", "max"] as const;

export type BlendFactor = (typeof FACTORS)[number];
export type BlendEquation = (typeof EQUATIONS)[number];

/** Mixes what is drawn with what is there, by default as see-through glass does. It can also cut by alpha. */
export class BlendState extends RenderState {
  static override readonly typeName: string = "BlendState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    blending: flag,
    source: oneOf(FACTORS),
    destination: oneOf(FACTORS),
    sourceAlpha: oneOf(FACTORS),
    destinationAlpha: oneOf(FACTORS),
    equation: oneOf(EQUATIONS),
    constantColor: color,
    alphaCutoff: optional(between(0, 1)),
  };

  readonly type = "blend";
  /** Turn it off to have the cutoff alone. */
  blending = true;
  source: BlendFactor = "src-alpha";
  destination: BlendFactor = "one-minus-src-alpha";
  sourceAlpha: BlendFactor = "one";
  destinationAlpha: BlendFactor = "one-minus-src-alpha";
  equation: BlendEquation = "add";
  constantColor = new Color();
  /** Pixels with less alpha are not drawn. */
  alphaCutoff: number | undefined;

  constructor(settings: Settings<BlendState> = {}) {
    super();
    this.assign(settings);
  }
}
