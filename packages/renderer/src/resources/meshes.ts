import { type Indices, InstancedMesh, type Mesh, type MeshData } from "@orogen/scenegraph";
import { constantFor } from "../gl/constants.js";
import type { Device } from "../gl/device.js";
import type { Program } from "../shaders/program.js";
import { type Resource, Store } from "./store.js";
import { type VertexArray, VertexBuffers } from "./vertex-buffers.js";

interface IndexBuffer extends Resource {
  readonly buffer: WebGLBuffer;
  readonly type: number;
  readonly count: number;
  /** What has changed in the array since it was uploaded. */
  stale?: readonly [start: number, end: number];
}

/** Two indices for each side of each triangle. */
function edgesOf(indices: Indices | undefined, vertexCount: number): Uint32Array {
  return new Uint32Array(6 * Math.floor((indices?.length ?? vertexCount) / 3)).map((_, at) => {
    const corner = 3 * Math.floor(at / 6) + ((((at % 6) + 1) >> 1) % 3);
    return indices ? indices[corner]! : corner;
  });
}

function instanceArrays({ instanceMatrices, instanceColors }: InstancedMesh): Record<string, Float32Array> {
  return { instanceMatrices, ...(instanceColors && { instanceColors }) };
}

/** Keeps the meshes' arrays on the GPU, and draws them. Index arrays go by identity, so that many meshes can share one. */
export class Meshes {
  readonly vertices = new Store<MeshData | InstancedMesh, VertexBuffers>();
  readonly indices = new Store<Indices, IndexBuffer>();
  readonly edges = new Store<Indices | MeshData, IndexBuffer>();

  constructor(readonly device: Device) {}

  draw(mesh: Mesh, program: Program, asWireframe: boolean): void {
    const { gl, statistics } = this.device;
    const { meshData, drawnIndices } = mesh;
    const vertices = this.#verticesOf(meshData, mesh.isLocked("meshes"));
    const isInstanced = mesh instanceof InstancedMesh;
    const vertexArray = isInstanced ? this.#instancesOf(mesh).bind(program, vertices) : vertices.bind(program);
    const indices = asWireframe
      ? this.#edgesOf(mesh, vertexArray)
      : drawnIndices && this.#indicesOf(drawnIndices, vertexArray);
    const mode = constantFor(gl, asWireframe ? "lines" : mesh.primitive);
    const instances = isInstanced ? mesh.count : 1;
    if (indices) gl.drawElementsInstanced(mode, indices.count, indices.type, 0, instances);
    else gl.drawArraysInstanced(mode, 0, meshData.vertexCount, instances);
    statistics.drawCalls++;
    statistics.triangles += mesh.triangleCount;
  }

  release(data: MeshData): void {
    this.vertices.release(data);
    this.#releaseIndices(data);
  }

  #releaseIndices(data: MeshData): void {
    this.edges.release(data);
    for (const indices of [data.indices ?? [], data.lods].flat()) {
      this.indices.release(indices);
      this.edges.release(indices);
    }
  }

  #verticesOf(data: MeshData, isLocked: boolean): VertexBuffers {
    const { gl } = this.device;
    const kept = this.vertices.get(data);
    if (kept?.version === data.changes.version) return kept;
    const changes = data.changes.since(kept?.version ?? 0);
    if (!changes) this.#releaseIndices(data);
    for (const { name, start, end } of changes ?? []) {
      if (name !== "indices") kept?.upload(name, data.vertexArrays[name]!, start, end);
      else this.#markStale(data.indices!, start, end);
    }
    if (kept && changes) return Object.assign(kept, { version: data.changes.version });
    const usage = isLocked || data.changes.version === 0 ? gl.STATIC_DRAW : gl.DYNAMIC_DRAW;
    return this.vertices.put(
      data,
      new VertexBuffers(this.device, data.vertexArrays, data.vertexCount, data.changes, usage),
    );
  }

  #markStale(indices: Indices, start: number, end: number): void {
    const kept = this.indices.get(indices);
    if (kept) kept.stale = [Math.min(start, kept.stale?.[0] ?? start), Math.max(end, kept.stale?.[1] ?? end)];
    this.edges.release(indices);
  }

  #instancesOf(mesh: InstancedMesh): VertexBuffers {
    const { gl } = this.device;
    const kept = this.vertices.get(mesh);
    const log = mesh.instanceChanges;
    if (kept?.version === log.version) return kept;
    const changes = log.since(kept?.version ?? 0);
    if (kept && changes) {
      for (const { name, start, end } of changes) kept.upload(name, instanceArrays(mesh)[name]!, start, end);
      return Object.assign(kept, { version: log.version });
    }
    mesh.validate();
    const usage = mesh.isLocked("meshes") ? gl.STATIC_DRAW : gl.DYNAMIC_DRAW;
    return this.vertices.put(mesh, new VertexBuffers(this.device, instanceArrays(mesh), mesh.count, log, usage));
  }

  #indicesOf(indices: Indices, vertexArray: VertexArray): IndexBuffer {
    const { gl, statistics } = this.device;
    const kept = this.indices.get(indices) ?? this.indices.put(indices, this.#upload(indices, vertexArray));
    this.#bind(kept.buffer, vertexArray);
    if (kept.stale) {
      const part = indices.subarray(...kept.stale);
      gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, part.byteOffset - indices.byteOffset, part);
      statistics.uploadedBytes += part.byteLength;
      kept.stale = undefined;
    }
    return kept;
  }

  #edgesOf({ drawnIndices, meshData }: Mesh, vertexArray: VertexArray): IndexBuffer {
    const owner = drawnIndices ?? meshData;
    const kept =
      this.edges.get(owner) ??
      this.edges.put(owner, this.#upload(edgesOf(drawnIndices, meshData.vertexCount), vertexArray));
    this.#bind(kept.buffer, vertexArray);
    return kept;
  }

  #upload(indices: Indices, vertexArray: VertexArray): IndexBuffer {
    const { gl, statistics } = this.device;
    const buffer = gl.createBuffer();
    this.#bind(buffer, vertexArray);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    statistics.uploadedBytes += indices.byteLength;
    return {
      buffer,
      type: indices instanceof Uint16Array ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT,
      count: indices.length,
      free: () => gl.deleteBuffer(buffer),
    };
  }

  /** The index buffer is part of the vertex array that is bound. */
  #bind(buffer: WebGLBuffer, vertexArray: VertexArray): void {
    if (vertexArray.indices === buffer) return;
    this.device.gl.bindBuffer(this.device.gl.ELEMENT_ARRAY_BUFFER, (vertexArray.indices = buffer));
    this.device.statistics.stateChanges++;
  }
}
