import type { Stand } from "@orogen/heightmap";
import type { ChunkMesh } from "@orogen/terrain/core";
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  InstancedMesh,
  type Material,
  Matrix4,
  Mesh,
  Sphere,
  Vector3,
} from "three";
import { DETAIL_PERIOD } from "./ground-material.js";
import type { Model } from "./models.js";

const matrix = new Matrix4();
const scale = new Vector3();
const tint = new Color();

function instancesOf({ name, instances }: Stand, { geometry, material }: Model): InstancedMesh {
  const mesh = Object.assign(new InstancedMesh(geometry, material, instances.length / 5), {
    name,
    matrixAutoUpdate: false,
  });
  for (let index = 0; index < mesh.count; index++) {
    const [x, y, z, turn, size] = instances.subarray(5 * index, 5 * index + 5) as unknown as [
      number,
      number,
      number,
      number,
      number,
    ];
    mesh.setMatrixAt(
      index,
      matrix
        .makeRotationY((-turn * Math.PI) / 180)
        .scale(scale.setScalar(size))
        .setPosition(x, y, z),
    );
    mesh.setColorAt(index, tint.setScalar(0.7 + 0.4 * (Math.abs(7.3 * turn) % 1)));
  }
  return mesh;
}

/** One chunk's ground, with its instances as children. */
export class ChunkObject extends Mesh {
  readonly #arrays: ChunkMesh;
  readonly #stands: readonly InstancedMesh[];
  #version = -1;

  constructor(arrays: ChunkMesh, material: Material, modelOf: (stand: Stand) => Model) {
    const { chunk, positions, normals, colors, indices } = arrays;
    const origin = [chunk.x % DETAIL_PERIOD, chunk.z % DETAIL_PERIOD];
    const geometry = new BufferGeometry()
      .setIndex(new BufferAttribute(positions.length < 3 * 65_535 ? Uint16Array.from(indices) : indices, 1))
      .setAttribute("position", new BufferAttribute(positions, 3))
      .setAttribute("normal", new BufferAttribute(normals, 3))
      .setAttribute("ground", new BufferAttribute(colors, 4, true))
      .setAttribute(
        "detailOrigin",
        new BufferAttribute(
          new Float32Array((2 * positions.length) / 3).map((_, at) => origin[at & 1]!),
          2,
        ),
      );
    super(geometry, material);
    this.#arrays = arrays;
    this.#stands = chunk.stands
      .filter(({ instances }) => instances.length > 0)
      .map((stand) => instancesOf(stand, modelOf(stand)));
    this.name = "ground";
    this.userData.chunk = chunk;
    this.position.set(chunk.x, 0, chunk.z);
    this.updateMatrix();
    this.matrixAutoUpdate = false;
    for (const stand of this.#stands) this.add(stand);
  }

  /** Follows the arrays, if they have changed. */
  refresh(seaLevel: number): void {
    const arrays = this.#arrays;
    if (arrays.version === this.#version) return;
    this.#version = arrays.version;
    const { geometry } = this;
    const side = (arrays.chunk.size - 1) * arrays.chunk.spacing;
    for (const name of ["position", "normal", "ground"]) geometry.getAttribute(name).needsUpdate = true;
    geometry.boundingBox = new Box3(
      new Vector3(0, arrays.range[0], 0),
      new Vector3(side, Math.max(arrays.range[1], seaLevel), side),
    );
    geometry.boundingSphere = geometry.boundingBox.getBoundingSphere(new Sphere());
    for (const stand of this.#stands) {
      const { array } = stand.instanceMatrix;
      for (let at = 12; at < array.length; at += 16) array[at + 1] = arrays.heightAt(array[at]!, array[at + 2]!) || 0;
      stand.instanceMatrix.needsUpdate = true;
      stand.computeBoundingSphere();
    }
  }

  free(): void {
    this.removeFromParent();
    this.geometry.dispose();
    for (const stand of this.#stands) stand.dispose();
  }
}
