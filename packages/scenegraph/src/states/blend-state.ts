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

/** A weight for the source or the destination, as in WebGL's `blendFunc`. */
export type BlendFactor = (typeof FACTORS)[number];
/** How the weighted source and destination are joined, as in WebGL's `blendEquation`. */
export type BlendEquation = (typeof EQUATIONS)[number];

/** Mixes what is drawn with what is there, by default as see-through glass does. It can also cut by alpha. */
export class BlendState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "BlendState";
  /** The rule for each property that is checked, cloned and saved. */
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

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "blend";
  /** Turn it off to have the cutoff alone. */
  blending = true;
  /** The weight of the colour that is drawn. */
  source: BlendFactor = "src-alpha";
  /** The weight of the colour that is already there. */
  destination: BlendFactor = "one-minus-src-alpha";
  /** The weight of the alpha that is drawn. */
  sourceAlpha: BlendFactor = "one";
  /** The weight of the alpha that is already there. */
  destinationAlpha: BlendFactor = "one-minus-src-alpha";
  /** How the two weighted colours are joined. */
  equation: BlendEquation = "add";
  /** What the `constant-color` factors stand for. */
  constantColor = new Color();
  /** Pixels with less alpha are not drawn. */
  alphaCutoff: number | undefined;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<BlendState> = {}) {
    super();
    this.assign(settings);
  }
}
