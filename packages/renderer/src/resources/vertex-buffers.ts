import type { ChangeLog } from "@orogen/scenegraph";
import type { Device } from "../gl/device.js";
import type { Program } from "../shaders/program.js";
import type { Resource } from "./store.js";

/** The names in GLSL of the arrays that have others in the scene graph. */
const GLSL_NAMES: Record<string, string | undefined> = {
  positions: "position",
  normals: "normal",
  colors: "color",
  uvs: "uv",
  instanceMatrices: "instanceMatrix",
  instanceColors: "instanceColor",
};

interface Attribute {
  readonly buffer: WebGLBuffer;
  readonly components: number;
}

export interface VertexArray {
  readonly object: WebGLVertexArrayObject;
  /** What it was made from, beside its own buffers. */
  readonly shared: VertexBuffers | undefined;
  indices?: WebGLBuffer;
}

/** The arrays of a mesh, or of its instances, on the GPU. */
export class VertexBuffers implements Resource {
  /** Of the change log, when it was last read. */
  version: number;
  readonly #attributes = new Map<string, Attribute>();
  readonly #vertexArrays = new Map<Program, VertexArray>();

  constructor(
    readonly device: Device,
    arrays: Readonly<Record<string, Float32Array>>,
    count: number,
    log: ChangeLog,
    usage: number,
  ) {
    const { gl } = device;
    this.version = log.version;
    for (const [name, array] of Object.entries(arrays)) {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      gl.bufferData(gl.ARRAY_BUFFER, array, usage);
      device.statistics.uploadedBytes += array.byteLength;
      this.#attributes.set(name, { buffer, components: array.length / count });
    }
  }

  upload(name: string, array: Float32Array, start: number, end: number): void {
    const { gl, statistics } = this.device;
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#attributes.get(name)!.buffer);
    gl.bufferSubData(gl.ARRAY_BUFFER, 4 * start, array.subarray(start, end));
    statistics.uploadedBytes += 4 * (end - start);
  }

  /** Binds them to a program's attributes. With `shared`, those are the vertices and these the instances. */
  bind(program: Program, shared?: VertexBuffers): VertexArray {
    const { device } = this;
    let vertexArray = this.#vertexArrays.get(program);
    const isNew = !vertexArray || vertexArray.shared !== shared;
    if (!vertexArray || isNew) {
      device.gl.deleteVertexArray(vertexArray?.object ?? null);
      this.#vertexArrays.set(program, (vertexArray = { object: device.gl.createVertexArray(), shared }));
    }
    device.set("bindVertexArray", vertexArray.object);
    if (isNew) this.#point(program, shared ? 1 : 0);
    if (isNew && shared) shared.#point(program, 0);
    return vertexArray;
  }

  forget(program: Program): void {
    this.device.gl.deleteVertexArray(this.#vertexArrays.get(program)?.object ?? null);
    this.#vertexArrays.delete(program);
  }

  free(): void {
    for (const { buffer } of this.#attributes.values()) this.device.gl.deleteBuffer(buffer);
    for (const { object } of this.#vertexArrays.values()) this.device.gl.deleteVertexArray(object);
  }

  #point(program: Program, divisor: number): void {
    const { gl } = this.device;
    for (const [name, { buffer, components }] of this.#attributes) {
      const location = program.attributes.get(GLSL_NAMES[name] ?? name);
      if (location === undefined) continue;
      gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
      // A matrix takes a location for each column.
      for (let column = 0; 4 * column < components; column++) {
        gl.enableVertexAttribArray(location + column);
        gl.vertexAttribPointer(
          location + column,
          Math.min(components, 4),
          gl.FLOAT,
          false,
          4 * components,
          16 * column,
        );
        gl.vertexAttribDivisor(location + column, divisor);
      }
    }
  }
}
