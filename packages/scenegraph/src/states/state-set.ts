import type * as all from "./index.js";

/** The class of each type of state. */
export interface StateClasses {
  blend: all.BlendState;
  clip: all.ClipState;
  colorMask: all.ColorMaskState;
  cull: all.CullState;
  fog: all.FogState;
  light: all.LightState;
  material: all.MaterialState;
  offset: all.OffsetState;
  shader: all.ShaderState;
  shading: all.ShadingState;
  stencil: all.StencilState;
  texture: all.TextureState;
  wireframe: all.WireframeState;
  zBuffer: all.ZBufferState;
}

/** At most one state of each type. */
export type StateSet = Readonly<Partial<StateClasses>>;
