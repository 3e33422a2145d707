import { Color } from "@orogen/math";
import { between, color, flag } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** The colours of a surface. With no lights, it is drawn in `diffuse` plus `emissive`. */
export class MaterialState extends RenderState {
  static override readonly typeName: string = "MaterialState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    diffuse: color,
    ambient: color,
    specular: color,
    emissive: color,
    shininess: between(1, 10_000),
    vertexColors: flag,
  };

  readonly type = "material";
  /** Its alpha is the opacity, given a `BlendState`. */
  diffuse = new Color();
  /** How much of the ambient light reaches `diffuse`. */
  ambient = new Color();
  specular = new Color(0, 0, 0);
  emissive = new Color(0, 0, 0);
  /** The exponent of the Blinn-Phong highlight. */
  shininess = 32;
  /** Whether the colours of vertices and instances multiply `diffuse`. */
  vertexColors = true;

  constructor(settings: Settings<MaterialState> = {}) {
    super();
    this.assign(settings);
  }
}
