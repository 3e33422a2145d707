import type { ShaderState } from "@orogen/scenegraph";
import type { Device } from "../gl/device.js";
import { link, ShaderError } from "./compile.js";
import { Program } from "./program.js";
import { STANDARD_FRAGMENT, STANDARD_VERTEX } from "./standard.js";

/** What a shader is told by `#define`. Each is a count or a switch. */
export type Features = Readonly<
  Record<
    | "LIT"
    | "LIGHTS"
    | "TEXTURES"
    | "FOG"
    | "CLIP_PLANES"
    | "ALPHA_CUTOFF"
    | "BLENDED"
    | "FACE_NORMALS"
    | "FLAT_COLOR"
    | "INSTANCED"
    | "POINTS"
    | "SPRITE"
    | "ROUND",
    number
  >
>;

type Variants = Map<number, Program | ShaderError>;

/** Compiles each pair of sources once for each set of features. A failure is kept too. */
export class Programs {
  readonly #byVertex = new Map<string, Map<string, Variants>>();

  constructor(readonly device: Device) {}

  *[Symbol.iterator](): Generator<Program> {
    for (const byFragment of this.#byVertex.values()) {
      for (const variants of byFragment.values())
        for (const program of variants.values()) if (program instanceof Program) yield program;
    }
  }

  get(shader: ShaderState | undefined, features: Features): Program {
    const variants = this.#variantsOf(shader);
    let key = 0;
    for (const name in features) key = 9 * key + features[name as keyof Features];
    const program = variants.get(key) ?? this.#build(shader, features);
    variants.set(key, program);
    if (program instanceof ShaderError) throw program;
    return program;
  }

  /** Returns those that it deleted. */
  release({ vertexShader, fragmentShader }: ShaderState): Program[] {
    const byFragment = this.#byVertex.get(vertexShader);
    const programs = [...(byFragment?.get(fragmentShader)?.values() ?? [])].filter(
      (program) => program instanceof Program,
    );
    for (const { object } of programs) this.device.gl.deleteProgram(object);
    byFragment?.delete(fragmentShader);
    if (byFragment?.size === 0) this.#byVertex.delete(vertexShader);
    return programs;
  }

  clear(): void {
    for (const { object } of this) this.device.gl.deleteProgram(object);
    this.#byVertex.clear();
  }

  #variantsOf(shader: ShaderState | undefined): Variants {
    const { vertexShader = "", fragmentShader = "" } = shader ?? {};
    if (!this.#byVertex.has(vertexShader)) this.#byVertex.set(vertexShader, new Map());
    const byFragment = this.#byVertex.get(vertexShader)!;
    if (!byFragment.has(fragmentShader)) byFragment.set(fragmentShader, new Map());
    return byFragment.get(fragmentShader)!;
  }

  #build(shader: ShaderState | undefined, features: Features): Program | ShaderError {
    const sources = {
      vertex: shader?.vertexShader || STANDARD_VERTEX,
      fragment: shader?.fragmentShader || STANDARD_FRAGMENT,
    };
    const defines = Object.entries(features).map(([name, value]) => `#define ${name} ${value}\n`);
    try {
      return new Program(this.device, link(this.device.gl, sources, defines.join("")));
    } catch (error) {
      if (error instanceof ShaderError) return error;
      throw error;
    }
  }
}
