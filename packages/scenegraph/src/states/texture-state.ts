import { instanceOf, listOf, optional } from "../fields/rules.js";
import { Texture } from "./texture.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** How many textures one mesh can have. */
export const MAX_TEXTURES = 4;

/** Textures by unit, applied in order. Those of several levels fill each other's gaps, as `textureCombineMode` says. */
export class TextureState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "TextureState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    textures: listOf(optional(instanceOf("a Texture", Texture)), MAX_TEXTURES),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "texture";
  /** By unit, up to four. A gap is left for another state to fill. */
  textures: (Texture | undefined)[] = [];

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<TextureState> = {}) {
    super();
    this.assign(settings);
  }
}
