import { emptyStatistics, type FrameStatistics } from "../statistics.js";

type Gl = WebGL2RenderingContext;

type Setter =
  | "activeTexture"
  | "bindVertexArray"
  | "blendColor"
  | "blendEquation"
  | "blendFuncSeparate"
  | "clearColor"
  | "colorMask"
  | "cullFace"
  | "depthFunc"
  | "depthMask"
  | "frontFace"
  | "polygonOffset"
  | "stencilFunc"
  | "stencilMask"
  | "useProgram"
  | "viewport";

/** A GL context that remembers its state, and skips the calls that would not change it. */
export class Device {
  statistics: FrameStatistics = emptyStatistics();
  readonly #last = new Map<string | number, unknown[]>();
  readonly #textures: (WebGLTexture | undefined)[] = [];

  constructor(readonly gl: Gl) {}

  set<Name extends Setter>(name: Name, ...values: Parameters<Gl[Name]>): void {
    if (this.#changes(name, values)) (this.gl[name] as (...values: unknown[]) => void)(...values);
  }

  toggle(capability: number, isOn: boolean): void {
    if (this.#changes(capability, [isOn])) this.gl[isOn ? "enable" : "disable"](capability);
  }

  stencilOperations(face: number, ...operations: [fail: number, depthFail: number, pass: number]): void {
    if (this.#changes(face, operations)) this.gl.stencilOpSeparate(face, ...operations);
  }

  bindTexture(unit: number, texture: WebGLTexture): void {
    if (this.#textures[unit] === texture) return;
    this.set("activeTexture", this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, (this.#textures[unit] = texture));
    this.statistics.stateChanges++;
  }

  #changes(key: string | number, values: unknown[]): boolean {
    if (this.#last.get(key)?.every((value, at) => value === values[at])) return false;
    this.#last.set(key, values);
    this.statistics.stateChanges++;
    return true;
  }
}
