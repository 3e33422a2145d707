export { Renderer, type RendererOptions, WebGLUnavailableError } from "./renderer.js";
export { ShaderError } from "./shaders/compile.js";
export type { FrameStatistics } from "./statistics.js";
