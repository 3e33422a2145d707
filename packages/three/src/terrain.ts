import type { Chunk, ChunkSource, Stand } from "@orogen/heightmap";
import { type ChunkMesh, ChunkTree, type ChunkTreeSettings } from "@orogen/terrain/core";
import { type Material, Object3D, Vector3 } from "three";
import { ChunkObject } from "./chunk-object.js";
import { GroundMaterial } from "./ground-material.js";
import { type Model, plainModel } from "./models.js";

/** How a `Terrain` pages and draws its land. */
export interface TerrainSettings extends ChunkTreeSettings {
  /** In place of a `GroundMaterial`. The colours are in the attribute `ground`. */
  readonly material?: Material;
  /** By the names of species. The others get plain shapes. */
  readonly models?: Readonly<Record<string, Model>>;
}

const place = new Vector3();

/**
 * Land in a three.js scene, with levels of detail, its materials and its instances. Its `castShadow`, `receiveShadow` and `layers`
 * hold for all of it.
 *
 * @example
 * ```ts
 * const terrain = new Terrain(fieldChunks(mountains({ size: 1025 })));
 * scene.add(terrain);
 * renderer.setAnimationLoop(() => {
 *   terrain.update(camera);
 *   renderer.render(scene, camera);
 * });
 * ```
 */
export class Terrain extends Object3D {
  /** Of the ground. */
  readonly material: Material;
  readonly #tree: ChunkTree;
  readonly #seaLevel: number;
  readonly #given: TerrainSettings;
  readonly #models = new Map<string, Model>();
  readonly #objects = new Map<ChunkMesh, ChunkObject>();
  #time: number | undefined;
  #isDisposed = false;

  /** It loads nothing until `update`. */
  constructor(source: ChunkSource, settings: TerrainSettings = {}) {
    super();
    this.#tree = new ChunkTree(source, settings);
    this.#seaLevel = source.seaLevel ?? -Infinity;
    this.#given = settings;
    this.material = settings.material ?? new GroundMaterial(source.seaLevel);
    this.receiveShadow = true;
  }

  /** The chunks that are drawn. The finest are those to give a physics engine. */
  get chunks(): Chunk[] {
    return this.#tree.meshes.map(({ chunk }) => chunk);
  }

  /** Call it before each frame. `eye` is the camera, or whatever else the detail is to follow. */
  update(eye: Object3D): void {
    if (this.#isDisposed) return;
    const now = performance.now() / 1000;
    this.#tree.update(this.#eyeOf(eye), now - (this.#time ?? now));
    this.#time = now;
    this.#show();
  }

  /** Resolves when all that is seen from there has loaded, or has failed and waits for another try. */
  async settle(eye: Object3D): Promise<void> {
    if (!this.#isDisposed) await this.#tree.settle(this.#eyeOf(eye).clone());
    this.#show();
  }

  /** Of the ground that is drawn, in the terrain's own space, or `undefined` where there is none. */
  heightAt(x: number, z: number): number | undefined {
    return this.#tree.heightAt(x, z);
  }

  /** Stops loading, and frees all that it has made. What it was given is left to you, a worker too. */
  override dispose(): void {
    this.#isDisposed = true;
    this.#tree.clear();
    this.#show();
    if (!this.#given.material) this.material.dispose();
    for (const { geometry, material } of this.#models.values())
      for (const part of [geometry, material].flat()) part.dispose();
  }

  #eyeOf(eye: Object3D): Vector3 {
    return this.worldToLocal(eye.getWorldPosition(place));
  }

  #modelOf(stand: Stand): Model {
    const given = this.#given.models?.[stand.name];
    if (!given && !this.#models.has(stand.name)) this.#models.set(stand.name, plainModel(stand));
    return given ?? this.#models.get(stand.name)!;
  }

  #show(): void {
    const shown = new Set(this.#tree.meshes);
    for (const [arrays, object] of this.#objects) {
      if (shown.has(arrays)) continue;
      object.free();
      this.#objects.delete(arrays);
    }
    for (const arrays of shown) {
      let object = this.#objects.get(arrays);
      if (!object) {
        object = new ChunkObject(arrays, this.material, (stand) => this.#modelOf(stand));
        this.#objects.set(arrays, object);
        this.add(object);
        object.updateMatrixWorld(true);
      }
      object.refresh(this.#seaLevel);
      object.traverse((part) => {
        part.castShadow = this.castShadow;
        part.receiveShadow = this.receiveShadow;
        part.layers.mask = this.layers.mask;
      });
    }
  }
}
