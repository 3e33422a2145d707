import { Color } from "@orogen/math";
import { between, color, flag } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** The colours of a surface. With no lights, it is drawn in `diffuse` plus `emissive`. */
export class MaterialState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "MaterialState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    diffuse: color,
    ambient: color,
    specular: color,
    emissive: color,
    shininess: between(1, 10_000),
    vertexColors: flag,
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "material";
  /** Its alpha is the opacity, given a `BlendState`. */
  diffuse = new Color();
  /** How much of the ambient light reaches `diffuse`. */
  ambient = new Color();
  /** The colour of highlights. Black gives none. */
  specular = new Color(0, 0, 0);
  /** Added whatever the light. It does not light other meshes. */
  emissive = new Color(0, 0, 0);
  /** The exponent of the Blinn-Phong highlight. */
  shininess = 32;
  /** Whether the colours of vertices and instances multiply `diffuse`. */
  vertexColors = true;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<MaterialState> = {}) {
    super();
    this.assign(settings);
  }
}
