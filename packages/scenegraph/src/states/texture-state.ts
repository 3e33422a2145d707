import { instanceOf, listOf, optional } from "../fields/rules.js";
import { Texture } from "./texture.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** How many textures one mesh can have. */
export const MAX_TEXTURES = 4;

/** Textures by unit, applied in order. Those of several levels fill each other's gaps, as `textureCombineMode` says. */
export class TextureState extends RenderState {
  static override readonly typeName: string = "TextureState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    textures: listOf(optional(instanceOf("a Texture", Texture)), MAX_TEXTURES),
  };

  readonly type = "texture";
  textures: (Texture | undefined)[] = [];

  constructor(settings: Settings<TextureState> = {}) {
    super();
    this.assign(settings);
  }
}
