import type {
  BlendState,
  ColorMaskState,
  CullState,
  OffsetState,
  RenderState,
  StencilState,
  ZBufferState,
} from "@orogen/scenegraph";
import { constantFor } from "./constants.js";
import type { Device } from "./device.js";

// Each takes `undefined` for a state that is absent or disabled.

export function applyBlend(device: Device, state: BlendState | undefined): void {
  const { gl } = device;
  device.toggle(gl.BLEND, state?.blending ?? false);
  if (!state?.blending) return;
  const { source, destination, sourceAlpha, destinationAlpha, equation, constantColor } = state;
  device.set(
    "blendFuncSeparate",
    constantFor(gl, source),
    constantFor(gl, destination),
    constantFor(gl, sourceAlpha),
    constantFor(gl, destinationAlpha),
  );
  device.set("blendEquation", constantFor(gl, equation));
  device.set("blendColor", ...constantColor.toJSON());
}

export function applyColorMask(device: Device, state: ColorMaskState | undefined): void {
  const { red = true, green = true, blue = true, alpha = true } = state ?? {};
  device.set("colorMask", red, green, blue, alpha);
}

export function applyCull(device: Device, state: CullState | undefined): void {
  const face = state?.face ?? "none";
  device.toggle(device.gl.CULL_FACE, face !== "none");
  if (face !== "none") device.set("cullFace", constantFor(device.gl, face));
}

export function applyOffset(device: Device, state: OffsetState | undefined): void {
  device.toggle(device.gl.POLYGON_OFFSET_FILL, state !== undefined);
  if (state) device.set("polygonOffset", state.factor, state.units);
}

export function applyStencil(device: Device, state: StencilState | undefined): void {
  const { gl } = device;
  device.toggle(gl.STENCIL_TEST, state !== undefined);
  device.set("stencilMask", state?.writeMask ?? 255);
  if (!state) return;
  const { onFail, onDepthFail, onPass, onBackDepthFail = onDepthFail, onBackPass = onPass } = state;
  device.set("stencilFunc", constantFor(gl, state.test), state.reference, state.readMask);
  device.stencilOperations(gl.FRONT, constantFor(gl, onFail), constantFor(gl, onDepthFail), constantFor(gl, onPass));
  device.stencilOperations(
    gl.BACK,
    constantFor(gl, onFail),
    constantFor(gl, onBackDepthFail),
    constantFor(gl, onBackPass),
  );
}

export function applyZBuffer(device: Device, state: ZBufferState | undefined): void {
  device.toggle(device.gl.DEPTH_TEST, state !== undefined);
  if (!state) return;
  device.set("depthFunc", constantFor(device.gl, state.test));
  device.set("depthMask", state.writable);
}

export const FIXED_STATES = Object.entries({
  blend: applyBlend,
  colorMask: applyColorMask,
  cull: applyCull,
  offset: applyOffset,
  stencil: applyStencil,
  zBuffer: applyZBuffer,
}) as [RenderState["type"], (device: Device, state: RenderState | undefined) => void][];
