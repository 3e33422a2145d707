import type { Device } from "../gl/device.js";

type Gl = WebGL2RenderingContext;
type Send = (location: WebGLUniformLocation, values: number[]) => void;

interface Uniform {
  readonly location: WebGLUniformLocation;
  readonly components: number;
  readonly send: Send;
  /** What GL has. */
  readonly values: number[];
}

/** For each type of uniform, its numbers and how to send them. */
function senderFor(gl: Gl, type: number): [components: number, send: Send] | undefined {
  const families = {
    f: [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4],
    i: [gl.INT, gl.INT_VEC2, gl.INT_VEC3, gl.INT_VEC4, gl.BOOL, gl.BOOL_VEC2, gl.BOOL_VEC3, gl.BOOL_VEC4],
    ui: [gl.UNSIGNED_INT, gl.UNSIGNED_INT_VEC2, gl.UNSIGNED_INT_VEC3, gl.UNSIGNED_INT_VEC4],
  };
  for (const [family, types] of Object.entries<number[]>(families)) {
    const components = (types.indexOf(type) % 4) + 1;
    const method = `uniform${components}${family}v` as "uniform1fv";
    if (components > 0) return [components, (location, values) => gl[method](location, values)];
  }
  const side = ([gl.FLOAT_MAT2, gl.FLOAT_MAT3, gl.FLOAT_MAT4] as number[]).indexOf(type) + 2;
  const method = `uniformMatrix${side}fv` as "uniformMatrix4fv";
  return side < 2 ? undefined : [side * side, (location, values) => gl[method](location, false, values)];
}

/** A linked program, and what it reads. */
export class Program {
  /** Locations by name. */
  readonly attributes = new Map<string, number>();
  /** Texture units by name. */
  readonly samplers = new Map<string, number>();
  /** For each group of uniforms, what it was last set from in this frame. */
  readonly sources = new Map<string, unknown>();
  /** The uniforms that a shader state or a mesh has set. */
  readonly own = new Set<string>();
  readonly #uniforms = new Map<string, Uniform>();

  constructor(
    readonly device: Device,
    readonly object: WebGLProgram,
  ) {
    const { gl } = device;
    device.set("useProgram", object);
    for (let i = (gl.getProgramParameter(object, gl.ACTIVE_ATTRIBUTES) as number) - 1; i >= 0; i--) {
      const name = gl.getActiveAttrib(object, i)?.name ?? "";
      this.attributes.set(name, gl.getAttribLocation(object, name));
    }
    for (let i = (gl.getProgramParameter(object, gl.ACTIVE_UNIFORMS) as number) - 1; i >= 0; i--) {
      const { name = "", type = 0, size = 0 } = gl.getActiveUniform(object, i) ?? {};
      const location = gl.getUniformLocation(object, name);
      const [components, send] = senderFor(gl, type) ?? [];
      if (type === gl.SAMPLER_2D) {
        const names = Array.from({ length: size }, (_, element) => name.replace("[0]", `[${element}]`));
        gl.uniform1iv(
          location,
          names.map((each) => this.samplers.set(each, this.samplers.size).size - 1),
        );
      } else if (location && components && send)
        this.#uniforms.set(name.replace(/\[0\]$/, ""), {
          location,
          components,
          send,
          values: new Array<number>(components * size).fill(0),
        });
    }
  }

  /** How many numbers one element of a uniform has. It is 0 if the program does not read it. */
  componentsOf(name: string): number {
    return this.#uniforms.get(name)?.components ?? 0;
  }

  /** The program must be in use. Numbers beyond those that the uniform holds are left out. */
  set(name: string, numbers: ArrayLike<number>): void {
    const uniform = this.#uniforms.get(name);
    if (!uniform) return;
    const { values } = uniform;
    let differs = false;
    for (let at = Math.min(values.length, numbers.length) - 1; at >= 0; at--) {
      differs ||= values[at] !== numbers[at];
      values[at] = numbers[at]!;
    }
    if (!differs) return;
    uniform.send(uniform.location, values);
    this.device.statistics.stateChanges++;
  }

  /** Zeroes what a shader state or a mesh has set, unless it is about to be set again. */
  forgetOwn(isSetAgain: (name: string) => boolean): void {
    for (const name of this.own) {
      if (isSetAgain(name)) continue;
      this.set(
        name,
        this.#uniforms.get(name)!.values.map(() => 0),
      );
      this.own.delete(name);
      // It may have stood in for a standard uniform.
      this.sources.clear();
    }
  }

  /** Whether a group of uniforms must be set from this source. It is then taken to have been. */
  needs(group: string, source: unknown): boolean {
    if (this.sources.get(group) === source) return false;
    this.sources.set(group, source);
    return true;
  }
}
